import type { Fault } from "@kilter/core";
import { checkSeries } from "./rules.js";

/** A scenario with `marketFields`. */
export interface MarketScenario {
  readonly prices: readonly number[];
  readonly stepMinutes?: number;
  readonly times?: readonly string[];
}

export interface Horizon {
  readonly periods: number;
  /** The length of one period. */
  readonly hours: number;
  /** How a sentence names a period: "period 3", with its time when the scenario has one. */
  name(period: number): string;
  /** How a table or an axis heads each period: its time, or its number. */
  labels(): string[];
}

export function horizonOf({ prices, stepMinutes = 60, times }: MarketScenario): Horizon {
  return {
    periods: prices.length,
    hours: stepMinutes / 60,
    name: (period) => (times ? `period ${period + 1} (${times[period]})` : `period ${period + 1}`),
    labels: () => prices.map((_, period) => times?.[period] ?? `${period + 1}`),
  };
}

export function checkHorizon({ prices, times }: MarketScenario): Iterable<Fault> {
  return checkSeries(times, prices.length, ["times"]);
}
