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

/** What two spellings of one name share. Signs count, so that Ca+ is not Ca. Case and spaces do not. */
export function likeness(name: string): string {
  return fold(name) + name.replace(/[\p{L}\p{N}\s_-]/gu, "");
}

/**
 * The end of a sentence about a slip of the pen. A short name, such as "Na", is near to anything, and one that is
 * further off may mean something else: a handling cost is no `holdingCost`.
 */
export function slipOf(typed: string, known: readonly string[]): string | undefined {
  const folded = fold(typed);
  const nearest = folded.length >= 5 ? known.find((name) => isSlip(folded, fold(name))) : undefined;
  return nearest && `; did you mean "${nearest}"?`;
}

/** One letter is wrong, up to two are lost or added, or two have changed places. */
function isSlip(one: string, other: string): boolean {
  let [start, end] = [0, 0];
  const shorter = Math.min(one.length, other.length);
  while (start < shorter && one[start] === other[start]) start++;
  while (end < shorter - start && one.at(-1 - end) === other.at(-1 - end)) end++;
  const [a, b] = [one, other].map((name) => name.slice(start, name.length - end));
  return a.length + b.length <= 2 || (a.length === 2 && b === a[1] + a[0]);
}

/** "Price (EUR/t)" or "Protein %" as its name and its unit. */
export function splitUnit(header: string): { name: string; unit?: string } {
  const [, name, unit] = /^(.*?) ?[([]([^()[\]]*)[)\]]$/s.exec(header) ?? /^(.*?\p{L}),? ?(%)$/su.exec(header) ?? [];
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
