import { type Grid, textOf } from "../cells/grid.js";
import type { Settings } from "../reference.js";
import { CENTRAL_EUROPE } from "../series/clock.js";
import { type Table, tableOf } from "../series/table.js";
import type { Shelf } from "../shelf.js";
import { findName } from "../text/names.js";
import { dayRowsTable } from "./day-rows.js";
import { jsonTable } from "./json-prices.js";
import { omieMarginalTable, omieReportTable } from "./omie.js";

/** Any file of series as a table, with what its market's format settles. */
export async function readTable(shelf: Shelf, file: string, settings: Settings, field: string): Promise<Table> {
  const contents = await shelf.open(file, settings.encoding);
  if ("text" in contents && isJson(contents.text)) return jsonTable(contents.text, file);
  const grid = await shelf.grid(file, settings, field);
  if (!tables.has(grid)) tables.set(grid, gridTable(grid));
  const table = tables.get(grid) as Table;
  // One period of each day is a series too.
  const isPeriod = table.wholeDays && findName(grid.rows[0].cells.map(textOf), settings.column ?? "") > 0;
  return isPeriod && dayRowsTable(grid) ? tableOf(grid) : table;
}

export function isJson(text: string): boolean {
  return /^\s*(\{|\[\s*[-\d{"\]])/.test(text);
}

/** Many series may come from one sheet. */
const tables = new WeakMap<Grid, Table>();

function gridTable(grid: Grid): Table {
  const rearranged = omieMarginalTable(grid) ?? omieReportTable(grid) ?? dayRowsTable(grid);
  if (rearranged) return rearranged;
  const table = tableOf(grid);
  const titles = table.labels.map((labels) => labels.join(" "));
  if (titles.some((title) => /\bMTU\b/i.test(title))) return entsoeTable(table);
  if (titles.some((title) => /^settlement.?period/i.test(title)) && titles.some((title) => /£|GBP/.test(title)))
    return { ...table, implied: { timeZone: "Europe/London", dateOrder: "dmy" }, periodMinutes: 30 };
  const isSmard = titles.some((title) => /\[(€|Euro?)\/MWh\].*(aufl.sung|resolution)|^Datum von$/i.test(title));
  return isSmard ? { ...table, implied: { timeZone: CENTRAL_EUROPE } } : table;
}

/** The old export names its zone in a header of its own, over no data. */
function entsoeTable(table: Table): Table {
  const zone = table.labels.flat().filter((label) => /^(BZN|CTA|CTY|MBA)\|/i.test(label));
  const labels = table.labels.map((own) => (zone.length === 1 && /price/i.test(`${own}`) ? [...own, ...zone] : own));
  return { ...table, labels, implied: { dateOrder: "dmy" } };
}
