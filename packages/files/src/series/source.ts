import { filledCells } from "../cells/grid.js";
import type { Draft } from "../draft.js";
import { isTotal, keptTotal } from "../grids/margins.js";
import { nameListsOf } from "../name-lists.js";
import type { Place } from "../place.js";
import type { Settings } from "../reference.js";
import { type Choice, chooseSeries, type Wish } from "./choice.js";
import { daysOf } from "./horizon.js";
import { type Reading, readerOf } from "./readings.js";
import { inOrderOfNumbers, inOrderOfPeriods, rowAsTable } from "./row-order.js";
import { cellPlace, type Table } from "./table.js";
import { findTimeColumns } from "./time-columns.js";
import { type Timeline, timelineOf } from "./timeline.js";

/** A series without times: one value a row. */
export interface Sequence {
  readonly kind: "undated";
  readonly readings: readonly Reading[];
  readonly place: Place;
}

export type Source = Timeline | Sequence;

export function sourceOf(whole: Table, given: Settings, wish: Wish, draft: Draft): Source {
  const table = rowAsTable(whole, wish) ?? whole;
  const warn = (place: Place, message: string) => draft.warn(place, message);
  const choice = chooseSeries(table, table === whole ? wish : { ...wish, column: undefined }, warn);
  return chosenSource(table, choice, given, wish, draft);
}

export function chosenSource(table: Table, choice: Choice, given: Settings, wish: Wish, draft: Draft): Source {
  const settings = { ...table.implied, ...given };
  const columns = findTimeColumns(table);
  const warn = (place: Place, message: string) => draft.warn(place, message);
  const read = readerOf(table, choice, settings, wish, warn);
  const byName = inOrderOfPeriods(table, choice, nameListsOf(draft).get("periods") ?? []);
  if (!byName && (columns.date ?? columns.time) !== undefined)
    return timelineOf({ table, rows: choice.rows, columns, settings, days: daysOf(given, table.place), read, warn });

  const rows =
    byName ?? (columns.ordinal === undefined ? choice.rows : inOrderOfNumbers(table, choice.rows, columns.ordinal));
  // With one column, an empty row looks the same as a period without a value.
  const lines = [table.headerLine ?? rows[0].line - 1, ...rows.map(({ line }) => line)];
  const beforeEmpty = table.labels.length === 1 ? lines.find((line, index) => lines[index + 1] > line + 1) : undefined;
  if (beforeEmpty !== undefined)
    warn({ ...table.place, line: beforeEmpty + 1 }, "this empty row was left out; if it is a period, give it a value");
  const subtotal = byName ? undefined : rows.find((row) => isTotal(filledCells(row)[0]));
  if (subtotal) warn(cellPlace(table, subtotal, choice.column), keptTotal("period"));
  return { kind: "undated", readings: rows.map(read), place: table.place };
}
