import { valueAt } from "@kilter/scenario";
import { type Fields, put } from "../data.js";
import type { Draft, HeaderName } from "../draft.js";
import { childShape, type Shape } from "../shape.js";
import { likeness, splitUnit } from "../text/names.js";

/** Gives the names in headers the spelling that they have elsewhere, so that "PROTEIN (%)" is the recipes' protein. */
export function respellHeaders(draft: Draft): void {
  const { headerNames, spellings } = draft;
  if (headerNames.size === 0) return;
  const counts = countNames(draft.data, draft.shape);
  const usesOf = (uses?: HeaderName) => (uses ? uses.keys + uses.fields.length : 0);
  const elsewhere = new Spellings(
    [...counts.keys()].filter((name) => Number(counts.get(name)) > usesOf(headerNames.get(name))),
  );
  const headers = new Spellings([]);
  const columnCounts = new Map<string, number>();
  for (const [typed, { columns }] of headerNames) {
    // "Nutrient 5" may be the whole of a name, and not the nutrient that is named 5.
    const [{ column = typed }] = columns.keys();
    const spelling = elsewhere.of(typed) ?? elsewhere.of(column) ?? headers.of(typed) ?? typed;
    if (spelling === typed) headers.add(typed);
    spellings.set(typed, spelling);
    columnCounts.set(spelling, (columnCounts.get(spelling) ?? 0) + columns.size);
  }
  for (const [typed, uses] of headerNames) {
    const spelling = String(spellings.get(typed));
    const isUnknown = elsewhere.of(spelling) === undefined && columnCounts.get(spelling) === 1;
    for (const [place, doubt] of isUnknown ? uses.columns : [])
      if (doubt?.isFault) draft.faults.add(place, doubt.message, doubt.message);
      else if (doubt) draft.warn(place, doubt.message);
    for (const [holder, field] of uses.fields) put(holder, field, spelling);
  }
  if ([...spellings].every(([typed, spelling]) => typed === spelling)) return;
  // The inner ones first, while the paths to them still hold.
  for (const path of [...draft.headerHolders.values()].sort((a, b) => b.length - a.length))
    put(
      valueAt(draft.data, path.slice(0, -1)) as Fields,
      path[path.length - 1],
      respelt(draft, valueAt(draft.data, path) as Fields),
    );
}

function respelt({ headerNames, spellings, faults }: Draft, holder: Fields): Fields {
  const fields: Fields = {};
  for (const key of Object.keys(holder)) {
    const spelling = spellings.get(key) ?? key;
    if (Object.hasOwn(fields, spelling)) {
      const typed = [key, ...Object.keys(holder)].find((each) => each !== spelling && spellings.get(each) === spelling);
      const [place = {}] = headerNames.get(String(typed))?.columns.keys() ?? [];
      faults.add(place, `${spelling} is also given in another column; if the names differ, put them in double quotes`);
    }
    put(fields, spelling, holder[key]);
  }
  return fields;
}

/** Names by what their spellings share. */
class Spellings {
  private readonly alike = new Map<string, string[]>();

  constructor(names: readonly string[]) {
    for (const name of names) this.add(name);
  }

  add(name: string): void {
    if (!this.alike.get(likeness(name))?.push(name)) this.alike.set(likeness(name), [name]);
  }

  /** The one of these names that a header means, with its unit or else without. */
  of(typed: string): string | undefined {
    const found = [typed, splitUnit(typed).name].map((name) => {
      const names = this.alike.get(likeness(name)) ?? [];
      return names.includes(name) ? name : names.length === 1 && /[\p{L}\p{N}]/u.test(name) ? names[0] : undefined;
    });
    return found[0] ?? found[1];
  }
}

/** The names of a scenario that, in a header without quotes, could be given the spelling of another. */
export function lookAlikes(data: Fields, shape: Shape): Set<string> {
  const names = [...countNames(data, shape).keys()];
  const counts = new Map<string, number>();
  for (const each of names.map(likeness)) counts.set(each, (counts.get(each) ?? 0) + 1);
  const hasTwin = (name: string) => {
    const [whole, bare] = [name, splitUnit(name).name].map(likeness);
    return counts.get(whole) !== 1 || (bare !== whole && counts.has(bare));
  };
  return new Set(names.filter(hasTwin));
}

/** How often each of the user's names occurs, as a key or as a value. */
function countNames(data: Fields, root: Shape): Map<string, number> {
  const counts = new Map<string, number>();
  const count = (name: string) => counts.set(name, (counts.get(name) ?? 0) + 1);
  const countIn = (value: unknown, shape: Shape | undefined): void => {
    if (typeof value !== "object" || value === null || (Array.isArray(value) && shape?.items?.scalar === "number"))
      return;
    for (const step of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      const item = (value as Fields)[step];
      if (typeof step === "string" && shape?.named) count(step);
      if (typeof item !== "string") countIn(item, childShape(shape, step));
      else if (value !== data) count(item);
    }
  };
  countIn(data, root);
  return counts;
}
