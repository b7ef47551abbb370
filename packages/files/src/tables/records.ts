// A table with a row a record, or several rows a record.
import { formatList, type Path, valueAt } from "@kilter/scenario";
import { cellAt, type Grid, type Row, textAt } from "../cells/grid.js";
import { isNumeric } from "../cells/numbers.js";
import type { Draft } from "../draft.js";
import { isTotal, keptTotal } from "../grids/margins.js";
import { nameListsOf } from "../name-lists.js";
import { quote, refuse } from "../place.js";
import type { Settings } from "../reference.js";
import { inlineList, type Shape } from "../shape.js";
import { isNamed, likeness, slipOf, unquoted } from "../text/names.js";
import { valueColumns } from "./columns.js";
import { dataRows } from "./data-rows.js";
import { takeEntryColumns } from "./entries.js";
import { type Column, cellsOf, takeColumn } from "./header-row.js";
import { fieldTarget, openFields } from "./headers.js";
import { isMatrix, readMatrix } from "./matrix.js";
import { RowReader, takeQualifiers } from "./rows.js";
import { selectedTable } from "./selection.js";
import { likelyField } from "./synonyms.js";

/** The files of one reference, or a sheet of the scenario's own workbook, which has no settings. */
export interface Tables {
  readonly grids: readonly Grid[];
  readonly settings?: Settings;
}

/** A table whose columns are known. */
interface RecordTable {
  readonly grid: Grid;
  readonly rows: readonly Row[];
  /** What tells a row's record from others; undefined if nothing does. */
  nameOf(row: Row): string | undefined;
  /** Whether rows of the same name describe one record. Two lanes may well have the same ends. */
  readonly isGrouped: boolean;
  read(row: Row, record: Path, isNew: boolean): void;
  finish(): void;
}

/** Adds the tables' rows to the list of records at `path`, whose entries have this shape. */
export function readRecords(draft: Draft, path: Path, shape: Shape, own: Tables, joined?: Tables): void {
  const [{ place }] = own.grids;
  if (valueAt(draft.data, path) === undefined) draft.set(path, [], place);
  const records = valueAt(draft.data, path);
  if (!Array.isArray(records)) refuse(place, `${path.at(-1)} is also given elsewhere`);
  const [tables, others] = [own, joined].map((each) => {
    const seen = new Set<string>();
    return (each?.grids ?? []).flatMap(
      (grid) => recordTable(draft, grid, path, shape, each?.settings, seen, !joined) ?? [],
    );
  });
  const partners = joined && partnersOf(draft, tables, others);
  const kept = partners && new Set(partners.values());
  const indices = new Map<string | undefined, number>();
  for (const table of tables)
    for (const row of table.rows) {
      const name = table.nameOf(row);
      if (kept && name !== undefined && !kept.has(name)) continue;
      const known = name !== undefined && (table.isGrouped || joined) ? indices.get(name) : undefined;
      indices.set(name, known ?? records.length);
      table.read(row, [...path, known ?? records.length], known === undefined);
    }
  for (const table of others)
    for (const row of table.rows) {
      const name = partners?.get(table.nameOf(row) ?? "");
      if (name !== undefined) table.read(row, [...path, Number(indices.get(name))], false);
    }
  for (const table of [...tables, ...others]) table.finish();
}

/** For each name in the joined tables, the one that it matches in the first. The others are counted in a warning. */
function partnersOf(draft: Draft, tables: readonly RecordTable[], joined: readonly RecordTable[]): Map<string, string> {
  const [own, other] = [tables, joined].map(
    (each) =>
      new Set(
        each.flatMap((table) =>
          table.rows.map(
            (row) =>
              table.nameOf(row) ??
              refuse({ ...table.grid.place, line: row.line }, "has no name to join by; fill it in, or set columns"),
          ),
        ),
      ),
  );
  const alike = new Map<string, string | undefined>();
  for (const name of own) if (!other.has(name)) alike.set(likeness(name), alike.has(likeness(name)) ? undefined : name);
  const partners = new Map<string, string>();
  for (const name of other) {
    const partner = own.has(name) ? name : alike.get(likeness(name));
    if (partner !== undefined) partners.set(name, partner);
  }
  const [first, second] = [tables[0].grid.place, joined[0].grid.place];
  if (partners.size === 0)
    refuse(
      second,
      `has none of the names in ${first.sheet ?? first.file}; if they stand in another column, set columns`,
    );
  const matched = new Set(partners.values());
  const sides = [
    [first, second, [...own].filter((name) => !matched.has(name))],
    [second, first, [...other].filter((name) => !partners.has(name))],
  ] as const;
  for (const [place, { file, sheet }, names] of sides) {
    const count = names.length === 1 ? "1 record is" : `${names.length} records are`;
    if (names.length > 0)
      draft.warn(place, `${count} not in ${sheet ?? file}, and so left out: ${formatList(names.map(quote))}`);
  }
  return partners;
}

