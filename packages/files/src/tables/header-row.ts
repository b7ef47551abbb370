// Where the header of a table of records stands, and what is written over each column.

import { type Cell, cellAt, columnLetter, filledCells, type Grid, type Row, textAt, widthOf } from "../cells/grid.js";
import { isNumeric } from "../cells/numbers.js";
import { checkWidth, isUnitsRow, MOST_ROWS_ABOVE, repeats } from "../grids/margins.js";
import type { Place, Warn } from "../place.js";
import { isNamed } from "../text/names.js";

export interface Column {
  readonly index: number;
  readonly header: string;
  /** The label over this and the neighbouring headers. */
  readonly group: string;
  readonly place: Place;
  /** The header in the file, if the `columns` setting put a field in its place. */
  readonly written?: string;
}

export function isRemark(header: string): boolean {
  return /^(#|(notes?|comments?|remarks?|description|source)$)/i.test(header);
}

/** Parts a table into its columns and the rows under the header. Columns of remarks are left out, unless known. */
export function splitTable(
  grid: Grid,
  isKnown: (header: string) => boolean,
  warn?: Warn,
): { columns: Column[]; rows: Row[] } {
  if (grid.rows.length === 0) return { columns: [], rows: [] };
  const best = bestHeader(grid.rows, isKnown);
  const hasTwoRows = completes(grid.rows[best + 1], grid.rows[best], isKnown);
  const at = hasTwoRows ? best + 1 : best;
  const header = grid.rows[at];
  const above = grid.rows[at - 1]?.line === header.line - 1 ? grid.rows[at - 1] : undefined;
  const rows = grid.rows.slice(at + 1).filter((row) => !repeats(row, header));
  const isData = (row: Row) =>
    filledCells(row).length >= filledCells(header).length && row.cells.filter(isNumeric).length > 1;
  for (const { line } of grid.rows.slice(0, best).filter(isData))
    warn?.({ ...grid.place, line }, `this row stands above the header in row ${header.line}, and was left out`);
  checkWidth(grid, rows, widthOf(grid.rows.slice(best, at + 1)));
  const columns = Array.from({ length: widthOf([header, ...rows]) }, (_, index): Column => {
    const text = (textAt(header, index) || textAt(grid.rows[best], index)).replace(/[ \t\n]+/g, " ");
    const place = { ...grid.place, line: header.line, column: text || columnLetter(index) };
    return { index, header: text, group: above ? groupAt(above, index) : "", place };
  });
  const isUsed = ({ index, header }: Column) =>
    (!isRemark(header) || isKnown(header)) && (header !== "" || cellsOf(index, rows).length > 0);
  return { columns: columns.filter(isUsed), rows };
}

/** The first row with the most known headers. A title may hold a known word too, but the header is fuller. */
function bestHeader(rows: readonly Row[], isKnown: (header: string) => boolean): number {
  const scores = rows.slice(0, MOST_ROWS_ABOVE).map((row) => {
    const words = filledCells(row).filter((cell) => typeof cell === "string" && !isNumeric(cell));
    return words.filter((word) => isKnown(String(word))).length + words.length / (words.length + 2);
  });
  const best = scores.indexOf(Math.max(...scores));
  // Records may be named like fields, but no title is a row of words as full as the header.
  const [first, fullest] = [filledCells(rows[0]), filledCells(rows[best])];
  const isWords = first.every((cell) => typeof cell === "string" && !isNumeric(cell));
  const isPair = first.length === 2 && rows[1]?.line !== rows[0].line + 1;
  return isWords && isKnown(String(first[0])) && first.length >= fullest.length && first.length > 1 && !isPair
    ? 0
    : best;
}

/** Whether a row is the lower half of a header, with "idle" and "per kWh" under "gas". */
function completes(row: Row | undefined, upper: Row, isKnown: (header: string) => boolean): boolean {
  if (row?.line !== upper.line + 1 || isUnitsRow(row) || row.cells.some(isNumeric)) return false;
  const fits = (cell: Cell, index: number) =>
    cell === "" || cell === upper.cells[index] || isKnown(`${groupAt(upper, index)}.${cell}`);
  return row.cells.every(fits);
}

/** A label holds for the columns to its right, up to the next label. */
function groupAt(labels: Row, column: number): string {
  return textAt(
    labels,
    labels.cells.findLastIndex((cell, index) => index <= column && cell !== ""),
  );
}

export function cellsOf(column: number, rows: readonly Row[]): Cell[] {
  return rows.map((row) => cellAt(row, column)).filter((cell) => cell !== "");
}

/** Takes from the columns the first that bears one of these names. */
export function takeColumn(columns: Column[], names: readonly string[]): Column | undefined {
  const at = names.map((name) => columns.findIndex(({ header }) => isNamed(header, name))).find((index) => index >= 0);
  return at === undefined ? undefined : columns.splice(at, 1)[0];
}
