// How much can usefully be made or shipped. These are the coefficients that link flows to yes-or-no decisions: the
// smaller they are, the tighter the relaxation, and the less can leak past a decision that is almost 0. In an
// explanation they leave the capacities out, which could not be named there.
import { at, type Series, sum } from "@kilter/scenario";
import { type Chain, type Factory, isKeyed, type Market, mostOutputOf, needOf, type Route } from "../chain.js";
import type { Draft } from "./draft.js";

export interface Ceilings {
  /** Of what a plant makes in a period, if that cannot be used before the period `from`. */
  made(plant: Factory, product: number, period: number, from?: number): number;
  shipped(route: Route, product: number, departure: number): number;
}

export function ceilingsOf(draft: Draft): Ceilings {
  const { chain, requirements } = draft;
  const { periods, products, plants, warehouses, regions } = chain;
  const surplusMayPay = warehouses.length > 0 && maySurplusPay(draft);
  const usable = lazily(products, (product) => usableOf(chain, product));
  const endRoom = sum(warehouses.map(({ capacity }) => at(capacity, periods.length - 1)));

  // A surplus that does not pay is made only to reach one of the plant's minimums.
  const made: Ceilings["made"] = (plant, product, period, from = period) => {
    const [wanted, most] = [usable(product)[from], mostOutputOf(plant, period, product)];
    const forced = [
      at(plant.minProduction, period),
      at(plant.minWhenRunning, period),
      plant.line?.minLot[product] ?? 0,
    ];
    if (requirements) return Math.max(wanted, ...forced, surplusMayPay ? most : 0);
    return Math.min(most, surplusMayPay ? wanted + endRoom : Math.max(wanted, ...forced));
  };
  // No tonne takes a lane between warehouses twice in one period.
  const inAll = lazily(products, (product) => {
    const given = warehouses.map(
      ({ initialStock, arrivals }) => initialStock[product] + totalOf(chain, arrivals[product]),
    );
    const makers = plants.filter(({ cost }) => cost[product] !== undefined);
    return sum(given) + sum(makers.flatMap((plant) => periods.map((_, period) => made(plant, product, period))));
  });
  const shipped: Ceilings["shipped"] = ({ plant, source, region, leadTime, capacity }, product, departure) => {
    const arrival = departure + leadTime;
    const wanted =
      region >= 0
        ? dueOf(regions[region], product, arrival)
        : plant >= 0
          ? made(plants[plant], product, departure, arrival)
          : inAll(product);
    if (requirements) return wanted;
    const supply =
      plant >= 0 ? mostOutputOf(plants[plant], departure, product) : at(warehouses[source].throughput, departure);
    return Math.min(wanted, supply, at(capacity, departure));
  };
  return { made, shipped };
}

function lazily<Value>(list: readonly unknown[], find: (place: number) => Value): (place: number) => Value {
  const found = new Array<Value | undefined>(list.length);
  return (place) => (found[place] ??= find(place));
}

function totalOf({ periods }: Chain, series: Series): number {
  return sum(periods.map((_, period) => at(series, period)));
}

/** The most that a region takes in a period: with backorders, all that it has wanted so far. */
function dueOf(region: Market, product: number, period: number): number {
  let due = 0;
  for (let each = region.backorderCost[product] === undefined ? period : 0; each <= period; each++)
    due += Math.max(0, needOf(region, product, each));
  return due;
}

/** By period: all demand that can be served from then on, and every stock that must be kept. */
function usableOf(chain: Chain, product: number): number[] {
  const { periods, warehouses, regions } = chain;
  const usable = periods.map(() => 0);
  let total = sum(warehouses.map(({ finalStock }) => finalStock[product]));
  for (const region of regions)
    if (region.backorderCost[product] !== undefined) total += dueOf(region, product, periods.length - 1);
  for (let period = periods.length - 1; period >= 0; period--) {
    for (const region of regions)
      if (region.backorderCost[product] === undefined) total += dueOf(region, product, period);
    for (const { minStock } of warehouses) total += at(minStock[product], period);
    usable[period] = total;
  }
  return usable;
}

/** Whether a plan can gain by goods that nobody needs: through a negative cost, a user's rule or another future. */
function maySurplusPay({ scenario, chain, run, futures, requirements }: Draft): boolean {
  const asksForMore = (scenario.constraints ?? []).some(({ terms, min, max }) =>
    terms.some(({ of, times = 1 }) => of !== "unmet" && of !== "open" && (times > 0 ? min : max) !== undefined),
  );
  if (asksForMore || run.extend || futures.length > 0) return true;
  const costs = [
    chain.materials.map(({ price }) => price),
    chain.plants.flatMap(({ cost }) => cost),
    chain.warehouses.flatMap(({ holdingCost, handlingCost }) => [holdingCost, handlingCost]),
    chain.routes.flatMap(({ cost }) => (isKeyed(cost) ? Object.values(cost) : [cost])),
  ];
  return !requirements && costs.flat(2).some((cost = 0) => cost < 0);
}
