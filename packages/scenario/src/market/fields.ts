// The fields of a planner that holds reserves, or answers for power that it has sold or will bid.
import type { Fault } from "@kilter/core";
import * as z from "zod";
import { label, nonNegative, positive, series } from "../fields.js";
import type { MarketScenario } from "../horizon.js";
import { checkKnownNames, checkOrder, checkSeries, checkUniqueNames } from "../rules.js";
import type { SharedScenario } from "../shared-fields.js";
import { formatNumber } from "../words.js";

const WHOLE_PERIODS = 1e-9;

/** `unit` is the planner's unit of power, and `units` what may hold a reserve. */
export function reserveFields(unit: string, units: string) {
  return {
    name: label.describe("The reserve's name, unique in the list"),
    direction: z.enum(["up", "down", "both"]).describe("Whether power must be able to rise, to fall, or both"),
    prices: series().optional().describe("Money for a MW held for an hour"),
    min: series(nonNegative).optional().describe(`The least total, ${unit}`),
    max: series(nonNegative).optional().describe(`The most total, ${unit}`),
    blockHours: positive.optional().describe("The total is constant within blocks this long, counted from the start"),
    units: z.array(label).min(1).optional().describe(`The ${units} that may hold it; default all`),
  };
}

export function positionFields(unit: string) {
  return {
    sold: series().optional().describe(`Net power already sold, ${unit}; needs imbalance`),
    imbalance: z
      .strictObject({
        short: series(nonNegative).describe("The further cost of each MWh below what is sold"),
        long: series(nonNegative).describe("The further cost of each MWh above what is sold"),
      })
      .optional()
      .describe("What it costs to depart from what is sold"),
    bids: z
      .strictObject({ prices: z.array(z.number()).min(1).describe("The prices at which to bid, rising") })
      .optional()
      .describe("Plan a bid for each of the first periods, in place of sold; needs futures and imbalance"),
  };
}

export type Reserve = z.infer<z.ZodObject<ReturnType<typeof reserveFields>>>;

export interface TradingScenario
  extends MarketScenario,
    Pick<SharedScenario, "futures" | "rolling" | "constraints">,
    z.infer<z.ZodObject<ReturnType<typeof positionFields>>> {
  readonly reserves?: readonly Reserve[];
}

/** `kind` says what the units are, as in "engine". */
export function* checkReserves(scenario: TradingScenario, units: ReadonlyMap<string, unknown>, kind: string) {
  const { reserves = [], prices, stepMinutes = 60, rolling } = scenario;
  yield* checkUniqueNames(reserves, ["reserves"]);
  for (const [index, reserve] of reserves.entries()) {
    const path = ["reserves", index];
    for (const field of ["prices", "min", "max"] as const)
      yield* checkSeries(reserve[field], prices.length, [...path, field]);
    yield* checkOrder(reserve.min, reserve.max, path);
    yield* checkUniqueNames(reserve.units, [...path, "units"]);
    yield* checkKnownNames(reserve.units, units, kind, [...path, "units"]);
    const { blockHours } = reserve;
    if (blockHours === undefined) continue;
    if (!isWhole((60 * blockHours) / stepMinutes))
      yield {
        path: [...path, "blockHours"],
        message: `must be a whole number of periods of ${formatNumber(stepMinutes)} minutes`,
      };
    else if (rolling && !isWhole(rolling.keepHours / blockHours))
      yield { path: ["rolling", "keepHours"], message: splitBlock(reserve) };
  }
}

export function splitBlock({ name, blockHours = 0 }: Reserve): string {
  return `must be a whole number of the ${formatNumber(blockHours)} h blocks of "${name}", which are counted from the start`;
}

export function isWhole(count: number): boolean {
  return Math.abs(count - Math.round(count)) <= WHOLE_PERIODS * count;
}

export function* checkPosition({ prices, sold, imbalance, bids, futures }: TradingScenario): Iterable<Fault> {
  yield* checkSeries(sold, prices.length, ["sold"]);
  for (const side of ["short", "long"] as const)
    yield* checkSeries(imbalance?.[side], prices.length, ["imbalance", side]);
  if (imbalance && sold === undefined && !bids) yield { path: ["imbalance"], message: "needs sold or bids" };
  if (sold !== undefined && !imbalance) yield { path: ["sold"], message: "needs imbalance, which prices a departure" };
  if (!bids) return;
  if (sold !== undefined) yield { path: ["bids"], message: "stands in place of sold; keep one" };
  if (!futures) yield { path: ["bids"], message: "needs futures, whose prices say what each bid would sell" };
  if (!imbalance) yield { path: ["bids"], message: "needs imbalance, which prices a departure" };
  for (const [place, price] of bids.prices.entries())
    if (price <= bids.prices[place - 1])
      yield { path: ["bids", "prices", place], message: `must rise, but ${price} follows ${bids.prices[place - 1]}` };
}
