// Prices in JSON. The markets that are known give times in UTC, but their day runs from midnight in Central Europe.

import { valueAt } from "@kilter/scenario";
import type { Cell, Row } from "../cells/grid.js";
import { type Fields, isFields } from "../data.js";
import { parseJson } from "../documents/json.js";
import { refuse } from "../place.js";
import { CENTRAL_EUROPE } from "../series/clock.js";
import type { Table } from "../series/table.js";

type Columns = Pick<Table, "labels"> & {
  readonly rows: readonly unknown[][];
  readonly list: string;
  readonly isCentral?: boolean;
};

export function jsonTable(text: string, file: string): Table {
  const { data, locate } = parseJson(text, file);
  const columns = nordPool(data) ?? energyCharts(data) ?? plainList(data) ?? listOfRecords(data);
  if (!columns)
    refuse({ file }, "is JSON, but neither a list of numbers or records, nor prices from Nord Pool or energy-charts");
  if (columns.rows.length === 0) refuse({ file }, "has no prices");
  const { labels, list, isCentral = true } = columns;
  const rows = columns.rows.map((values, index): Row => ({ line: index + 1, cells: values.map(cellOf) }));
  const placeOf = ({ line }: Row) => locate(list === "" ? [line - 1] : [list, line - 1]);
  return { place: { file }, rows, labels, implied: isCentral ? { timeZone: CENTRAL_EUROPE } : {}, placeOf };
}

function cellOf(value: unknown): Cell {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  return typeof value === "string" ? value : value === null || value === undefined ? "" : JSON.stringify(value);
}

/** Area prices, price indices and the system price each have a list of their own name. */
function nordPool(data: unknown): Columns | undefined {
  const list = ["multiAreaEntries", "multiIndexEntries", "systemPriceEntries"].find((key) =>
    Array.isArray(valueAt(data, [key])),
  );
  if (list === undefined) return undefined;
  const entries = valueAt(data, [list]) as unknown[];
  const prices = entries.map((entry) => valueAt(entry, ["entryPerArea"]) ?? { SYS: valueAt(entry, ["price"]) });
  const areas = [...new Set(prices.flatMap((byArea) => (isFields(byArea) ? Object.keys(byArea) : [])))];
  const unit = `${cellOf(valueAt(data, ["currency"]))}/MWh`;
  return {
    list,
    labels: [["start"], ["end"], ...areas.map((area) => [area, unit])],
    rows: entries.map((entry, index) => [
      valueAt(entry, ["deliveryStart"]),
      valueAt(entry, ["deliveryEnd"]),
      ...areas.map((area) => valueAt(prices[index], [area])),
    ]),
  };
}

function energyCharts(data: unknown): Columns | undefined {
  const [times, prices] = [valueAt(data, ["unix_seconds"]), valueAt(data, ["price"])];
  if (!Array.isArray(times) || !Array.isArray(prices)) return undefined;
  const labels = [["time"], ["price", String(cellOf(valueAt(data, ["unit"])))]];
  return { list: "price", labels, rows: times.map((time, index) => [time, prices[index]]) };
}

function plainList(data: unknown): Columns | undefined {
  if (!Array.isArray(data) || data.some((value) => typeof value === "object" && value !== null)) return undefined;
  return { list: "", labels: [["value"]], rows: data.map((value) => [value]) };
}

/** The only list of records, as aWATTar and most other services give it: each key is a column. */
function listOfRecords(data: unknown): Columns | undefined {
  const lists = (isFields(data) ? Object.entries(data) : [["", data] as const]).filter(
    (entry): entry is [string, Fields[]] => Array.isArray(entry[1]) && entry[1].length > 0 && entry[1].every(isFields),
  );
  if (lists.length !== 1) return undefined;
  const [[list, records]] = lists;
  const keys = [...new Set(records.flatMap(Object.keys))];
  const rows = records.map((record) => keys.map((key) => valueAt(record, [key])));
  return { list, labels: keys.map((key) => [key]), rows, isCentral: keys.includes("marketprice") };
}
