import { isBlank, isNumeric } from "../cells/numbers.js";
import { parseInterval } from "../cells/stamps.js";
import {
  type Cell,
  columnLetter,
  filledCells,
  type Grid,
  isLabelledTotal,
  type Row,
  textAt,
  widthOf,
} from "../grids/grid.js";
import { type Place, refuse } from "../place.js";
import type { Settings } from "../reference.js";

/** Series side by side, one row a period. Every market's export is brought to this form. */
export interface Table extends Grid {
  /** What stands above each column: its title first, then any unit, group or other name. */
  readonly labels: readonly (readonly string[])[];
  /** What the format settles, unless the user says otherwise. */
  readonly implied?: Settings;
  /** Whether the format always covers whole days, so that a day which ends early was cut short. */
  readonly wholeDays?: boolean;
  /** For a table that is laid out otherwise in its file. */
  readonly placeOf?: (row: Row, column: number) => Place;
}

export function titleOf({ labels }: Table, column: number): string {
  return labels[column]?.[0] ?? columnLetter(column);
}

export function cellPlace(table: Table, row: Row, column: number): Place {
  return table.placeOf?.(row, column) ?? { ...table.place, line: row.line, column: titleOf(table, column) };
}

/** Titles and export details take no more rows than this. */
export const MOST_ROWS_ABOVE = 40;

/** Parts a grid into the header and the data, leaving out the titles above and the totals below. */
export function tableOf(grid: Grid): Table {
  const [start, end] = findHeader(grid.rows);
  const above = grid.rows.slice(start, end);
  const header = above.reduce((fullest, row) => (widthIn(row) > widthIn(fullest) ? row : fullest), above[0]);
  const isTitle = (row: Row) => row.line < header.line && widthIn(row) === 1 && row.cells.length <= header.cells.length;
  const isHeaderAgain = (row: Row) =>
    above.some(({ cells }) => cells[0] === row.cells[0] && `${cells}` === `${row.cells}`);
  const rows = grid.rows.slice(end).filter((row) => !isHeaderAgain(row));
  while (rows.length > 0 && isFooter(rows[rows.length - 1], rows[0])) rows.pop();
  if (rows.length === 0) refuse(grid.place, "has no rows of numbers");

  // In a table of one column, only the last label is its header.
  const labelRows = header && widthIn(header) === 1 ? above.slice(-2).sort(unitsLast) : [header, ...above];
  const kept = [...new Set(labelRows)].filter(
    (row) => row && (widthIn(header) === 1 || !isTitle(row) || !row.cells[0]),
  );
  const labels = Array.from({ length: widthOf([...kept, ...rows]) }, (_, column) =>
    kept.map((row) => textAt(row, column)).filter((label) => label !== ""),
  );
  checkWidth(grid, rows, widthOf(kept));
  return { ...grid, rows, labels };
}

/** With commas between cells, a decimal comma splits a number in two and pushes the rest of its row along. */
export function checkWidth({ place, separator }: Grid, rows: readonly Row[], width: number): void {
  const long = separator === "," && width > 0 ? rows.find(({ cells }) => cells.length > width) : undefined;
  const fix = "put quotes round a number or name that holds a comma, or give every column a header";
  if (long) refuse({ ...place, line: long.line }, `has ${long.cells.length} cells under ${width} headers; ${fix}`);
}

function unitsLast(a: Row, b: Row): number {
  const isUnit = (row: Row) => Number(/^[([]|^\S+\/\S+$/.test(textAt(row, row.cells.length - 1)));
  return isUnit(a) - isUnit(b) || b.line - a.line;
}

function widthIn(row: Row): number {
  return filledCells(row).length;
}

function isValue(cell: Cell): boolean {
  return typeof cell !== "string" || isNumeric(cell) || parseInterval(cell) !== undefined;
}

/** A row of words. A lone "n/a" is a missing value, and "2024" may head a column beside a word like "hour". */
function isLabels(row: Row): boolean {
  const [first, ...others] = filledCells(row);
  if (isValue(first) || [first, ...others].every(isBlank)) return false;
  const headsTimes = /^(hour|period|month|day|date|time|week)s?$/i.test(String(first));
  return headsTimes || !others.some(isValue);
}

/** The rows of labels that stand right above the data, as a range; an empty one when there is no header. */
function findHeader(rows: readonly Row[]): [start: number, end: number] {
  const firstValue = rows.findIndex((row, index) => index > MOST_ROWS_ABOVE || isValue(filledCells(row)[0]));
  const opening = firstValue < 0 ? rows.length : firstValue;
  let header: [number, number] = [0, 0];
  for (let start = 0; start < opening; start++) {
    if (!isLabels(rows[start])) continue;
    const isApart = start === 0 || rows[start].line > rows[start - 1].line + 1;
    let end = start + 1;
    while (end < opening && isLabels(rows[end]) && rows[end].line === rows[end - 1].line + 1) end++;
    // Amid rows such as "January, 80", a row of words is a bad value and no new header.
    if (isApart || end === firstValue || widthOf(rows.slice(start, end)) > widthOf(rows.slice(0, start)))
      header = [start, end];
    start = end - 1;
  }
  return header;
}

/** A total, or a remark under a table whose rows have several cells. */
function isFooter(row: Row, first: Row): boolean {
  const [cell, ...others] = filledCells(row);
  const isRemark = others.length === 0 && !/^\d/.test(String(cell)) && !isValue(cell);
  return isLabelledTotal(row) || (isRemark && widthIn(first) > 1 && isValue(filledCells(first)[0]));
}
