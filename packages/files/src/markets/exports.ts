import type { Grid } from "../cells/grid.js";
import type { Settings } from "../reference.js";
import { CENTRAL_EUROPE } from "../series/clock.js";
import { type Table, tableOf } from "../series/table.js";
import type { Shelf } from "../shelf.js";
import { jsonTable } from "./json-prices.js";
import { omieMarginalTable, omieReportTable } from "./omie.js";

/** Any file of series as a table, with what its market's format settles. */
export async function readTable(shelf: Shelf, file: string, settings: Settings, field: string): Promise<Table> {
  const contents = await shelf.open(file, settings.encoding);
  if ("text" in contents && /^\s*(\{|\[\s*[-\d{"\]])/.test(contents.text)) return jsonTable(contents.text, file);
  const grid = await shelf.grid(file, settings, field);
  const table = tables.get(grid) ?? gridTable(grid);
  tables.set(grid, table);
  return table;
}

/** Many series may come from one sheet. */
const tables = new WeakMap<Grid, Table>();

function gridTable(grid: Grid): Table {
  const omie = omieMarginalTable(grid) ?? omieReportTable(grid);
  if (omie) return omie;
  const table = tableOf(grid);
  const titles = table.labels.map((labels) => labels.join(" "));
  if (titles.some((title) => /\bMTU\b/i.test(title))) return entsoeTable(table);
  const isSmard = titles.some((title) => /\[(€|Euro?)\/MWh\].*(aufl.sung|resolution)|^Datum von$/i.test(title));
  return isSmard ? { ...table, implied: { timeZone: CENTRAL_EUROPE } } : table;
}

/** The old export names its zone in a header of its own, over no data. */
function entsoeTable(table: Table): Table {
  const zone = table.labels.flat().filter((label) => /^(BZN|CTA|CTY|MBA)\|/i.test(label));
  const labels = table.labels.map((own) => (zone.length === 1 && /price/i.test(`${own}`) ? [...own, ...zone] : own));
  return { ...table, labels, implied: { dateOrder: "dmy" } };
}
