import { type Path, valueAt } from "@kilter/scenario";
import { cellAt, type Grid, type Row } from "../cells/grid.js";
import { isNumeric } from "../cells/numbers.js";
import type { Draft } from "../draft.js";
import { isTotal, keptTotal } from "../grids/margins.js";
import { nameListsOf } from "../name-lists.js";
import { refuse } from "../place.js";
import type { Settings } from "../reference.js";
import type { Shape } from "../shape.js";
import { isNamed, slipOf } from "../text/names.js";
import { valueColumns } from "./columns.js";
import { dataRows } from "./data-rows.js";
import { type Column, cellsOf, splitTable, takeColumn } from "./header-row.js";
import { fieldTarget, openFields } from "./headers.js";
import { isMatrix, readMatrix } from "./matrix.js";
import { RowReader, takeQualifiers } from "./rows.js";

/** Adds a table's rows to the list of records at `path`, whose entries have this shape. */
export function readRecords(draft: Draft, grid: Grid, path: Path, shape: Shape, settings: Settings): void {
  const [field, lists] = [String(path.at(-1)), nameListsOf(draft)];
  const isKnown = (header: string) => isNamed(header, field) || fieldTarget(header, shape, lists) !== undefined;
  const { columns, rows: all } = splitTable(grid, isKnown);
  if (valueAt(draft.data, path) === undefined) draft.set(path, [], grid.place);
  const records = valueAt(draft.data, path);
  if (!Array.isArray(records)) refuse(grid.place, `${field} is also given elsewhere`);
  const rows = dataRows(draft, grid, all, settings);
  if (isMatrix(columns, shape)) {
    readMatrix(draft, grid, columns, rows, path, shape, settings);
    return;
  }
  if (columns.length > 0 && openFields(shape).length === 0 && !columns.some(({ header }) => isKnown(header)))
    refuse(grid.place, `has no header row with the fields of ${field}, such as ${shape.required?.join(", ")}`);

  const qualifiers = takeQualifiers(draft, columns);
  const name = shape.fields?.has("name") ? takeNameColumn(columns, rows, field, shape, isKnown) : undefined;
  const values = valueColumns(draft, name ? [{ ...name, header: "name" }, ...columns] : columns, rows, shape);
  const reader = new RowReader(draft, grid, values, qualifiers, settings);
  const identity = values.filter(
    ({ target }) => target.shape.scalar === "text" && shape.required?.includes(String(target.path[0])),
  );
  const indices = new Map<string, number>();
  for (const row of rows) {
    // Only with a column of products or periods do rows of the same name describe one record.
    const key =
      qualifiers.key || qualifiers.period
        ? JSON.stringify(identity.map(({ index }) => cellAt(row, index)))
        : `${row.line}`;
    if (!indices.has(key)) {
      indices.set(key, records.length);
      draft.set([...path, records.length], {}, reader.placeOf(row));
      if (name && isTotal(cellAt(row, name.index))) draft.warn(reader.placeOf(row), keptTotal("record"));
    }
    reader.read(row, [...path, Number(indices.get(key))], shape);
  }
}

/** An ingredient without nutrients has none, where a region without demand is a mistake. */
export function fillEmptySets(draft: Draft, path: Path, shape: Shape): void {
  const records = valueAt(draft.data, path);
  for (const [index, record] of (Array.isArray(records) ? records : []).entries())
    for (const [field, { named, scalar }] of shape.fields ?? [])
      if (named && !scalar && shape.required?.includes(field) && valueAt(record, [field]) === undefined)
        draft.set([...path, index, field], {}, draft.locate([...path, index]));
}

/** The names stand under "name", under the kind of record, or else in a first column of words. */
function takeNameColumn(
  columns: Column[],
  rows: readonly Row[],
  field: string,
  shape: Shape,
  isKnown: (header: string) => boolean,
): Column | undefined {
  const named = takeColumn(columns, ["name", field, `${field.replace(/s$/, "")} name`]);
  const [first] = columns;
  if (named || !first || isKnown(first.header)) return named;
  const others = [...(shape.fields?.keys() ?? [])].filter((key) => key !== "name");
  const isSlip = slipOf(first.header, others);
  return isSlip || cellsOf(first.index, rows).some(isNumeric) ? undefined : columns.shift();
}
