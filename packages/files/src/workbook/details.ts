// A sheet that adds one field to records that have their own sheet: regions by periods, or a recipe's limits.
import { suggestion, valueAt } from "@kilter/scenario";
import { type Grid, type Row, textAt } from "../cells/grid.js";
import { isNumeric } from "../cells/numbers.js";
import type { Draft } from "../draft.js";
import { nameListsOf } from "../name-lists.js";
import { quote } from "../place.js";
import { entryOf, type Shape } from "../shape.js";
import { valueColumns } from "../tables/columns.js";
import { dataRows } from "../tables/data-rows.js";
import { type Column, cellsOf, splitTable, takeColumn } from "../tables/header-row.js";
import { fieldTarget, periodTarget } from "../tables/headers.js";
import { RowReader, takeQualifiers } from "../tables/rows.js";
import { findName, isNamed, unquoted } from "../text/names.js";
import type { SheetKind } from "./sheets.js";

export function readDetails(draft: Draft, grid: Grid, { path, shape }: SheetKind, owners: readonly string[]): void {
  const [list, field, lists] = [owners[owners.length - 1], path[path.length - 1], nameListsOf(draft)];
  // What the value columns describe: an entry of a list or of a set of named objects, or else the field itself.
  const entry = entryOf(shape) ?? shape;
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
  const kept = new Set(dataRows(draft, grid, all, {}, isOwned));
  const rows = all.filter((row) => kept.has(row) || isOwned(row));

  const qualifiers = { ...takeQualifiers(draft, columns, rows, (header) => entry === shape.named || isValue(header)) };
  // The products may stand under any header, such as "grade".
  if (shape.named?.series)
    qualifiers.key ??= takeKeyColumn(columns, rows, (header) => isValue(header) || isNamed(header, field));
  const key = entry === shape.named ? takeKeyColumn(columns, rows, isValue, true) : undefined;
  const ownValue = entry.scalar && takeColumn(columns, [field]);
  if (ownValue) columns.push({ ...ownValue, header: "value" });
  const rowShape: Shape = entry === shape.named && !key ? shape : entry;
  const reader = new RowReader(draft, grid, valueColumns(draft, columns, rows, rowShape), qualifiers, rowShape, {});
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
    reader.read(row, base);
  }
  reader.finish();
}

/** The column that names what each row is about: the first of words that names no field, or else the only one left. */
function takeKeyColumn(
  columns: Column[],
  rows: readonly Row[],
  isValue: (header: string) => boolean,
  isNeeded = false,
): Column | undefined {
  const others = columns.filter((column) => !isValue(column.header));
  const only = isNeeded && others.length === 1 && columns.length > 1 ? others[0] : undefined;
  const key = others.find(({ index }) => cellsOf(index, rows).some((cell) => !isNumeric(cell))) ?? only;
  if (key) columns.splice(columns.indexOf(key), 1);
  return key;
}

/** The index of the record of this name in a list. */
function findRecord(records: unknown, name: string): number {
  return findName(namesOf(records), unquoted(name));
}

function namesOf(records: unknown): string[] {
  return Array.isArray(records) ? records.map((record) => String(valueAt(record, ["name"]) ?? "")) : [];
}
