import { isNumeric } from "../cells/numbers.js";
import type { Draft } from "../draft.js";
import { columnLetter, filledCells, type Row, textAt, textOf } from "../grids/grid.js";
import type { Shelf } from "../grids/shelf.js";
import { readTable } from "../markets/exports.js";
import { type Place, quote, refuse } from "../place.js";
import type { Settings } from "../reference.js";
import { findName } from "../text/names.js";
import { chooseSeries, type Wish } from "./choice.js";
import { type Reading, readerOf } from "./readings.js";
import { cellPlace, type Table } from "./table.js";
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
  const byName = inOrderOfPeriods(table, choice.rows, draft.nameLists().get("periods") ?? []);
  if (!byName && (columns.date ?? columns.time) !== undefined)
    return timelineOf({ table, rows: choice.rows, columns, settings, read, warn });

  const rows =
    byName ?? (columns.ordinal === undefined ? choice.rows : checkNumbering(table, choice.rows, columns.ordinal));
  const afterEmpty = rows.find((row, index) => index > 0 && row.line > rows[index - 1].line + 1);
  if (afterEmpty && table.labels.length === 1)
    warn(
      { ...table.place, line: afterEmpty.line - 1 },
      "this empty row was left out; if it is a period, give it a value",
    );
  return { kind: "undated", readings: rows.map(read), place: table.place };
}

/** In a table of regions by periods, a series is the row that bears its name. */
function rowAsTable(table: Table, { column, names }: Wish): Table | undefined {
  const titles = table.labels.map((labels) => labels[0] ?? "");
  const wanted = column === undefined ? names : [column];
  if (wanted.some((name) => findName(titles, name) >= 0)) return undefined;
  const rowNames = table.rows.map((row) => (isNumeric(filledCells(row)[0]) ? "" : textOf(filledCells(row)[0])));
  const index = wanted.map((name) => findName(rowNames, name)).find((found) => found >= 0);
  if (index === undefined) return undefined;
  const row = table.rows[index];
  if (rowNames.lastIndexOf(rowNames[index]) !== index)
    refuse(table.place, `has several rows named ${quote(rowNames[index])}`);
  const first = row.cells.findIndex((cell) => cell !== "") + 1;
  const rows = titles
    .slice(first)
    .map((title, offset) => ({ line: first + offset, cells: [title, row.cells[first + offset] ?? ""] }));
  const placeOf = ({ line }: Row) => ({ ...table.place, line: row.line, column: titles[line] || columnLetter(line) });
  return { ...table, rows, labels: [["period"], [rowNames[index]]], placeOf };
}

/** The rows in the order of the scenario's periods, if a column names each of them once. */
function inOrderOfPeriods(table: Table, rows: readonly Row[], periods: readonly string[]): Row[] | undefined {
  if (periods.length === 0) return undefined;
  for (const column of table.labels.keys()) {
    const names = rows.map((row) => textAt(row, column));
    const found = periods.map((period) => findName(names, period));
    if (!found.includes(-1) && new Set(names).size === names.length && table.labels.length > 1)
      return found.map((index) => rows[index]);
    // Some of the periods, and a row that is none of them: counting rows would give a value to the wrong period.
    if (found.some((index) => index >= 0) && !names.some(isNumeric) && found.includes(-1))
      refuse(table.place, `has no row for the period ${quote(periods[found.indexOf(-1)])}`);
  }
  return undefined;
}

/** Numbered rows must count up, and may start again for each day. */
function checkNumbering(table: Table, rows: readonly Row[], column: number): readonly Row[] {
  const numbers = rows.map((row) => Number(textAt(row, column)));
  if (numbers.length > 1 && numbers.every((number, index) => number === numbers[0] - index)) return rows.toReversed();
  const odd = numbers.findIndex(
    (number, index) => index > 0 && number !== numbers[index - 1] + 1 && (number > 1 || number >= numbers[index - 1]),
  );
  if (odd < 0) return rows;
  return refuse(
    cellPlace(table, rows[odd], column),
    `period ${numbers[odd - 1] + 1} should come here, after ${numbers[odd - 1]}`,
  );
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
