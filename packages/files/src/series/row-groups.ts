// A table may hold several series in one column, with a row for each zone or node at each time.
import { cellAt, type Row, textAt } from "../cells/grid.js";
import { isBlank, isNumeric } from "../cells/numbers.js";
import { fold, likeness } from "../text/names.js";
import type { Table } from "./table.js";

export interface RowGroup {
  /** Its whole name, and then what each of the key columns calls it. */
  readonly names: readonly string[];
  readonly rows: readonly Row[];
}

/** ENTSO-E's new export has the zone in a column, and for some zones the rows of two auctions. */
const ZONE = /^((price|bidding|delivery|market) ?)?(area|zone|country|sequence)$/i;
const NODE = /^(p?node|hub|region|location|bus|settlementpoint|pt)(name|id)?$/;

const SAMPLED_ROWS = 30;

/** The rows of each series, and the columns that tell them apart. */
export function rowGroups(table: Table, timeColumns: readonly number[]): { keys: number[]; groups: RowGroup[] } {
  const { rows, labels } = table;
  const others = [...labels.keys()].filter((column) => !timeColumns.includes(column));
  const isNode = (column: number) => labels[column].some((label) => NODE.test(fold(label)));
  const isWords = (column: number) =>
    !isBlank(cellAt(rows[0], column)) && !rows.slice(0, SAMPLED_ROWS).some((row) => isNumeric(cellAt(row, column)));
  const varies = (column: number, among: readonly Row[]) =>
    among.some((row) => cellAt(row, column) !== cellAt(among[0], column));
  const together = rowsAtOneTime(rows, timeColumns);
  // Numbered hours come again each day, beside any words at all.
  const isStamped = timeColumns.some((column) => !/^\d{1,4}$/.test(textAt(rows[0], column)));
  const keys = others.filter(
    (column) =>
      labels[column].some((label) => ZONE.test(label) || /^future$/i.test(label)) ||
      (isNode(column) && isWords(column) && !varies(column, rows)) ||
      ((isNode(column) || (isStamped && isWords(column))) && varies(column, together)),
  );
  if (keys.length === 0) return { keys, groups: [{ names: [""], rows }] };
  const groups = new Map<string, { names: string[]; rows: Row[] }>();
  const spellings = new Map<string, string>();
  for (const row of rows) {
    const parts = keys.map((column) => textAt(row, column).replace(/^BZN\||^Without Sequence$|^Sequence (?=Seq)/i, ""));
    const name = parts.join(" ").trim();
    const key = spellings.get(name) ?? likeness(name);
    spellings.set(name, key);
    if (groups.get(key)?.rows.push(row)) continue;
    // A zone with two auctions is no name for either.
    const isZone = keys.every((column) => labels[column].some((label) => ZONE.test(label)));
    groups.set(key, { names: isZone ? [name] : [name, ...parts], rows: [row] });
  }
  return { keys, groups: [...groups.values()] };
}

/** The rows of the time that has most, if times have several as a rule. */
function rowsAtOneTime(rows: readonly Row[], timeColumns: readonly number[]): readonly Row[] {
  const byTime = new Map<string, Row[]>();
  for (const row of timeColumns.length > 0 ? rows : []) {
    const time = timeColumns.map((column) => textAt(row, column)).join();
    if (!byTime.get(time)?.push(row)) byTime.set(time, [row]);
  }
  const groups = 1.5 * byTime.size <= rows.length ? [...byTime.values()] : [];
  return groups.reduce((most, group) => (group.length > most.length ? group : most), []);
}
