// A sheet that adds one field to records that have their own sheet: regions by periods, or a recipe's limits.
import { type Path, suggestion, valueAt } from "@kilter/scenario";
import { type Grid, type Row, textAt, textOf } from "../cells/grid.js";
import { isNumeric } from "../cells/numbers.js";
import type { Draft } from "../draft.js";
import { nameListsOf } from "../name-lists.js";
import { quote } from "../place.js";
import { entryOf, type Shape } from "../shape.js";
import { valueColumns } from "../tables/columns.js";
import { dataRows } from "../tables/data-rows.js";
import { type Column, cellsOf, splitTable, takeColumn } from "../tables/header-row.js";
import { fieldTarget, periodTarget } from "../tables/headers.js";
import { takeQualifiers } from "../tables/qualifiers.js";
import { RowReader } from "../tables/rows.js";
import { findName, isNamed, unquoted } from "../text/names.js";
import type { SheetKind } from "./sheets.js";

export function readDetails(draft: Draft, grid: Grid, { path, shape, owners }: SheetKind): void {
  const [field, lists] = [path[path.length - 1], nameListsOf(draft)];
  const entry = entryIn(grid, shape);
  const isValue = (header: string) =>
    (fieldTarget(header, entry, lists) ?? periodTarget(header, entry, lists)) !== undefined;
  const ownerLists = owners.map((list) => list[list.length - 1]);
  const isOwner = (header: string) => [...ownerLists, "name"].some((name) => isNamed(header, name));
  const { columns, rows: all } = splitTable(
    grid,
    (header) => isOwner(header) || isValue(header),
    (place, message) => draft.warn(place, message),
  );
  const nameColumns = ownerLists.flatMap(
    (list) => takeColumn(columns, [list]) ?? takeColumn(columns, ["name"]) ?? columns.shift() ?? [],
  );
  if (nameColumns.length < owners.length) return;
  const finder = new OwnerFinder(draft, owners, nameColumns);
  const isOwned = (row: Row) => "path" in finder.find(row);
  const kept = new Set(dataRows(draft, grid, all, {}, isOwned));
  const rows = all.filter((row) => kept.has(row) || isOwned(row));

  const hasRowEntries = entry !== shape;
  const qualifiers = { ...takeQualifiers(draft, columns, rows, (header) => hasRowEntries || isValue(header)) };
  // The products may stand under any header, such as "grade".
  if (shape.named?.series && !hasRowEntries)
    qualifiers.key ??= takeKeyColumn(columns, rows, (header) => isValue(header) || isNamed(header, field));
  const key = entry === shape.named ? takeKeyColumn(columns, rows, isValue, true) : undefined;
  const ownValue = entry.scalar && !isValue(field) && takeColumn(columns, [field]);
  if (ownValue) columns.push({ ...ownValue, header: "value" });
  const rowShape: Shape = entry === shape.named && !key ? shape : entry;
  const reader = new RowReader(draft, grid, valueColumns(draft, columns, rows, rowShape), qualifiers, rowShape, {});
  for (const row of rows) {
    const owner = finder.find(row);
    if (!("path" in owner)) {
      draft.faults.add(reader.placeOf(row, owner.column), owner.fault);
      continue;
    }
    const base: (string | number)[] = [...owner.path, ...path];
    if (entry === shape.items) base.push(Number(valueAt(draft.data, [...base, "length"]) ?? 0));
    if (key) base.push(unquoted(textAt(row, key.index)));
    if (entry.fields && (key || entry === shape.items)) draft.set(base, {}, reader.placeOf(row));
    reader.read(row, base);
  }
  reader.finish();
}

/** What a row describes: an entry of a list or of a set of named values, or else the field itself. */
function entryIn({ rows }: Grid, shape: Shape): Shape {
  const entry = entryOf(shape) ?? (shape.named?.series && !shape.series ? shape.named : shape);
  if (entry === shape || !(shape.fields || shape.scalar)) return entry;
  // A level is a straight line or a table, and a water value is a number or a table. The headers tell which.
  const [first] = entry.fields?.keys() ?? [];
  const isTable = rows.some(({ cells }) =>
    cells.some((cell) => fieldTarget(textOf(cell), entry, new Map())?.path[0] === first),
  );
  return isTable ? entry : shape;
}

/** The column that names what each row is about: the first of words that names no field, or else the only one left. */
function takeKeyColumn(
  columns: Column[],
  rows: readonly Row[],
  isValue: (header: string) => boolean,
  isNeeded = false,
): Column | undefined {
  const others = columns.filter((column) => !isValue(column.header));
  const only = isNeeded && others.length === 1 ? others[0] : undefined;
  const key = others.find(({ index }) => cellsOf(index, rows).some((cell) => !isNumeric(cell))) ?? only;
  if (key) columns.splice(columns.indexOf(key), 1);
  return key;
}

/** Finds the record that a row names, such as a reservoir, or a plant of a reservoir. */
class OwnerFinder {
  private readonly indices = new Map<unknown, Map<string, number>>();

  constructor(
    private readonly draft: Draft,
    private readonly owners: SheetKind["owners"],
    private readonly columns: readonly Column[],
  ) {}

  find(row: Row): { path: Path } | { column: Column; fault: string } {
    const path: (string | number)[] = [];
    for (const [depth, list] of this.owners.entries()) {
      const column = this.columns[depth];
      const records = valueAt(this.draft.data, [...path, ...list]);
      const name = unquoted(textAt(row, column.index));
      const index = this.indicesIn(records).get(name) ?? findName(namesOf(records), name);
      if (name === "") return { column, fault: `needs the name of one of the ${list.at(-1)}` };
      if (index < 0)
        return { column, fault: `${list.at(-1)} has no ${quote(name)}${suggestion(name, namesOf(records))}` };
      path.push(...list, index);
    }
    return { path };
  }

  private indicesIn(records: unknown): Map<string, number> {
    const indices = this.indices.get(records) ?? new Map(namesOf(records).map((name, index) => [name, index]));
    this.indices.set(records, indices);
    return indices;
  }
}

function namesOf(records: unknown): string[] {
  return Array.isArray(records) ? records.map((record) => String(valueAt(record, ["name"]) ?? "")) : [];
}
