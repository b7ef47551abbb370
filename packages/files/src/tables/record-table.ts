// One table with a row a record, or several rows a record: what its columns mean, and whose each row is.
import type { Path } from "@kilter/scenario";
import { cellAt, type Grid, type Row, textAt } from "../cells/grid.js";
import { isNumeric } from "../cells/numbers.js";
import type { Draft } from "../draft.js";
import { isTotal, keptTotal } from "../grids/margins.js";
import { nameListsOf } from "../name-lists.js";
import { quote, refuse } from "../place.js";
import type { Settings } from "../reference.js";
import { inlineList, type Shape } from "../shape.js";
import { fold, isNamed, likeness, slipOf, unquoted } from "../text/names.js";
import { valueColumns } from "./columns.js";
import { dataRows } from "./data-rows.js";
import { takeEntryColumns } from "./entries.js";
import { type Column, cellsOf, takeColumn } from "./header-row.js";
import { fieldTarget, openFields } from "./headers.js";
import { takeQualifiers } from "./qualifiers.js";
import { RowReader } from "./rows.js";
import { selectedTable } from "./selection.js";
import { likelyField } from "./synonyms.js";

/** What the files of one reference share. */
export interface RecordList {
  readonly draft: Draft;
  readonly field: string;
  /** The shape of each record. */
  readonly shape: Shape;
  /** A sheet of the scenario's own workbook has none. */
  readonly settings?: Settings;
  /** Whether another table adds columns to the same records. */
  readonly isJoined: boolean;
  /** The rows read so far, by record, product and period. */
  readonly seen: Set<string>;
}

/** A table's columns and rows, without its margins and what the settings leave out. */
export interface Body {
  readonly grid: Grid;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
}

export function bodyOf(grid: Grid, list: RecordList): Body {
  const { draft, settings = {} } = list;
  const { columns, rows } = selectedTable(draft, grid, settings, knownHeaders(list));
  const isFilled = (row: Row) => columns.some(({ index }) => cellAt(row, index) !== "");
  return { grid, columns, rows: dataRows(draft, grid, rows, settings).filter(isFilled) };
}

function knownHeaders({ draft, field, shape }: RecordList): (header: string) => boolean {
  const [lists, shapes] = [nameListsOf(draft), [shape, inlineList(shape)?.[1]]];
  return (header) => isNamed(header, field) || shapes.some((each) => each && fieldTarget(header, each, lists));
}

export class RecordTable {
  /** What tells each row's record from others, if anything does. */
  readonly names = new Map<Row, string | undefined>();
  /** Whether rows of the same name describe one record. Two lanes may well have the same ends. */
  readonly isGrouped: boolean;
  private readonly takesSeveralRows: boolean;
  private readonly nameColumn?: Column;
  /** A record's name is read from its first row alone, however a joined table spells it. */
  private readonly nameReader: RowReader;
  private readonly reader: RowReader;
  private readonly addEntry?: (row: Row, record: Path) => void;
  private readonly firsts = new Map<string, string>();

  constructor(
    readonly body: Body,
    private readonly list: RecordList,
  ) {
    const { grid, rows } = body;
    const { draft, field, shape, settings = {} } = list;
    const [columns, isKnown] = [[...body.columns], knownHeaders(list)];
    if (columns.length > 0 && openFields(shape).length === 0 && !columns.some(({ header }) => isKnown(header)))
      refuse(grid.place, `has no header row with the fields of ${field}, such as ${shape.required?.join(", ")}`);

    this.addEntry = takeEntryColumns(draft, grid, columns, rows, shape, settings, isKnown);
    this.nameColumn = shape.fields?.has("name") ? takeNameColumn(columns, rows, list) : undefined;
    if (!this.nameColumn && shape.required?.includes("name") && rows.length > 0)
      refuse(grid.place, 'has no column of names; head one "name", or set columns in the file reference');
    const qualifiers = takeQualifiers(draft, columns, rows, isKnown);
    if (!list.isJoined) checkRequired(columns, shape, isKnown);
    if (this.nameColumn) columns.unshift({ ...this.nameColumn, header: "name" });
    const values = valueColumns(draft, columns, rows, shape, list.settings !== undefined);
    const identity = values.filter(
      ({ target }) => target.shape.scalar === "text" && shape.required?.includes(String(target.path[0])),
    );
    if (settings.repeats && identity.length === 0)
      refuse(grid.place, `repeats: ${field} have no names by which rows could be told to belong together`);

    const others = values.filter((column) => !identity.includes(column));
    this.reader = new RowReader(draft, grid, others, qualifiers, shape, settings, list.seen);
    this.nameReader = new RowReader(draft, grid, identity, {}, shape, settings);
    this.takesSeveralRows = Boolean(qualifiers.key || qualifiers.period || settings.repeats || this.addEntry);
    this.isGrouped = this.takesSeveralRows || this.nameColumn !== undefined || list.isJoined;
    let name: string | undefined;
    for (const row of rows) {
      const own = identity.map(({ index }) => unquoted(textAt(row, index))).join(" → ");
      // An entry's row may leave its record's name to the row above.
      name = own || (this.addEntry && name);
      this.names.set(row, name);
    }
  }

  /** Makes the record that this row is the first of. */
  open(row: Row, record: Path): void {
    const { draft, field, settings } = this.list;
    const place = this.reader.placeOf(row);
    draft.set(record, {}, place);
    this.nameReader.read(row, record);
    if (this.nameColumn && isTotal(cellAt(row, this.nameColumn.index))) draft.warn(place, keptTotal("record"));
    if (!settings || (this.isGrouped && !this.takesSeveralRows)) return;
    // Where a record takes several rows, a slip in its name splits it in two. Elsewhere a row may be there twice.
    const name = this.names.get(row) ?? "";
    const key = this.isGrouped ? fold(name) : JSON.stringify(row.cells);
    const first = this.firsts.get(key);
    this.firsts.set(key, first ?? name);
    if (first === undefined) return;
    if (this.isGrouped) draft.warn(place, `${quote(name)} was read as another record than ${quote(first)}`, "twin");
    else draft.warn(place, `this row repeats an earlier one, and both were kept as ${field}`);
  }

  read(row: Row, record: Path): void {
    this.reader.read(row, record, this.addEntry !== undefined);
    this.addEntry?.(row, record);
  }

  finish(): void {
    this.reader.finish();
  }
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

/** The names stand under "name", under the kind of record, or else in a first column of words. */
function takeNameColumn(columns: Column[], rows: readonly Row[], list: RecordList): Column | undefined {
  const { draft, field, shape } = list;
  const named = takeColumn(columns, ["name", field, `${field.replace(/s$/, "")} name`]);
  const lists = [...nameListsOf(draft).keys()];
  const first = columns.find(({ header }) => !lists.some((each) => isNamed(header, each)));
  if (named || !first || knownHeaders(list)(first.header)) return named;
  const others = [...(shape.fields?.keys() ?? [])].filter((key) => key !== "name");
  if (slipOf(first.header, others) || cellsOf(first.index, rows).some(isNumeric)) return undefined;
  return columns.splice(columns.indexOf(first), 1)[0];
}
