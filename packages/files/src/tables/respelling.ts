import { type Path, valueAt } from "@kilter/scenario";
import { type Fields, put } from "../data.js";
import type { Draft, HeaderKey } from "../draft.js";
import type { Place } from "../place.js";
import { childShape, type Shape } from "../shape.js";
import { findName, fold, splitUnit } from "../text/names.js";

/** Gives the names in headers the spelling that they have elsewhere, so that "PROTEIN (%)" is the recipes' protein. */
export function respellHeaders(draft: Draft): void {
  if (draft.headerKeys.length === 0) return;
  const fromHeaders = new Set(draft.headerKeys.map(({ path }) => JSON.stringify(path)));
  const elsewhere = [...new Set(namesIn(draft.data, draft.shape, [], fromHeaders))];
  const headers: string[] = [];
  const spellings = new Map<string, string>();
  const uses = new Map<string, Set<Place>>();
  for (const key of draft.headerKeys) {
    const typed = nameOf(key, draft);
    const spelling = spellings.get(typed) ?? spelt(typed, elsewhere) ?? spelt(typed, headers) ?? typed;
    if (!spellings.has(typed) && spelling === typed) headers.push(typed);
    spellings.set(typed, spelling);
    uses.set(spelling, (uses.get(spelling) ?? new Set<Place>()).add(key.place));
  }
  for (const key of draft.headerKeys) {
    const spelling = spellings.get(nameOf(key, draft)) ?? nameOf(key, draft);
    if (key.doubt && !elsewhere.includes(spelling) && uses.get(spelling)?.size === 1)
      draft.faults.add(key.place, key.doubt);
    rename(draft, key, spelling);
  }
}

/** The names of a scenario that, in a header without quotes, could be given the spelling of another. */
export function lookAlikes(data: Fields, shape: Shape): Set<string> {
  const names = [...new Set(namesIn(data, shape, [], new Set()))];
  const counts = new Map<string, number>();
  for (const each of names.map(likeness)) counts.set(each, (counts.get(each) ?? 0) + 1);
  const hasTwin = (name: string) => {
    const [whole, bare] = [name, splitUnit(name).name].map(likeness);
    return counts.get(whole) !== 1 || (bare !== whole && counts.has(bare));
  };
  return new Set(names.filter(hasTwin));
}

/** What two spellings of one name share. Signs count, so that Ca+ is not Ca. Case and spaces do not. */
function likeness(name: string): string {
  return fold(name) + name.replace(/[\p{L}\p{N}\s_-]/gu, "");
}

function nameOf({ path, isValue }: HeaderKey, draft: Draft): string {
  return String(isValue ? valueAt(draft.data, path) : path.at(-1));
}

/** The one of these names that a header means, with its unit or else without. */
function spelt(typed: string, names: readonly string[]): string | undefined {
  const found = [typed, splitUnit(typed).name].map((name) => {
    const match = names[findName(names, name)];
    return match !== undefined && likeness(match) === likeness(name) ? match : undefined;
  });
  return found[0] ?? found[1];
}

function rename(draft: Draft, { path, place, isValue }: HeaderKey, spelling: string): void {
  const [parent, typed] = [path.slice(0, -1), String(path.at(-1))];
  const holder = valueAt(draft.data, parent) as Fields;
  if (isValue) put(holder, typed, spelling);
  if (isValue || typed === spelling || valueAt(holder, [typed]) === undefined) return;
  if (valueAt(holder, [spelling]) !== undefined) {
    draft.faults.add(
      place,
      `${spelling} is also given in another column; if the names differ, put them in double quotes`,
    );
    return;
  }
  // Written anew, so that the keys keep their order.
  for (const [key, value] of Object.entries(holder)) {
    delete holder[key];
    put(holder, key === typed ? spelling : key, value);
  }
  draft.mark([...parent, spelling], (rest) => draft.locate([...path, ...rest]));
}

/** The user's names, as keys and as values, other than those at the paths left out. */
function* namesIn(
  value: unknown,
  shape: Shape | undefined,
  path: Path,
  leftOut: ReadonlySet<string>,
): Generator<string> {
  if (typeof value === "string" && !leftOut.has(JSON.stringify(path)) && path.length > 1) yield value;
  if (typeof value !== "object" || value === null || (Array.isArray(value) && typeof value[0] === "number")) return;
  for (const [step, item] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    const inner = [...path, step];
    if (typeof step === "string" && shape?.named && !leftOut.has(JSON.stringify(inner))) yield step;
    yield* namesIn(item, childShape(shape, step), inner, leftOut);
  }
}
