import { columnLetter, filledCells, type Grid, type Row, textAt, textOf, widthOf } from "../cells/grid.js";
import { parseInterval } from "../cells/stamps.js";
import { checkWidth, findLabels, isLabelledTotal, isUnitsRow, isValue, repeats } from "../grids/margins.js";
import { type Place, refuse } from "../place.js";
import type { Settings } from "../reference.js";

/** Series side by side, one row a period. Every market's export is brought to this form. */
export interface Table extends Grid {
  /** What stands above each column: its title first, then any unit, group or other name. */
  readonly labels: readonly (readonly string[])[];
  /** The text above the header, which may hold the unit. */
  readonly caption?: string;
  /** All of the file's rows, where the table is a plain part of them. */
  readonly grid?: Grid;
  /** The line of the last row of labels. */
  readonly headerLine?: number;
  /** What the format settles, unless the user says otherwise. */
  readonly implied?: Settings;
  /** Whether the format always covers whole days, so that a day which ends early was cut short. */
  readonly wholeDays?: boolean;
  /** The length of numbered periods, where the format settles it. */
  readonly periodMinutes?: number;
  /** For a table that is laid out otherwise in its file. */
  readonly placeOf?: (row: Row, column: number) => Place;
}

export function titleOf({ labels }: Table, column: number): string {
  return labels[column]?.[0] ?? columnLetter(column);
}

export function cellPlace(table: Table, row: Row, column: number): Place {
  return table.placeOf?.(row, column) ?? { ...table.place, line: row.line, column: titleOf(table, column) };
}

/** Parts a grid into the header and the data, leaving out the titles above and the totals below. */
export function tableOf(grid: Grid): Table {
  const [start, end] = findLabels(grid.rows);
  const block = grid.rows.slice(start, end);
  const rows = grid.rows.slice(end).filter((row) => !block.some((header) => repeats(row, header)));
  while (rows.length > 0 && isFooter(rows[rows.length - 1], rows[0])) rows.pop();
  if (rows.length === 0) refuse(grid.place, "has no rows of numbers");

  const headers = headerRows(block);
  checkWidth(grid, rows, widthOf(headers));
  const labels = Array.from({ length: widthOf([...headers, ...rows]) }, (_, column) =>
    headers.map((row) => textAt(row, column)).filter((label) => label !== ""),
  );
  const caption = grid.rows
    .slice(0, end)
    .flatMap((row) => (headers.includes(row) ? [] : row.cells.map(textOf)))
    .join(" ");
  return { ...grid, grid, rows, labels, caption, headerLine: block.at(-1)?.line };
}

/** The header proper, which is the last of the fullest rows, and then the rows of units or groups round it. */
function headerRows(block: readonly Row[]): Row[] {
  const named = block.filter((row) => !isUnitsRow(row) && (row.cells[0] !== "" || row === block[0]));
  const most = Math.max(...named.map(widthIn));
  const main = named.findLast((row) => widthIn(row) === most) ?? block[0];
  const isTitle = (row: Row) => row.line < main.line && row.cells.length === 1;
  return block.length === 0 ? [] : [main, ...block.filter((row) => row !== main && !isTitle(row))];
}

function widthIn(row: Row): number {
  return filledCells(row).length;
}

/** A total, or a remark under a table whose rows have several cells. */
function isFooter(row: Row, first: Row): boolean {
  const [cell, ...others] = filledCells(row);
  const isRemark = others.length === 0 && !/^\d/.test(String(cell)) && !isValue(cell);
  const isTimed = typeof cell === "string" && parseInterval(cell)?.[0].time !== undefined;
  return (isLabelledTotal(row) && !isTimed) || (isRemark && widthIn(first) > 1 && isValue(filledCells(first)[0]));
}
