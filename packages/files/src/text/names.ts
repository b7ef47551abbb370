import { nearestName } from "@kilter/scenario";

/** What is left of a name without its case, accents, spaces and punctuation: "Max. Power" matches `maxPower`. */
export function fold(name: string): string {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** Whether a header names a field, in the singular or the plural. One in quotes never does. */
export function isNamed(header: string, field: string): boolean {
  const [typed, wanted] = [fold(header), fold(field)];
  return (
    typed !== "" && !header.startsWith('"') && (typed === wanted || `${typed}s` === wanted || typed === `${wanted}s`)
  );
}

/** The index of the name spelt exactly so, or else of the only one that is spelt alike; -1 without one. */
export function findName(names: readonly string[], typed: string): number {
  const exact = names.indexOf(typed);
  if (exact >= 0) return exact;
  const folded = fold(typed);
  const alike = names.filter((name) => fold(name) === folded);
  return alike.length === 1 && folded !== "" ? names.indexOf(alike[0]) : -1;
}

/** The end of a sentence about a likely slip of the pen. A short name, such as "Na", is near to anything. */
export function slipOf(typed: string, known: readonly string[]): string | undefined {
  const nearest = fold(typed).length >= 5 ? nearestName(typed, known) : undefined;
  return nearest && `; did you mean "${nearest}"?`;
}

/** "Price (EUR/t)" as its name and its unit. */
export function splitUnit(header: string): { name: string; unit?: string } {
  const [, name, unit] = /^(.*?) ?[([]([^()[\]]*)[)\]]$/s.exec(header) ?? [];
  return name === undefined ? { name: header } : { name: name.trim(), unit: unit.trim() };
}

/** Double quotes keep a name from being read as anything else. */
export function unquoted(text: string): string {
  if (!/^".*"$/.test(text)) return text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
