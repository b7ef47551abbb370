// Series without times go by the order of their rows, which is checked against whatever names or numbers them.

import { columnLetter, filledCells, type Row, textAt, textOf } from "../cells/grid.js";
import { isNumeric } from "../cells/numbers.js";
import { isTotal, isValue } from "../grids/margins.js";
import { quote, refuse } from "../place.js";
import { findName, isNamed, splitUnit } from "../text/names.js";
import type { Choice, Wish } from "./choice.js";
import { cellPlace, type Table } from "./table.js";
import { periodNumber } from "./time-columns.js";

/** In a table of regions by periods, a series is the row that bears its name, without a total at its end. */
export function rowAsTable(table: Table, { column, names }: Wish): Table | undefined {
  const titles = table.labels.map((labels) => labels[0] ?? "");
  const wanted = column === undefined ? names : [column];
  if (isValue(filledCells(table.rows[0])[0]) || wanted.some((name) => findName(titles, name) >= 0)) return undefined;
  const nameOf = (row: Row) => textOf(filledCells(row)[0]);
  const rowsNamed = (name: string) => table.rows.filter((row) => isNamed(splitUnit(nameOf(row)).name, name));
  const [row, second] = wanted.map(rowsNamed).find((found) => found.length > 0) ?? [];
  if (!row) return undefined;
  if (second) refuse({ ...table.place, line: second.line }, `${quote(nameOf(row))} also names row ${row.line}`);
  const first = row.cells.findIndex((cell) => cell !== "") + 1;
  const end = isTotal(titles[titles.length - 1]) ? -1 : undefined;
  // A row of the new table keeps, as its line, the column that it came from.
  const rows = titles.map((title, line) => ({ line, cells: [title, row.cells[line] ?? ""] })).slice(first, end);
  const placeOf = ({ line }: Row) => ({ ...table.place, line: row.line, column: titles[line] || columnLetter(line) });
  return rows.length > 0 ? { ...table, rows, labels: [["period"], [nameOf(row)]], placeOf } : undefined;
}

/** The rows in the order of the scenario's periods, if a column names them. */
export function inOrderOfPeriods(
  table: Table,
  { rows, column: own }: Choice,
  periods: readonly string[],
): Row[] | undefined {
  for (const column of periods.length > 0 ? table.labels.keys() : []) {
    const names = rows.map((row) => textAt(row, column));
    const areNumbers = names.some(isNumeric);
    if (column === own || (areNumbers && column > 0)) continue;
    const found = periods.map((period) => findName(names, period));
    if (!found.includes(-1) && new Set(names).size === names.length) return found.map((index) => rows[index]);
    // With only some of the periods named, counting rows could give a value to the wrong one.
    if (found.includes(-1) && found.some((index) => index >= 0) && !areNumbers)
      refuse(table.place, `has no row for the period ${quote(periods[found.indexOf(-1)])}`);
  }
  return undefined;
}

/** Numbered rows must count up, and may start again for each day; or they count down. */
export function inOrderOfNumbers(table: Table, rows: readonly Row[], column: number): readonly Row[] {
  const numbers = rows.map((row) => periodNumber(table, row, column));
  if (numbers.every((number, index) => number === numbers[0] - index)) return rows.toReversed();
  const follows = (number: number, last: number) => number === last + 1 || (number <= 1 && number < last);
  const odd = numbers.findIndex((number, index) => index > 0 && !follows(number, numbers[index - 1]));
  if (odd < 0) return rows;
  const last = numbers[odd - 1];
  return refuse(cellPlace(table, rows[odd], column), `period ${last + 1} should come here, after ${last}`);
}