/** Undefined for a matrix, which is read at once. */
function recordTable(
  draft: Draft,
  grid: Grid,
  path: Path,
  shape: Shape,
  given: Settings | undefined,
  seen: Set<string>,
  isAlone: boolean,
): RecordTable | undefined {
  const [field, lists, settings, inline] = [String(path.at(-1)), nameListsOf(draft), given ?? {}, inlineList(shape)];
  const isKnown = (header: string) =>
    isNamed(header, field) || [shape, inline?.[1]].some((each) => each && fieldTarget(header, each, lists));
  const { columns, rows: all } = selectedTable(draft, grid, settings, isKnown);
  const used = [...columns];
  const rows = dataRows(draft, grid, all, settings).filter((row) =>
    used.some(({ index }) => cellAt(row, index) !== ""),
  );
  if (isAlone && isMatrix(columns, rows, shape)) {
    readMatrix(draft, grid, columns, rows, path, shape, settings);
    return undefined;
  }
  if (columns.length > 0 && openFields(shape).length === 0 && !columns.some(({ header }) => isKnown(header)))
    refuse(grid.place, `has no header row with the fields of ${field}, such as ${shape.required?.join(", ")}`);

  const entries = inline && takeEntryColumns(draft, grid, columns, rows, shape, settings, isKnown);
  const named = shape.fields?.has("name")
    ? takeNameColumn(columns, rows, field, shape, isKnown, [...lists.keys()])
    : undefined;
  if (!named && shape.required?.includes("name") && rows.length > 0)
    refuse(grid.place, 'has no column of names; head one "name", or set columns in the file reference');
  const qualifiers = takeQualifiers(draft, columns, rows, isKnown);
  if (isAlone) checkRequired(columns, shape, isKnown);
  const values = valueColumns(
    draft,
    named ? [{ ...named, header: "name" }, ...columns] : columns,
    rows,
    shape,
    given !== undefined,
  );
  const identity = values.filter(
    ({ target }) => target.shape.scalar === "text" && shape.required?.includes(String(target.path[0])),
  );
  if (settings.repeats && identity.length === 0)
    refuse(grid.place, `repeats: ${field} have no names by which rows could be told to belong together`);
  const others = values.filter((column) => !identity.includes(column));
  const reader = new RowReader(draft, grid, others, qualifiers, shape, settings, seen);
  // A record's name is that of its first row, however a joined table spells it.
  const namer = new RowReader(draft, grid, identity, {}, shape, settings);
  const names = new Map<Row, string | undefined>();
  let previous: string | undefined;
  for (const row of rows) {
    const name = identity.map(({ index }) => unquoted(textAt(row, index))).join(" → ");
    // An entry's row may leave its record's name to the row above.
    previous = name || (entries && previous);
    names.set(row, previous || undefined);
  }
  const isGrouped = Boolean(named || qualifiers.key || qualifiers.period || settings.repeats);
  const lines = new Set<string>();
  return {
    grid,
    rows,
    nameOf: (row) => names.get(row),
    isGrouped,
    read(row, record, isNew) {
      if (isNew) draft.set(record, {}, reader.placeOf(row));
      if (isNew) namer.read(row, record);
      if (isNew && named && isTotal(cellAt(row, named.index))) draft.warn(reader.placeOf(row), keptTotal("record"));
      if (given && !isGrouped && lines.size === lines.add(JSON.stringify(row.cells)).size)
        draft.warn(reader.placeOf(row), `this row repeats an earlier one, and both were kept as ${field}`);
      reader.read(row, record, entries !== undefined);
      entries?.(row, record);
    },
    finish: () => reader.finish(),
  };
}

/** A required field under another name would be missed in every row. */
function checkRequired(columns: readonly Column[], shape: Shape, isKnown: (header: string) => boolean): void {
  const isGiven = (field: string) =>
    columns.some(({ header }) => isKnown(header) && likeness(header).startsWith(likeness(field)));
  const missing = (shape.required ?? []).filter((field) => !isGiven(field));
  for (const { header, place } of columns) {
    const field = isKnown(header) ? undefined : likelyField(header, missing);
    if (field)
      refuse(place, `no column is headed ${field}; if this is it, head it so, or set columns in the file reference`);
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
  lists: readonly string[],
): Column | undefined {
  const named = takeColumn(columns, ["name", field, `${field.replace(/s$/, "")} name`]);
  const first = columns.find(({ header }) => !lists.some((list) => isNamed(header, list)));
  if (named || !first || isKnown(first.header)) return named;
  const others = [...(shape.fields?.keys() ?? [])].filter((key) => key !== "name");
  const isSlip = slipOf(first.header, others);
  return isSlip || cellsOf(first.index, rows).some(isNumeric)
    ? undefined
    : columns.splice(columns.indexOf(first), 1)[0];
}
