import { formatList, valueAt } from "@kilter/scenario";
import { columnLetter, textOf } from "../cells/grid.js";
import type { Draft } from "../draft.js";
import type { Sheet } from "../grids/xlsx.js";
import { type Place, quote, refuse } from "../place.js";
import { isNumberList, objectsForLists } from "../shape.js";
import { baseName } from "../sources/paths.js";
import { isRemark } from "../tables/header-row.js";
import { fillEmptySets, readRecords } from "../tables/records.js";
import { fold, isNamed, slipOf } from "../text/names.js";
import { readDetails } from "./details.js";
import { fieldRows, readFields, readNames } from "./fields.js";
import { readSeriesSheet } from "./series.js";
import {
  GUIDE_SHEET,
  kindNamed,
  kindOfSheet,
  mayBe,
  SCENARIO_SHEET,
  SERIES_SHEET,
  type SheetKind,
  sheetKinds,
} from "./sheets.js";

function scenarioSheet(sheets: readonly Sheet[], file: string): Sheet {
  const names = formatList(sheets.map(({ name }) => quote(name)));
  const missing = `has no sheet "${SCENARIO_SHEET}" that names the planner; its sheets are ${names}`;
  return sheets.find(({ name }) => isNamed(name, SCENARIO_SHEET)) ?? refuse({ file }, missing);
}

export function plannerOfWorkbook(sheets: readonly Sheet[], file: string): { name: unknown; place: Place } {
  const grid = scenarioSheet(sheets, file).grid();
  const row = fieldRows(grid).find(({ field }) => isNamed(field, "planner"));
  const value = row?.values.at(0);
  const place = { ...grid.place, line: row?.line, column: value && columnLetter(value.column) };
  return { name: value && textOf(value.cell).toLowerCase(), place };
}

export function readScenarioWorkbook(draft: Draft, sheets: readonly Sheet[], file: string): void {
  const main = scenarioSheet(sheets, file);
  readFields(draft, main.grid(), [], draft.shape);
  const kinds = [...sheetKinds(draft.shape)];
  const referred = referredSheets(draft, file);
  const others = sheets.filter((sheet) => sheet !== main && !referred.has(fold(sheet.name)));
  const kindOf = new Map(others.map((sheet) => [sheet, kindOfSheet(sheet, kinds)]));
  for (const kind of kinds)
    for (const sheet of others)
      if (kindOf.get(sheet) === kind) draft.faults.attempt(() => readSheetAs(draft, sheet, kind, file));
  for (const { owners, path, shape } of kinds)
    if (owners.length === 0 && shape.items?.fields) fillEmptySets(draft, path, shape.items);

  const nowReferred = referredSheets(draft, file);
  const unknown = others.filter((sheet) => !kindOf.get(sheet) && !nowReferred.has(fold(sheet.name)));
  const absent = kinds.filter((kind) => ![...kindOf.values()].includes(kind));
  for (const sheet of unknown) {
    const { name, grid, hidden } = sheet;
    const near = absent.filter((kind) => slipOf(name, [kind.name]) && mayBe(sheet, kind));
    const slip = slipOf(name, [SERIES_SHEET, ...near.map((kind) => kind.name)]);
    if (isNamed(name, SERIES_SHEET)) draft.faults.attempt(() => readSeriesSheet(draft, grid(), baseName(file)));
    else if (hidden || isRemark(name) || isNamed(name, GUIDE_SHEET) || grid().rows.length === 0) continue;
    else if (slip)
      draft.faults.add({ file, sheet: name }, `unknown sheet${slip} Put # before a sheet's name to leave it out`);
    else
      draft.warn(
        { file, sheet: name },
        `this sheet names no field, and was left out${hintFor(kindNamed(name, kinds))}`,
      );
  }
}

function hintFor(kind: SheetKind | undefined): string {
  if (!kind) return "";
  return kind.name.includes(".")
    ? `; to have it read, name it "${kind.name}"`
    : `; it has none of the fields of ${kind.name}`;
}

function readSheetAs(draft: Draft, sheet: Sheet, kind: SheetKind, file: string): void {
  const { owners, path, shape } = kind;
  const grid = sheet.grid();
  if (owners.length > 0) readDetails(draft, grid, kind);
  else if (shape.items?.fields) readRecords(draft, path, shape.items, { grids: [grid] });
  else if (isNumberList(shape)) draft.set(path, { file: baseName(file), sheet: sheet.name }, grid.place);
  else if (shape.items) readNames(draft, grid, path);
  else readFields(draft, grid, path, shape);
}

/** The sheets of this workbook that references name. A reference without a file means this workbook. */
function referredSheets(draft: Draft, file: string): Set<string> {
  const names = new Set<string>();
  for (const { path, value } of objectsForLists(draft.data, draft.shape)) {
    for (const own of [[], ["join"]]) {
      const [sheet, named] = ["sheet", "file"].map((setting) => valueAt(value, [...own, setting]));
      if (typeof sheet !== "string") continue;
      if (named === undefined) draft.set([...path, ...own, "file"], baseName(file), draft.locate(path));
      if ((named ?? baseName(file)) === baseName(file)) names.add(fold(sheet));
    }
  }
  return names;
}
