// Puts the series that files hold into a scenario. Dated prices set the horizon, and the rest follows it.
import { type Path, withValueAt } from "@kilter/scenario";
import { DAY } from "../cells/calendar.js";
import type { Fields } from "../data.js";
import type { Draft } from "../draft.js";
import { Faults } from "../faults.js";
import { type Place, refuse } from "../place.js";
import type { Settings } from "../reference.js";
import { SET } from "../shape.js";
import { align, type Values } from "./alignment.js";
import { type Days, extentOf, type Horizon, horizonOf, within } from "./horizon.js";
import { checkCurrency, type Reading } from "./readings.js";
import { type Source, sourceOf } from "./source.js";
import { findTimeColumns } from "./time-columns.js";
import { type Timeline, timeText } from "./timeline.js";

/** A field whose numbers come from a file. */
export interface Feed {
  readonly path: Path;
  readonly source: Source;
  readonly settings: Settings;
  readonly days: Days;
  /** Whether the field has a number for each period, and is not some other list. */
  readonly isSeries: boolean;
}

export function isMarket(draft: Draft): boolean {
  return ["prices", "stepMinutes", "times"].every((field) => draft.shape.fields?.has(field));
}

export function isPrices(path: Path): boolean {
  return path.length === 1 && path[0] === "prices";
}

/** The prices that set the horizon: those of a file with times, the scenario's own with `times`, or a future's. */
export function leadingFeed(draft: Draft, feeds: readonly Feed[]): (Feed & { source: Timeline }) | undefined {
  if (!isMarket(draft)) return undefined;
  const isStandIn = ({ path }: Feed) =>
    draft.data.prices === undefined && path.at(-2) === SET && path.at(-1) === "prices";
  const feed = feeds.find(({ path }) => isPrices(path)) ?? ownPrices(draft) ?? feeds.find(isStandIn);
  return feed && feed.source.kind !== "undated" ? { ...feed, source: feed.source } : undefined;
}

function ownPrices(draft: Draft): Feed | undefined {
  const { prices, times } = draft.data;
  if (!Array.isArray(prices) || !Array.isArray(times) || prices.length !== times.length) return undefined;
  const rows = times.map((time, index) => ({ line: index, cells: [String(time), String(prices[index])] }));
  const placeOf = ({ line }: { line: number }, column: number) =>
    draft.locate([column === 0 ? "times" : "prices", line]);
  const table = { place: draft.locate(["prices"]), labels: [["times"], ["prices"]], rows, placeOf };
  if (findTimeColumns(table).date === undefined) return undefined;
  const source = sourceOf(table, { decimal: "." }, { names: ["prices"], isPrice: true }, draft);
  return { path: ["prices"], source, settings: {}, days: {}, isSeries: true };
}

/** The scenario with its feeds filled in, on the horizon if there is one. The draft's own data stays as it is. */
export function filled(draft: Draft, feeds: readonly Feed[], horizon: Horizon | undefined): Fields {
  const faults = new Faults();
  let scenario = draft.data;
  for (const feed of feeds)
    faults.attempt(() => {
      const { values, readings } = valuesOf(feed, horizon, draft);
      checkCurrency(readings);
      const { place } = feed.source;
      scenario = withValueAt(scenario, feed.path, values) as Fields;
      draft.mark(
        feed.path,
        ([index]): Place => readings[Number(index)]?.place() ?? { ...place, column: readings[0]?.place().column },
      );
    });
  faults.throwIfAny();
  if (!horizon) return scenario;

  const stepMinutes = horizon.periods[0].minutes;
  if ((scenario.stepMinutes ?? stepMinutes) !== stepMinutes) {
    const fix = "to plan in other steps, set stepMinutes in the file reference";
    draft.warn(
      draft.locate(["stepMinutes"]),
      `stepMinutes is ${stepMinutes}, as in the prices, and not ${scenario.stepMinutes}; ${fix}`,
    );
  }
  return { ...scenario, stepMinutes, times: horizon.periods.map((period) => timeText(period, horizon.kind)) };
}

function valuesOf(feed: Feed, horizon: Horizon | undefined, draft: Draft): Values {
  const { source, days, isSeries, settings } = feed;
  if (source.kind === "undated") return inOrder(source.readings, (index) => `period ${index + 1}`);
  if (!isMarket(draft)) {
    const spans = within(source, days);
    return inOrder(
      spans.map(({ reading }) => reading),
      (index) => timeText(spans[index], source.kind),
    );
  }
  const step =
    horizon?.periods[0].minutes ?? (Number(draft.data.stepMinutes) > 0 ? Number(draft.data.stepMinutes) : 60);
  const target = horizon && isSeries && fitsOn(feed, source, horizon, draft) ? horizon : horizonOf(source, days, step);
  const aligned = align(source, target);
  if (aligned.isAveraged && settings.stepMinutes === undefined)
    draft.warn(source.place, `${feed.path.at(-1)} was averaged over each period of ${step} minutes`);
  return aligned;
}

/** Whether a series is matched to the horizon by time. If not, its own days are laid over the horizon. */
function fitsOn({ path, days }: Feed, source: Timeline, horizon: Horizon, draft: Draft): boolean {
  if (isPrices(path)) return true;
  if (horizon.kind === "daily") return source.kind === "daily";
  const [first, last] = [horizon.periods[0], horizon.periods[horizon.periods.length - 1]];
  const { from = -Infinity, until = Infinity } = days;
  if (path.at(-2) === SET) {
    // A future is often a day of the past.
    const extent = extentOf(source);
    const [start, end] = [Math.max(from, extent.from), Math.min(until, extent.until)];
    if (source.kind !== "daily" && (start > last.wall || end <= first.wall)) return false;
  }
  if (from > last.wall || until <= first.wall) {
    draft.warn(
      source.place,
      `from and to give ${path.at(-1)} other days than the prices have; they were laid over those`,
    );
    return false;
  }
  if (from > first.wall || until <= last.wall)
    refuse(source.place, `from and to give ${path.at(-1)} only some of the prices' days`);
  if (source.kind !== horizon.kind && source.kind !== "daily" && source.spans[0].minutes < DAY)
    draft.warn(
      source.place,
      `of ${path.at(-1)} and the prices only one has a time zone, so both were read on one clock; set timeZone`,
    );
  return true;
}

function inOrder(readings: readonly Reading[], when: (index: number) => string): Values {
  return { readings, values: readings.map((reading, index) => reading.value(() => when(index))) };
}
