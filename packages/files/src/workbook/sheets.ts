// The sheets that a workbook may have, each named by the path of its field: `regions`, `regions.demand`.
import { textOf } from "../cells/grid.js";
import type { Sheet } from "../grids/xlsx.js";
import { isNumberList, isRecords, type Shape } from "../shape.js";
import { findName, fold, isNamed, splitUnit } from "../text/names.js";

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

/**
 * The sheets of the first release. It left any other out with a warning, so a stored workbook may keep its own notes
 * on a sheet called "Materials" or "Stock". These therefore keep their short names, and a later one must earn its own.
 */
const FIRST_SHEETS = new Set(
  `periods products plants plants.capacity plants.cost plants.minProduction warehouses warehouses.capacity
  warehouses.holdingCost warehouses.initialStock warehouses.finalStock warehouses.arrivals regions regions.demand
  regions.shortfallCost regions.arrivals lanes ingredients ingredients.nutrients ingredients.deviations groups recipes
  recipes.concentrations recipes.totals recipes.shares recipes.amounts recipes.ratios maximize budgets projects
  projects.cashFlows projects.needs prices times reservoirs reservoirs.minVolume reservoirs.maxVolume reservoirs.inflow
  reservoirs.minRelease reservoirs.maxSpill reservoirs.pastReleases reservoirs.plant reservoirs.plant.maxFlow
  reservoirs.plant.curve reservoirs.plant.prices reservoirs.pump reservoirs.pump.maxFlow reservoirs.level ownUse
  exportLimit units units.maxPower units.gas units.emissions units.initial limits limits.perHour limits.perHour.min
  limits.perHour.max limits.total supply supply.production supply.landfill supply.landfill.waste supply.storage
  supply.flare`.split(/\s+/),
);

/** A title and a few notes may stand above the header. */
const TOP_ROWS = 10;

export function kindOfSheet(sheet: Sheet, kinds: readonly SheetKind[]): SheetKind | undefined {
  const first = kindNamed(
    sheet.name,
    kinds.filter(({ name }) => FIRST_SHEETS.has(name)),
  );
  const kind =
    kinds.find(({ name }) => name.includes(".") && fold(name) === fold(sheet.name)) ??
    first ??
    kindNamed(sheet.name, kinds);
  return kind && mayBe(sheet, kind) ? kind : undefined;
}

/** Whether a sheet with the name of a kind, or nearly that, is meant as one. For a later kind it must name a field. */
export function mayBe(sheet: Sheet, { name, owners, shape }: SheetKind): boolean {
  if (FIRST_SHEETS.has(name) || sheet.name.includes(".")) return true;
  const fields = [...((shape.items?.fields ?? shape.fields)?.keys() ?? [])].filter((field) => field !== "name");
  if (fields.length === 0) return owners.length === 0 && !name.includes(".");
  const words = sheet
    .grid()
    .rows.slice(0, TOP_ROWS)
    .flatMap(({ cells }) => cells.map(textOf));
  const heads = words.flatMap((text) => [splitUnit(text).name, text.split(/[ .]/)[0]]);
  const isNamesOnly = words[0] === "name" && sheet.grid().rows.every(({ cells }) => cells.length === 1);
  return isNamesOnly || heads.some((head) => fields.some((field) => isNamed(head, field)));
}

/** By the whole name, or by an end of it that only one kind has: "Demand" is `regions.demand`. */
export function kindNamed(name: string, kinds: readonly SheetKind[]): SheetKind | undefined {
  const names = kinds.map((kind) => kind.name);
  const whole = kinds[findName(names, name)] ?? kinds.find((kind) => isNamed(name, kind.name));
  const ending = kinds.filter(({ path }) => path.some((_, start) => fold(path.slice(start).join("")) === fold(name)));
  return whole ?? (ending.length === 1 ? ending[0] : undefined);
}
