// What small changes would do to the cost of a plan.

import type { Marginals, Problem, SolvedPlan, Variable } from "@kilter/core";
import { at, known, type Solved, tidy } from "@kilter/scenario";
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

function withMarginalCosts(region: RegionPlan, place: number, layout: Layout, marginals: Marginals): RegionPlan {
  const { chain, sign, demand } = layout;
  const { shortfallCost, price } = chain.regions[place];
  const products = region.products.map((own, product) => ({
    ...own,
    marginalCost: own.demand.map((_, period) => {
      const row = demand.get(place, product, period);
      // A tonne more of demand may also be a tonne more that is lost.
      const ofLosing = (shortfallCost[product] ?? Infinity) + at(price[product], period);
      return row === undefined ? null : (known(Math.min(sign * marginals.ofRow(row, 1), ofLosing)) ?? null);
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
  { chain: { products, periods }, sign, shipments }: Layout,
  { lane, from, to }: Route,
  { costs }: Problem,
  { reducedCosts }: SolvedPlan,
  marginals: Marginals,
): UnusedLane {
  // The true figure is never below the reduced cost, so after the most promising shipment few others need a look.
  const options = shipments.all(lane);
  const promise = (shipment: Variable) => sign * reducedCosts[shipment];
  const cutOf = (shipment: Variable) =>
    sign * (costs[shipment] - marginals.costRange(shipment)[sign > 0 ? "min" : "max"]);
  const first = options.reduce((best, other) => (promise(other) < promise(best) ? other : best), options[0]);
  let [nearest, least] = [first, first === undefined ? NaN : cutOf(first)];
  for (const shipment of options) {
    if (shipment === first || !(promise(shipment) < least)) continue;
    const cut = cutOf(shipment);
    if (!(cut >= least)) [nearest, least] = [shipment, cut];
  }
  if (!Number.isFinite(least)) return { lane, from, to };
  const [product, period] = shipments.find(lane, nearest);
  return { lane, from, to, cheaperBy: tidy(least), product: products[product], period: periods[period] };
}
