import type { Draft } from "../draft.js";
import type { Shelf } from "../grids/shelf.js";
import { readTable } from "../markets/exports.js";
import { type Place, refuse } from "../place.js";
import type { Settings } from "../reference.js";
import { chooseSeries, type Wish } from "./choice.js";
import { type Reading, readerOf } from "./readings.js";
import { inOrderOfNumbers, inOrderOfPeriods, rowAsTable } from "./row-order.js";
import type { Table } from "./table.js";
import { findTimeColumns } from "./time-columns.js";
import { type Span, type Timeline, timelineOf } from "./timeline.js";

/** A series without times: one value a row. */
export interface Sequence {
  readonly kind: "undated";
  readonly readings: readonly Reading[];
  readonly place: Place;
}

export type Source = Timeline | Sequence;

export async function readSource(
  shelf: Shelf,
  files: readonly string[],
  settings: Settings,
  wish: Wish,
  draft: Draft,
): Promise<Source> {
  const sources: Source[] = [];
  for (const file of files)
    sources.push(sourceOf(await readTable(shelf, file, settings, wish.names[0]), settings, wish, draft));
  return sources.length === 1 ? sources[0] : joined(sources);
}

export function sourceOf(whole: Table, given: Settings, wish: Wish, draft: Draft): Source {
  const table = rowAsTable(whole, wish) ?? whole;
  const settings = { ...table.implied, ...given };
  const columns = findTimeColumns(table);
  const choice = chooseSeries(table, columns.all, table === whole ? wish : { ...wish, column: undefined });
  const read = readerOf(table, choice, settings, wish.isPrice);
  const warn = (place: Place, message: string) => draft.warn(place, message);
  const byName = inOrderOfPeriods(table, choice, draft.nameLists().get("periods") ?? []);
  if (!byName && (columns.date ?? columns.time) !== undefined)
    return timelineOf({ table, rows: choice.rows, columns, settings, read, warn });

  const rows =
    byName ?? (columns.ordinal === undefined ? choice.rows : inOrderOfNumbers(table, choice.rows, columns.ordinal));
  // With one column, an empty row looks the same as a period without a value.
  const lines = [table.headerLine ?? rows[0].line - 1, ...rows.map(({ line }) => line)];
  const beforeEmpty = table.labels.length === 1 ? lines.find((line, index) => lines[index + 1] > line + 1) : undefined;
  if (beforeEmpty !== undefined)
    warn({ ...table.place, line: beforeEmpty + 1 }, "this empty row was left out; if it is a period, give it a value");
  return { kind: "undated", readings: rows.map(read), place: table.place };
}

/** Dated files go together by time, and may repeat one another. Others follow in the order given. */
function joined(sources: readonly Source[]): Source {
  const [first] = sources;
  const place = { file: `${first.place.file} and ${sources.length - 1} more` };
  const odd = sources.find(({ kind }) => kind !== first.kind);
  if (odd) {
    const isZone = [odd, first].every(({ kind }) => kind === "zoned" || kind === "local");
    refuse(
      odd.place,
      `cannot be joined to ${first.place.file}: only one has ${isZone ? "a time zone; set timeZone" : "dates"}`,
    );
  }
  const spans = sources.flatMap((source) => (source.kind === "undated" ? [] : source.spans));
  if (first.kind === "undated" || first.kind === "daily") {
    if (first.kind === "daily")
      refuse(first.place, "has times of day but no dates, so it cannot be joined to other files");
    return {
      kind: "undated",
      place,
      readings: sources.flatMap((source) => (source.kind === "undated" ? source.readings : [])),
    };
  }
  const kept: Span[] = [];
  for (const span of spans.sort((a, b) => a.start - b.start)) {
    const last = kept.at(-1);
    if (!last || !isRepeat(last, span)) kept.push(span);
    else if (last.reading.isBlank) kept[kept.length - 1] = span;
  }
  return { ...first, place, spans: kept };
}

/** Two downloads of the same period, of which the earlier may have come before the price did. */
function isRepeat(one: Span, other: Span): boolean {
  if (one.start !== other.start || one.minutes !== other.minutes) return false;
  const [a, b] = [one.reading, other.reading];
  const when = () => "a period that two files give";
  return a.place().file !== b.place().file && (a.isBlank || b.isBlank || a.value(when) === b.value(when));
}
