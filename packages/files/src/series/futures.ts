// Futures from one table of series: a future a column, or a future a day of a long history.
import { formatList, InputError, type Path, sum, valueAt } from "@kilter/scenario";
import { DAY, dateText, HOUR, startOfDay } from "../cells/calendar.js";
import { cellAt, type Grid, type Row, textOf } from "../cells/grid.js";
import { NumberReader } from "../cells/numbers.js";
import type { Fields } from "../data.js";
import type { Draft } from "../draft.js";
import { MOST_ROWS_ABOVE } from "../grids/margins.js";
import { refuse } from "../place.js";
import type { Reference } from "../reference.js";
import { SET } from "../shape.js";
import { findName, isNamed, splitUnit } from "../text/names.js";
import { align } from "./alignment.js";
import { seriesIn, type Wish } from "./choice.js";
import { checkTimeSettings, wishOf } from "./feeds.js";
import { type Feed, isMarket, isPrices, leadingFeed } from "./filling.js";
import { daysOf, extentOf, horizonOf, within } from "./horizon.js";
import { joined } from "./joining.js";
import { checkCurrency } from "./readings.js";
import { chosenSource, type Source, sourceOf } from "./source.js";
import { type Table, tableOf } from "./table.js";
import { findTimeColumns } from "./time-columns.js";

interface Future {
  readonly name: string;
  readonly probability?: number;
  readonly source: Source;
}

/** The periods that are planned: their length, and when each starts after the first midnight. */
interface Frame {
  readonly step: number;
  readonly starts: readonly number[];
}

const isProbability = (text: string) => /^(probabilit(y|ies)|prob\.?|weights?)$/i.test(splitUnit(text).name);

/** Whether the table has a row a future, as any other list of records would. */
export function listsFutures({ rows }: Grid, reference: Reference, draft: Draft): boolean {
  if ((reference.field ?? reference.each) !== undefined) return false;
  if (reference.columns || reference.join || !isMarket(draft)) return true;
  const isHeader = (text: string, column: number) =>
    isNamed(text, "name") || isNamed(text, "futures") || (column > 0 && isProbability(text));
  return rows.slice(0, MOST_ROWS_ABOVE).some(({ cells }) => cells.map(textOf).some(isHeader));
}

/** Puts the futures into the draft, and gives the series that each sets. `isByDay` if each day is planned alone. */
export function futureFeeds(
  draft: Draft,
  path: Path,
  reference: Reference,
  tables: readonly Table[],
  feeds: readonly Feed[],
  isByDay: boolean,
): Feed[] {
  const place = draft.locate(path);
  const { field = isMarket(draft) ? "prices" : refuse(place, "futures: set field to the series that each replaces") } =
    reference;
  for (const setting of ["columns", "join", "repeats"] as const)
    if (reference[setting]) refuse(place, `futures, ${setting}: is a setting only for a table with a row a future`);
  const wish = {
    ...wishOf(draft, [...path, 0, SET, field], draft.shape, reference),
    names: field.split(".").reverse(),
  };
  const frame = frameOf(draft, feeds, isByDay);
  const isHistory = (reference.each ?? eachOf(draft, tables, reference, wish, frame)) === "day";
  const futures = isHistory
    ? daysAsFutures(draft, joined(tables.map((table) => sourceOf(table, reference, wish, draft))), reference, frame)
    : tables.flatMap((table) => columnsAsFutures(draft, table, reference, wish));
  const listed = futures.map(({ name, probability }) => ({ name, ...(probability !== undefined && { probability }) }));
  (valueAt(draft.data, path.slice(0, -1)) as Fields)[String(path.at(-1))] = listed;
  draft.mark(path, () => tables[0].place);
  const days = isHistory ? {} : daysOf(reference, place);
  return futures.map(({ source }, index) => ({
    path: [...path, index, SET, field],
    source,
    settings: reference,
    days,
    isSeries: true,
  }));
}

function frameOf(draft: Draft, feeds: readonly Feed[], isByDay: boolean): Frame | undefined {
  const evenly = (step: number, length: number) => ({
    step,
    starts: Array.from({ length }, (_, index) => index * step),
  });
  const leading = leadingFeed(draft, feeds);
  if (leading) {
    const { periods } = horizonOf(leading.source, leading.days, leading.settings.stepMinutes);
    const [{ wall: opening, minutes: step }] = periods;
    return isByDay ? evenly(step, DAY / step) : { step, starts: periods.map(({ wall }) => wall - startOfDay(opening)) };
  }
  const own = feeds.find(({ path }) => isPrices(path))?.source;
  const prices = own?.kind === "undated" ? own.readings : draft.data.prices;
  return Array.isArray(prices) ? evenly(Number(draft.data.stepMinutes) || HOUR, prices.length) : undefined;
}

function daysIn(frame: Frame | undefined): number {
  return frame ? Math.ceil((Number(frame.starts.at(-1)) + frame.step) / DAY) : 1;
}

