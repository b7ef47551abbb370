// The sheets that a workbook may have, each named by the path of its field: `regions`, `regions.demand`.
import { isNumberList, isRecords, type Shape } from "../shape.js";
import { findName, fold, isNamed } from "../text/names.js";

export const SCENARIO_SHEET = "scenario";
export const SERIES_SHEET = "series";
export const GUIDE_SHEET = "guide";

export interface SheetKind {
  readonly name: string;
  /** The lists of named records that it adds to, each by its path from an entry of the one before. */
  readonly owners: readonly (readonly string[])[];
  /** Its field, from the scenario or from the innermost of those records. */
  readonly path: readonly string[];
  readonly shape: Shape;
}

const LONGEST_NAME = 31;

/** Each before those that add to it. */
export function* sheetKinds(
  holder: Shape,
  path: readonly string[] = [],
  owners: SheetKind["owners"] = [],
): Generator<SheetKind> {
  for (const [field, shape] of holder.fields ?? []) {
    const own = [...path, field];
    if (!shape.items && !shape.named && !shape.fields) continue;
    const isOwnSheet = owners.length === 0 || isRecords(shape) || isNumberList(shape) || !shape.items;
    if (isOwnSheet) yield { name: [...owners.flat(), ...own].join(".").slice(-LONGEST_NAME), owners, path: own, shape };
    yield* sheetKinds(shape, own, owners);
    if (shape.items?.fields?.has("name")) yield* sheetKinds(shape.items, [], [...owners, own]);
  }
}

/** The sheets that these ends named before a second field had them. Stored workbooks keep their meaning. */
const FIRST_BEARERS = ["supply.storage", "reservoirs.plant.curve", "limits.perHour.min", "limits.perHour.max"];

/** By the whole name, or by an end of it that only one kind has: "Demand" is `regions.demand`. */
export function kindNamed(name: string, kinds: readonly SheetKind[]): SheetKind | undefined {
  const names = kinds.map((kind) => kind.name);
  const whole = kinds[findName(names, name)] ?? kinds.find((kind) => isNamed(name, kind.name));
  const ending = kinds.filter(({ path }) => path.some((_, start) => fold(path.slice(start).join("")) === fold(name)));
  return whole ?? ending.find((kind) => ending.length === 1 || FIRST_BEARERS.includes(kind.name));
}
