// Power that is sold ahead, and the cost of departing from it. With short = max(0, sold − net), the surplus is
// net − sold + short, so one variable a period prices both sides. A bid is a curve of net power over the price that is the
// same in every future; each future sells that curve at its own price (Fleten and Kristoffersen, "Stochastic programming
// for optimizing bidding strategies of a Nordic hydropower producer", 2007).
import type { Term, Variable } from "@kilter/core";
import { at } from "../fields.js";
import type { Formulation } from "../formulation/formulation.js";
import type { TradingScenario } from "./fields.js";
import type { PowerUnit } from "./reserves.js";
import { addShortfall, type Machine } from "./shortfall.js";
import { byPeriod, nameIn, scaled, termOf } from "./terms.js";

export interface Trader<Scenario> {
  readonly power: PowerUnit;
  /** Net power is the machines' power, less `used` and the sum of `drawn`. */
  net(period: number): { machines: readonly Machine[]; used?: number; drawn?: readonly Term[] };
  /** The least and the most net power that may be bid in a future. */
  range(future: Scenario): (period: number) => readonly [least: number, most: number];
}

/** For each of the first periods, the net power bid at each price. */
export type BidModel = readonly (readonly Variable[])[];

/** How many periods, from the first, have an imbalance. */
export function periodsSold({ imbalance, bids }: TradingScenario, { timeline, firstPeriods }: Formulation): number {
  return imbalance ? Math.min(bids ? firstPeriods : Infinity, timeline.periods) : 0;
}

export function addPosition<Scenario extends TradingScenario>(
  formulation: Formulation<Scenario>,
  scenario: Scenario,
  trader: Trader<Scenario>,
): BidModel {
  const { model } = formulation;
  const { imbalance, bids, prices } = scenario;
  const periods = periodsSold(scenario, formulation);
  const offers = bids ? addBids(formulation, scenario, bids.prices, trader) : [];
  for (let period = 0; imbalance && period < periods; period++) {
    const { machines, used = 0, drawn = [] } = trader.net(period);
    const [short, long] = [imbalance.short, imbalance.long].map((cost) => at(cost, period) * trader.power.mwh);
    const bid = bids
      ? sharesAt(bids.prices, prices[period]).flatMap((share, point) => termOf(share, offers[period][point]))
      : [];
    const [target, raisedBy] = [used + at(scenario.sold, period, 0), [...drawn, ...bid]];
    if (short + long === 0) continue;
    addShortfall(formulation, {
      name: "short",
      period,
      machines,
      target,
      raisedBy,
      mayFall: !!bids,
      cost: short + long,
    });
    for (const [coefficient, variable] of [...machines.flatMap(({ power }) => power), ...scaled(-1, raisedBy)])
      model.addCost(-long * coefficient, variable);
    model.addOffset(long * target);
  }
  return offers;
}

function addBids<Scenario extends TradingScenario>(
  formulation: Formulation<Scenario>,
  scenario: Scenario,
  prices: readonly number[],
  trader: Trader<Scenario>,
): BidModel {
  const { model, futures } = formulation;
  const ranges = (futures.length > 0 ? futures : [scenario]).map(trader.range);
  const offers = byPeriod({ periods: periodsSold(scenario, formulation) }, (period) => {
    const limits = ranges.flatMap((range) => range(period));
    const options = { min: Math.min(...limits), max: Math.max(...limits), stage: period };
    const curve = prices.map((price) => model.variable(nameIn(period, `bid at ${price} in`), options));
    for (let point = 1; point < curve.length; point++) {
      const rise = [...termOf(1, curve[point]), ...termOf(-1, curve[point - 1])];
      model.row(nameIn(period, `bid rises to ${prices[point]} in`), rise, { min: 0 });
    }
    return curve;
  });
  formulation.quantity("bid", {
    by: { price: prices.map(String) },
    unit: trader.power.name,
    decision: "now",
    hidden: true,
    at: (point, period) => offers[period] && termOf(1, offers[period][point]),
  });
  return offers;
}

/** The weight of each point of a bid at a price: straight lines between the points, and level beyond the ends. */
export function sharesAt(points: readonly number[], price: number): number[] {
  return points.map((point, place) => {
    const other = points[price < point ? place - 1 : place + 1];
    return other === undefined ? 1 : Math.max(0, (other - price) / (other - point));
  });
}
