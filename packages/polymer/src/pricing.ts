// What small changes would do to the cost of a plan.

import type { Marginals, Problem, SolvedPlan } from "@kilter/core";
import { known, type Solved, tidy } from "@kilter/scenario";
import type { Route } from "./chain.js";
import { capacityOf } from "./model/draft.js";
import type { Layout } from "./model/index.js";
import type { Bottleneck, PolymerPlan, RegionPlan, UnusedLane } from "./types.js";

/** A tonne of capacity that saves less than this is no bottleneck. */
const LEAST_VALUE = 1e-7;

/** The plan with its marginal figures, which come in order of their worth to a planner, in case time ends. */
export function withPrices(plan: PolymerPlan, { layout, problem, solution, marginals }: Solved<Layout>): PolymerPlan {
  if (!marginals) return plan;
  const bottlenecks = bottlenecksOf(layout, marginals);
  const regions = plan.regions.map((region, place) => withMarginalCosts(region, place, layout, marginals));
  const used = new Set(plan.shipments.map(({ lane }) => lane));
  const unusedLanes = layout.chain.routes
    .filter(({ lane }) => !used.has(lane))
    .map((route) => unusedLane(layout, route, problem, solution, marginals))
    .sort((a, b) => (a.cheaperBy ?? Number.MAX_VALUE) - (b.cheaperBy ?? Number.MAX_VALUE));
  return { ...plan, prices: solution.prices, bottlenecks, regions, unusedLanes };
}

function withMarginalCosts(region: RegionPlan, place: number, { demand }: Layout, marginals: Marginals): RegionPlan {
  const products = region.products.map((own, product) => ({
    ...own,
    marginalCost: own.demand.map((_, period) => {
      const row = demand.get(place, product, period);
      return row === undefined ? null : (known(marginals.ofRow(row, 1)) ?? null);
    }),
  }));
  return { ...region, products };
}

function bottlenecksOf({ chain, rooms }: Layout, marginals: Marginals): Bottleneck[] {
  const bottlenecks: Bottleneck[] = [];
  for (const room of rooms) {
    const value = marginals.gain(room);
    if (value >= LEAST_VALUE) bottlenecks.push({ ...capacityOf(chain, room), value: tidy(value) });
  }
  return bottlenecks.sort((a, b) => b.value - a.value);
}

function unusedLane(
  { chain: { products, periods }, shipments }: Layout,
  { lane, from, to }: Route,
  { costs }: Problem,
  { reducedCosts }: SolvedPlan,
  marginals: Marginals,
): UnusedLane {
  // The true figure is never below the reduced cost, so after the most promising shipment few others need a look.
  const options = shipments.all(lane);
  const first = options.reduce((best, other) => (reducedCosts[other] < reducedCosts[best] ? other : best), options[0]);
  let [nearest, least] = [first, first === undefined ? NaN : costs[first] - marginals.costRange(first).min];
  for (const shipment of options) {
    if (shipment === first || !(reducedCosts[shipment] < least)) continue;
    const cut = costs[shipment] - marginals.costRange(shipment).min;
    if (!(cut >= least)) [nearest, least] = [shipment, cut];
  }
  if (!Number.isFinite(least)) return { lane, from, to };
  const [product, period] = shipments.find(lane, nearest);
  return { lane, from, to, cheaperBy: tidy(least), product: products[product], period: periods[period] };
}
