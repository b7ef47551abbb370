import { InputError } from "@kilter/scenario";
import { DAY, dateText } from "./cells/calendar.js";
import type { Draft } from "./draft.js";
import { type Loaded, loadedOf } from "./load.js";
import { type LoadOptions, openScenario } from "./opening.js";
import { refuse } from "./place.js";
import { readReferences } from "./resolution.js";
import { type Feed, filled, isMarket, isPrices, leadingFeed } from "./series/filling.js";
import { daysOf, extentOf, horizonOf, within } from "./series/horizon.js";
import { withProfiles } from "./series/profiles.js";
import { Shelf } from "./shelf.js";
import { folderOf } from "./sources/paths.js";

export interface DaysOptions extends LoadOptions {
  /** The first and the last day, as 2025-03-31. By default, those of the scenario's prices. */
  readonly from?: string;
  readonly to?: string;
  /** Prices in place of the scenario's. The path goes from the working folder. */
  readonly prices?: { readonly file: string | readonly string[]; readonly column?: string };
}

/** A day whose files have a gap comes with the error, so that the other days can still be planned. */
export type Day =
  | { readonly date: string; readonly scenario: Record<string, unknown> }
  | { readonly date: string; readonly error: InputError };

export interface LoadedDays extends Loaded {
  readonly days: readonly Day[];
}

/** Reads a scenario with dated prices once, and gives a scenario for each day. */
export async function loadDays(file: string, options: DaysOptions): Promise<LoadedDays> {
  const shelf = new Shelf(options);
  const opening = await openScenario(file, shelf, options);
  const { draft, planner } = opening;
  if (!isMarket(draft)) refuse({ file }, `${planner.name} plans without market prices, so it cannot go day by day`);
  if (options.prices) replacePrices(draft, options.prices);
  const feeds = await readReferences(
    draft,
    shelf,
    (path) => (options.prices && isPrices(path) ? "" : folderOf(file)),
    true,
  );
  const prices = leadingFeed(draft, feeds);
  if (!prices || prices.source.kind === "daily")
    refuse(draft.locate(["prices"]), "prices: needs dates to go day by day; take them from a price file");

  const { source, settings } = prices;
  const [given, extent] = [daysOf({ from: options.from, to: options.to }, {}), extentOf(source)];
  const range = { from: given.from ?? prices.days.from, until: given.until ?? prices.days.until };
  within(source, range);
  // Days beyond the file are rows that say so, but a mistyped year should not make thousands of them.
  const from = Math.max(range.from ?? extent.from, extent.from - 366 * DAY);
  const until = Math.min(range.until ?? extent.until, extent.until + 366 * DAY);
  const all: Feed[] = [prices, ...feeds.filter(({ path }) => !isPrices(path))];
  const days: Day[] = [];
  for (let midnight = from; midnight < until; midnight += DAY) {
    const date = dateText(midnight);
    try {
      const horizon = horizonOf(source, { from: midnight, until: midnight + DAY }, settings.stepMinutes);
      days.push({ date, scenario: withProfiles(filled(draft, all, horizon), draft, all, horizon) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      days.push({ date, error });
    }
  }
  const [first] = days;
  if (days.every((day) => "error" in day) && "error" in first) throw first.error;
  // The cells that were marked are those of the last day alone.
  for (const { path, source } of all) draft.mark(path, () => source.place);
  return { days, ...loadedOf(opening, shelf) };
}

function replacePrices({ data }: Draft, { file, column }: NonNullable<DaysOptions["prices"]>): void {
  data.prices = { file: [file].flat(), ...(column !== undefined && { column }) };
  delete data.times;
  delete data.stepMinutes;
}
