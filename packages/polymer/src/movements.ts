// A solution as lists of what moves and what stays, from which the plan and its costs are read.
import { at, sum, tidy } from "@kilter/scenario";
import { type Chain, type Change, freightOf, needOf, type Route } from "./chain.js";
import type { Grid } from "./model/grid.js";
import type { Layout } from "./model/index.js";

/** A smaller amount is what rounding left of none. */
const LEAST_TONNES = 1e-9;

export interface Move {
  readonly route: Route;
  readonly product: number;
  /** Of departure. */
  readonly period: number;
  readonly tonnes: number;
  /** Of a tonne, without trucks. */
  readonly freight: number;
}

/** By site, product and period. */
export type Amounts = number[][][];

/** What departs on a lane with trucks in a period. */
export interface Convoy {
  readonly route: Route;
  readonly period: number;
  readonly tonnes: number;
  readonly trucks: number;
  readonly cost: number;
}

/** What a line does in a period. */
export interface Sequence {
  readonly setUp: number;
  readonly changes: readonly Change[];
}

export interface Movements {
  readonly moves: readonly Move[];
  readonly convoys: readonly Convoy[];
  readonly made: Amounts;
  readonly stock: Amounts;
  readonly delivered: Amounts;
  readonly unmet: Amounts;
  readonly owed: Amounts;
  /** By plant and period. A plant without changeovers has none. */
  readonly sequences: readonly (readonly Sequence[])[];
  /** Through the plants and then the warehouses. Undefined without an opening cost. */
  readonly open: readonly (boolean | undefined)[];
}

export function movementsOf(layout: Layout, values: Float64Array): Movements {
  const { chain } = layout;
  const { periods, products, plants, warehouses, regions, routes } = chain;
  const amount = (variable?: number) =>
    variable === undefined || values[variable] < LEAST_TONNES ? 0 : tidy(values[variable]);
  const amounts = (sites: readonly unknown[], grid: Grid<number>) =>
    sites.map((_, site) =>
      products.map((_, product) => periods.map((_, period) => amount(grid.get(site, product, period)))),
    );
  const moves: Move[] = [];
  const [made, delivered] = [zeros(chain, plants), zeros(chain, regions)];
  for (const route of routes) {
    for (let product = 0; product < products.length; product++) {
      for (let period = 0; period < periods.length; period++) {
        const tonnes = amount(layout.shipments.get(route.lane, product, period));
        if (tonnes === 0) continue;
        moves.push({ route, product, period, tonnes, freight: at(freightOf(chain, route, product), period, 0) });
        if (route.plant >= 0) made[route.plant][product][period] += tonnes;
        if (route.region >= 0) delivered[route.region][product][period + route.leadTime] += tonnes;
      }
    }
  }
  // What is lost is its own variable, since the rounding in a sum of deliveries must not be priced as shortfall.
  const [unmet, owed] = [amounts(regions, layout.unmet), amounts(regions, layout.owed)];
  return {
    moves: moves.sort((a, b) => a.period - b.period),
    convoys: convoysOf(layout, amount),
    made,
    stock: amounts(warehouses, layout.stock),
    delivered,
    unmet: layout.givesWay ? undelivered(chain, delivered, owed) : unmet,
    owed,
    sequences: sequencesOf(layout, values),
    open: layout.open.map((variable) => (variable === undefined ? undefined : values[variable] > 0.5)),
  };
}

function undelivered({ regions }: Chain, delivered: Amounts, owed: Amounts): Amounts {
  return regions.map((market, region) =>
    delivered[region].map((byPeriod, product) =>
      byPeriod.map((tonnes, period) => {
        const [wanted, late] = [at(market.demand[product], period), owed[region][product]];
        const short = needOf(market, product, period) - tonnes - late[period] + (late[period - 1] ?? 0);
        return short < LEAST_TONNES * Math.max(1, wanted / 100) ? 0 : tidy(tidy(wanted + short) - wanted);
      }),
    ),
  );
}

function convoysOf({ chain, shipments, trucks }: Layout, amount: (variable: number) => number): Convoy[] {
  const routes = chain.routes.filter(({ truck }) => truck);
  return chain.periods.flatMap((_, period) =>
    routes.flatMap((route) => {
      const [{ size = 1, cost = 0 } = {}, planned] = [route.truck, trucks.get(route.lane, 0, period)];
      const tonnes = tidy(sum(shipments.during(route.lane, period).map(amount)));
      // A search that ends early may leave a truck empty, and rounding may seem to need one more than it sends.
      const count = Math.min(
        Math.ceil(tidy(tonnes / size)),
        planned === undefined ? Infinity : Math.round(amount(planned)),
      );
      return tonnes > 0 ? { route, period, tonnes, trucks: count, cost: tidy(count * cost) } : [];
    }),
  );
}

function sequencesOf({ chain, campaigns }: Layout, values: Float64Array): Sequence[][] {
  return chain.plants.map(({ line }, plant) =>
    campaigns[plant].map((campaign) => {
      const setUp = campaign.setUp.findIndex((variable) => values[variable] > 0.5);
      const taken = (line?.changeovers ?? []).filter((_, at) => values[campaign.changes[at]] > 0.5);
      const after = (product: number) => taken.find(({ from }) => from === product);
      const changes: Change[] = [];
      for (let change = after(setUp); change; change = after(change.to)) changes.push(change);
      return { setUp, changes };
    }),
  );
}

export function zeros({ products, periods }: Chain, sites: readonly unknown[]): Amounts {
  return sites.map(() => products.map(() => periods.map(() => 0)));
}

/** One site's amounts by period, all products together. */
export function allProducts(amounts: readonly (readonly number[])[]): number[] {
  return amounts[0].map((_, period) => tidy(amounts.reduce((total, own) => total + own[period], 0)));
}
