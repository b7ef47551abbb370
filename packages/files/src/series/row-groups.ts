// A table may hold several series in one column, with a row for each zone or node at each time.
import { cellAt, type Row, textAt } from "../cells/grid.js";
import { isBlank, isNumeric } from "../cells/numbers.js";
import { fold } from "../text/names.js";
import type { Table } from "./table.js";

export interface RowGroup {
  /** Its whole name, and then what each of the key columns calls it. */
  readonly names: readonly string[];
  readonly rows: readonly Row[];
}

/** ENTSO-E's new export has the zone in a column, and for some zones the rows of two auctions. */
const ZONE = /^((price|bidding|delivery|market) ?)?(area|zone|country|sequence)$/i;
const NODE = /^(p?node|hub|region|location|bus|settlementpoint|pt)(name|id)?$/;

/** The rows of each series, and the columns that tell them apart. */
export function rowGroups(table: Table, timeColumns: readonly number[]): { keys: number[]; groups: RowGroup[] } {
  const { rows, labels } = table;
  const others = [...labels.keys()].filter((column) => !timeColumns.includes(column));
  const isNode = (column: number) => labels[column].some((label) => NODE.test(fold(label)));
  const isWords = (column: number) => !isBlank(cellAt(rows[0], column)) && !isNumeric(cellAt(rows[0], column));
  const varies = (column: number, among: readonly Row[]) =>
    among.some((row) => cellAt(row, column) !== cellAt(among[0], column));
  const together = rowsAtFirstTime(rows, timeColumns);
  const keys = others.filter(
    (column) =>
      labels[column].some((label) => ZONE.test(label) || /^future$/i.test(label)) ||
      (isNode(column) && isWords(column) && !varies(column, rows)) ||
      ((isNode(column) || isWords(column)) && varies(column, together)),
  );
  if (keys.length === 0) return { keys, groups: [{ names: [""], rows }] };
  const groups = new Map<string, { names: string[]; rows: Row[] }>();
  for (const row of rows) {
    const parts = keys.map((column) => textAt(row, column).replace(/^BZN\||^Without Sequence$|^Sequence (?=Seq)/i, ""));
    const name = parts.join(" ").trim();
    if (groups.get(name)?.rows.push(row)) continue;
    // A zone with two auctions is no name for either.
    const isZone = keys.every((column) => labels[column].some((label) => ZONE.test(label)));
    groups.set(name, { names: isZone ? [name] : [name, ...parts], rows: [row] });
  }
  return { keys, groups: [...groups.values()] };
}

/** The rows that share the first row's time, if most times have several. */
function rowsAtFirstTime(rows: readonly Row[], timeColumns: readonly number[]): readonly Row[] {
  const timeOf = (row: Row) => timeColumns.map((column) => textAt(row, column)).join();
  const isStamped = timeColumns.some(
    (column) => !isNumeric(cellAt(rows[0], column)) || Number(cellAt(rows[0], column)) > 9999,
  );
  if (!isStamped) return [];
  const times = rows.map(timeOf);
  return 1.5 * new Set(times).size <= rows.length ? rows.filter((_, index) => times[index] === times[0]) : [];
}
