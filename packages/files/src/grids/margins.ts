// What people put round a table: titles and export details above, units under the header, totals below.

import { type Cell, cellAt, filledCells, type Grid, type Row, textAt, textOf, widthOf } from "../cells/grid.js";
import { isBlank, isNumeric } from "../cells/numbers.js";
import { parseInterval } from "../cells/stamps.js";
import { refuse } from "../place.js";
import { splitUnit } from "../text/names.js";

/** Titles and export details take no more rows than this. */
export const MOST_ROWS_ABOVE = 40;

const MEASURE = /^([^/]{1,12}\/[^/]{1,12}|[%€$£]|[kMG]?Wh?|k?[gt]|h?m[³3]|h|EUR|USD)$/i;
/** What a row of units has over a column that takes none, or any unit in brackets. */
const FILLER = /^([([].*[)\]]|-|units?|text|name)$/i;
const TOTAL = /^((grand |sub)?totals?|sum|summe|gesamt|insgesamt|totale|totaal|suma|soma|somme):?$/i;

export function isValue(cell: Cell): boolean {
  return typeof cell !== "string" || isNumeric(cell) || parseInterval(cell) !== undefined;
}

export function isUnitsRow(row: Row): boolean {
  const cells = filledCells(row);
  const isUnit = (cell: Cell) =>
    !isValue(cell) &&
    !textOf(cell).startsWith('"') &&
    [MEASURE, FILLER].some((unit) => unit.test(textOf(cell))) &&
    (cell === "-" || !isBlank(cell));
  return cells.every(isUnit) && (row.cells.length > 1 || !isBlank(cells[0]));
}

/** The rows without one of units at their top. A name such as "Sow/Piglet" is no unit: it stands over no numbers. */
export function withoutUnits(rows: readonly Row[]): readonly Row[] {
  const [first, ...rest] = rows;
  if (rest.length === 0 || !isUnitsRow(first)) return rows;
  const isOverNumbers = (column: number) =>
    rest.some((row) => isNumeric(cellAt(row, column))) && (column > 0 || rest.every((row) => isValue(cellAt(row, 0))));
  const measures = first.cells.some((cell, column) => cell !== "" && isOverNumbers(column));
  return !measures && MEASURE.test(textAt(first, 0)) ? rows : rest;
}

/** Whether a cell labels the sum of others. In quotes, it never does. */
export function isTotal(cell: Cell): boolean {
  return typeof cell === "string" && TOTAL.test(cell);
}

export function isLabelledTotal(row: Row): boolean {
  return row.cells.some(isTotal);
}

/** The warning for a row that is labelled as a total, and was read as one more of its table's kind. */
export function keptTotal(kind: string): string {
  return `this row was read as a ${kind}; if it is a total, delete it, and if not, put its name in double quotes`;
}

/** Files that were pasted one under another repeat their header. */
export function repeats(row: Row, header: Row): boolean {
  return row.cells[0] === header.cells[0] && `${row.cells}` === `${header.cells}`;
}

/** With commas between cells, a decimal comma splits a number in two and pushes the rest of its row along. */
export function checkWidth({ place, separator }: Grid, rows: readonly Row[], width: number): void {
  const long = separator === "," && width > 0 ? rows.find(({ cells }) => cells.length > width) : undefined;
  const fix = "put quotes round a number or name that holds a comma, or give every column a header";
  if (long) refuse({ ...place, line: long.line }, `has ${long.cells.length} cells under ${width} headers; ${fix}`);
}

/** The rows of labels that stand right above a table of series, as a range; an empty one when it has no header. */
export function findLabels(rows: readonly Row[]): [start: number, end: number] {
  const top = rows.slice(0, MOST_ROWS_ABOVE);
  const isWide = top.some((row) => filledCells(row).length > 1 && isValue(filledCells(row)[0]));
  // A date on a row of its own is part of a title.
  const isTitle = (row: Row) =>
    isWide && filledCells(row).length === 1 && top.slice(top.indexOf(row), top.indexOf(row) + 6).some(isLabels);
  const firstValue = top.findIndex((row) => isValue(filledCells(row)[0]) && !isTitle(row));
  const opening = firstValue < 0 ? top.length : firstValue;
  let labels: [number, number] = [0, 0];
  for (let start = 0; start < opening; start++) {
    if (!isLabels(top[start])) continue;
    const isApart = start === 0 || top[start].line > top[start - 1].line + 1;
    let end = start + 1;
    while (end < opening && top[end].line === top[end - 1].line + 1 && continuesLabels(top[end], top[end - 1], isWide))
      end++;
    // Amid rows such as "January, 80", a row of words is a bad value and no new header.
    const opensTable = (isWide && end === firstValue) || widthOf(top.slice(start, end)) > widthOf(top.slice(0, start));
    if (isApart || opensTable) labels = [start, end];
    start = end - 1;
  }
  return labels;
}

/** A row of words. A lone "n/a" is a missing value, and numbers may head columns beside a word like "hour". */
function isLabels(row: Row): boolean {
  const [first, ...others] = filledCells(row);
  if (isValue(first) || [first, ...others].every(isBlank)) return false;
  const headsTimes = /^(hour|period|month|day|date|time|week)s?$/i.test(String(first));
  return headsTimes || !others.some(isValue);
}

/** A first row of data with a word for its number must not pass for more of the header, or it would be lost. */
function continuesLabels(row: Row, above: Row, isWide: boolean): boolean {
  if (isUnitsRow(row)) return true;
  if (!isLabels(row)) return false;
  if (isWide || row.cells[0] === "" || filledCells(row).length > filledCells(above).length) return true;
  const isUnderTitle = above.cells.length === 1 && /\s/.test(splitUnit(textAt(above, 0)).name);
  return isUnderTitle && !/\d|^[-+]?inf(inity)?$/i.test(splitUnit(textAt(row, 0)).name);
}
