import type { Place } from "../place.js";

/** A workbook's cell that is not what it shows. */
export interface MarkedCell {
  readonly shown: string;
  /** 12.5 for a cell that holds 0.125 and shows 12.5%. */
  readonly percent?: number;
  /** Why it has no value. */
  readonly fault?: string;
}

/** Text is trimmed, so an empty cell is "". A workbook's dates come as text, the year first. */
export type Cell = string | number | boolean | MarkedCell;

/** In a file of one column, a row that is there but has no value. */
export const EMPTY_CELL: MarkedCell = { shown: "", fault: "is empty, but needs a value" };

export interface Row {
  /** The row's number as a spreadsheet shows it. */
  readonly line: number;
  /** Up to the last that is filled. */
  readonly cells: readonly Cell[];
}

/** A CSV file or a sheet, without its empty rows. */
export interface Grid {
  readonly place: Place;
  readonly rows: readonly Row[];
  /** What stood between the cells of a text file. */
  readonly separator?: string;
  /** What was assumed of its letters. */
  readonly assumption?: string;
  /** Whether its workbook counts days from 1904, also in cells that are not formatted as dates. */
  readonly from1904?: boolean;
}

export function rowOf(line: number, cells: Cell[]): Row {
  while (cells.at(-1) === "") cells.pop();
  return { line, cells };
}

export function cellAt({ cells }: Row, column: number): Cell {
  return cells[column] ?? "";
}

export function textOf(cell: Cell): string {
  return typeof cell === "object" ? cell.shown : String(cell);
}

export function textAt(row: Row, column: number): string {
  return textOf(cellAt(row, column));
}

export function filledCells({ cells }: Row): Cell[] {
  return cells.filter((cell) => cell !== "");
}

export function widthOf(rows: readonly Row[]): number {
  return rows.reduce((width, { cells }) => Math.max(width, cells.length), 0);
}

/** A, B, … Z, AA, … */
export function columnLetter(column: number): string {
  return (column < 26 ? "" : columnLetter(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}