/** A market's export is a history, and so is any table with dates that is at least twice as long as the plan. */
function eachOf(draft: Draft, tables: readonly Table[], reference: Reference, wish: Wish, frame: Frame | undefined) {
  const [table] = tables;
  const [first, second] = seriesIn(table);
  if (!isMarket(draft) || !first || findTimeColumns(table).date === undefined) return "column";
  if (!second || table.implied?.timeZone || table.implied?.dateOrder || reference.column !== undefined) return "day";
  const source = chosenSource(table, first, reference, wish, draft);
  if (source.kind === "undated") return "column";
  const { from, until } = extentOf({ ...source, spans: within(source, daysOf(reference, table.place)) });
  return until - from >= 2 * daysIn(frame) * DAY ? "day" : "column";
}

function columnsAsFutures(draft: Draft, whole: Table, reference: Reference, wish: Wish): Future[] {
  const { table, weights } = withoutProbabilities(whole);
  if (reference.column !== undefined) refuse(table.place, "each column is a future, so set ignore and not column");
  const { ignore = [] } = reference;
  const choices = seriesIn(table).filter(({ labels }) => !labels.some((label) => findName(ignore, label) >= 0));
  if (choices.length === 0) refuse(table.place, "has no column of numbers");
  const numbers = new NumberReader(table, reference.decimal);
  const isLong = new Set(choices.map(({ column }) => column)).size === 1 && choices.length > 1;
  return choices.map((choice) => {
    const name = isLong ? String(choice.labels.at(-1)) : splitUnit(choice.name).name || choice.name;
    const place = { ...table.place, column: choice.name };
    if (/^(mean|average|avg|total|sum|min|max)$/i.test(name))
      draft.warn(place, "this column was read as a future; if it is none, list it under ignore in the file reference");
    const probability = weights && numbers.read(cellAt(weights, choice.column), choice.column);
    if (typeof probability === "string") refuse({ ...place, line: weights?.line }, probability);
    const source = chosenSource(table, choice, reference, wish, draft);
    checkTimeSettings(source, reference);
    return { name, probability, source };
  });
}

/** A row may give each column's probability, above or below its periods. */
function withoutProbabilities(table: Table): { table: Table; weights?: Row } {
  const { grid } = table;
  const weights = grid?.rows.find(({ cells }) => isProbability(textOf(cells[0])));
  return grid && weights
    ? { table: tableOf({ ...grid, rows: grid.rows.filter((row) => row !== weights) }), weights }
    : { table };
}

/** Each future is as many whole days as the plan touches, laid over it by the clock. */
function daysAsFutures(draft: Draft, source: Source, reference: Reference, frame: Frame | undefined): Future[] {
  if (source.kind === "undated" || source.kind === "daily" || !isMarket(draft))
    refuse(source.place, "cannot be cut into days: that needs a column of dates, and a planner with market prices");
  const range = daysOf(reference, source.place);
  const extent = extentOf({ ...source, spans: within(source, range) });
  const stated = reference.stepMinutes ?? (Number(draft.data.stepMinutes) || undefined);
  const step = frame?.step ?? stated ?? horizonOf(source, range).periods[0].minutes;
  if ((reference.stepMinutes ?? step) !== step)
    refuse(source.place, `stepMinutes: the futures follow the prices, whose step is ${step}`);
  if (!frame) draft.data.stepMinutes = step;
  const length = daysIn(frame) * DAY;
  const [futures, leftOut]: [Future[], { date: string; cause: string }[]] = [[], []];
  const until = Math.min(range.until ?? Infinity, extent.until);
  for (let from = Math.max(range.from ?? -Infinity, extent.from); from < until; from += length) {
    const name = dateText(from);
    try {
      if (from + length > until) refuse({}, "the history ends before the plan would");
      const horizon = horizonOf(source, { from, until: from + length }, step);
      if (horizon.periods.length * step !== length) refuse({}, "the clock changes");
      const { values, readings, isAveraged } = align(source, horizon);
      if (isAveraged && !reference.stepMinutes)
        draft.warn(source.place, `the futures were averaged over each period of ${step} minutes`);
      const picks = frame?.starts.map((start) => Math.floor(start / step)) ?? [...values.keys()];
      const picked = picks.map((index) => ({ ...readings[index], value: () => values[index] }));
      futures.push({ name, source: { kind: "undated", readings: picked, place: source.place } });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      leftOut.push({ date: name, cause: error.faults[0].message });
    }
  }
  const causes = formatList(
    leftOut.map(({ date, cause }) => `${date} (${cause})`),
    3,
  );
  if (futures.length === 0) refuse(source.place, `gives no future: ${causes}`);
  checkCurrency(futures.flatMap(({ source: own }) => (own.kind === "undated" ? own.readings : [])));
  if (leftOut.length > 0) draft.warn(source.place, `${leftOut.length} of its futures had to be left out: ${causes}`);
  return futures;
}

/** A scenario without prices of its own, all of whose futures have some, takes their mean. */
export function withMeanPrices(scenario: Fields): Fields {
  const { prices, futures } = scenario;
  if (prices !== undefined || !Array.isArray(futures) || futures.length === 0) return scenario;
  const series = futures.map((future) => valueAt(future, [SET, "prices"]));
  if (!series.every((each): each is number[] => Array.isArray(each))) return scenario;
  const weights = futures.map((future) => Number(valueAt(future, ["probability"]) ?? 1));
  const mean = (period: number) =>
    sum(series.map((each, future) => weights[future] * (each[period] ?? 0))) / sum(weights);
  return { ...scenario, prices: series[0].map((_, period) => Number(mean(period).toPrecision(12))) };
}
