// A sheet that adds one field to records that have their own sheet: regions by periods, or a recipe's limits.
import { suggestion } from "@kilter/scenario";
import { isNumeric } from "../cells/numbers.js";
import { valueAt } from "../data.js";
import type { Draft } from "../draft.js";
import { type Grid, type Row, textAt } from "../grids/grid.js";
import { quote } from "../place.js";
import type { Shape } from "../shape.js";
import { type Column, cellsOf, splitTable, takeColumn, valueColumns } from "../tables/columns.js";
import { fieldTarget, periodTarget } from "../tables/headers.js";
import { dataRows, findRecord, namesOf, RowReader, takeQualifiers } from "../tables/rows.js";
import { isNamed, unquoted } from "../text/names.js";
import type { SheetKind } from "./sheets.js";

export function readDetails(draft: Draft, grid: Grid, { path, shape }: SheetKind, owners: readonly string[]): void {
  const [list, lists] = [owners[owners.length - 1], draft.nameLists()];
  // What the value columns describe: an entry of a list or of a set of named objects, or else the field itself.
  const entry = shape.items?.fields ? shape.items : shape.named?.fields ? shape.named : shape;
  const isValue = (header: string) =>
    (fieldTarget(header, entry, lists) ?? periodTarget(header, entry, lists)) !== undefined;
  const { columns, rows: all } = splitTable(
    grid,
    (header) => isNamed(header, list) || isNamed(header, "name") || isValue(header),
  );
  const records = valueAt(draft.data, owners);
  const owner = takeColumn(columns, [list, "name"]) ?? columns.shift();
  if (!owner) return;
  const isOwned = (row: Row) => findRecord(records, textAt(row, owner.index)) >= 0;
  const kept = new Set(dataRows(draft, grid, all, {}));
  const rows = all.filter((row) => kept.has(row) || isOwned(row));

  const qualifiers = takeQualifiers(draft, columns);
  const key = entry === shape.named ? takeKeyColumn(columns, rows, isValue) : undefined;
  const ownValue = entry.scalar && takeColumn(columns, [path[path.length - 1]]);
  if (ownValue) columns.push({ ...ownValue, header: "value" });
  const rowShape: Shape = entry === shape.named && !key ? shape : entry;
  const reader = new RowReader(draft, grid, valueColumns(draft, columns, rows, rowShape), qualifiers, {});
  for (const row of rows) {
    const name = textAt(row, owner.index);
    const index = findRecord(records, name);
    if (index < 0) {
      const cause =
        name === ""
          ? `needs the name of one of the ${list}`
          : `${list} has no ${quote(name)}${suggestion(name, namesOf(records))}`;
      draft.faults.add(reader.placeOf(row, owner), cause);
      continue;
    }
    const base: (string | number)[] = [...owners, index, ...path];
    if (entry === shape.items) base.push(namesOf(valueAt(draft.data, base)).length);
    if (key) base.push(unquoted(textAt(row, key.index)));
    if (key || entry === shape.items) draft.set(base, {}, reader.placeOf(row));
    reader.read(row, base, rowShape);
  }
}

/** The column that names what each row limits: the first that names no field, and is not all numbers. */
function takeKeyColumn(
  columns: Column[],
  rows: readonly Row[],
  isValue: (header: string) => boolean,
): Column | undefined {
  const fills = ({ index }: Column) => cellsOf(index, rows);
  const others = columns.filter((column) => !isValue(column.header));
  const key =
    others.length === 1 && others.length < columns.length
      ? others[0]
      : others.find((column) => !fills(column).every(isNumeric));
  if (key) columns.splice(columns.indexOf(key), 1);
  return key;
}
