// A solution as lists of what moves and what stays, from which the plan and its costs are read.
import { at, tidy } from "@kilter/scenario";
import { type Chain, needOf, type Route } from "./chain.js";
import type { Flows } from "./model/flows.js";
import type { Layout } from "./model/index.js";

/** A smaller amount is what rounding left of none. */
const LEAST_TONNES = 1e-9;

export interface Move {
  readonly route: Route;
  readonly product: number;
  /** Of departure. */
  readonly period: number;
  readonly tonnes: number;
}

/** By site, product and period. */
export type Amounts = number[][][];

export interface Movements {
  readonly moves: readonly Move[];
  readonly made: Amounts;
  readonly stock: Amounts;
  readonly delivered: Amounts;
}

export function movementsOf(chain: Chain, flows: Flows, values: Float64Array): Movements {
  const { periods, products, plants, warehouses, regions, routes } = chain;
  const amount = (variable?: number) =>
    variable === undefined || values[variable] < LEAST_TONNES ? 0 : tidy(values[variable]);
  const moves: Move[] = [];
  const [made, delivered] = [zeros(chain, plants), zeros(chain, regions)];
  for (const route of routes) {
    for (let product = 0; product < products.length; product++) {
      for (let period = 0; period < periods.length; period++) {
        const tonnes = amount(flows.shipments.get(route.lane, product, period));
        if (tonnes === 0) continue;
        moves.push({ route, product, period, tonnes });
        if (route.plant >= 0) made[route.plant][product][period] += tonnes;
        if (route.region >= 0) delivered[route.region][product][period + route.leadTime] += tonnes;
      }
    }
  }
  const stock = warehouses.map((_, place) =>
    products.map((_, product) => periods.map((_, period) => amount(flows.stock.get(place, product, period)))),
  );
  return { moves: moves.sort((a, b) => a.period - b.period), made, stock, delivered };
}

/** What a plan loses is its own variable, since the rounding in a sum of deliveries must not be priced as shortfall. */
export function unmetOf({ chain, unmet, givesWay }: Layout, { delivered }: Movements, values: Float64Array): Amounts {
  return chain.regions.map((market, region) =>
    delivered[region].map((byPeriod, product) =>
      byPeriod.map((tonnes, period) => {
        const [wanted, lost] = [at(market.demand[product], period), unmet.get(region, product, period)];
        const short = lost !== undefined ? values[lost] : givesWay ? needOf(market, product, period) - tonnes : 0;
        return short < LEAST_TONNES * Math.max(1, wanted / 100) ? 0 : tidy(tidy(wanted + short) - wanted);
      }),
    ),
  );
}

export function zeros({ products, periods }: Chain, sites: readonly unknown[]): Amounts {
  return sites.map(() => products.map(() => periods.map(() => 0)));
}

/** One site's amounts by period, all products together. */
export function allProducts(amounts: readonly (readonly number[])[]): number[] {
  return amounts[0].map((_, period) => tidy(amounts.reduce((total, own) => total + own[period], 0)));
}
