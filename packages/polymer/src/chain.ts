// The scenario with its names resolved, and each field that may vary by product spelt out as a list by product.
import { at, lookUp, placesOf, type Series } from "@kilter/scenario";
import type { PolymerScenario } from "./schema.js";

export type ByProduct<Value> = Value | Record<string, Value>;

export interface Factory {
  readonly name: string;
  readonly capacity: Series;
  readonly minProduction: Series;
  readonly fixedCost: number;
  /** Undefined for a product that it cannot make. */
  readonly cost: readonly (Series | undefined)[];
  readonly outbound: Route[];
}

export interface Store {
  readonly name: string;
  readonly capacity: Series;
  readonly holdingCost: Series;
  readonly initialStock: readonly number[];
  readonly finalStock: readonly number[];
  readonly arrivals: readonly Series[];
  readonly inbound: Route[];
  readonly outbound: Route[];
}

export interface Market {
  readonly name: string;
  readonly singleSource: boolean;
  readonly demand: readonly Series[];
  readonly arrivals: readonly Series[];
  /** Undefined for a product whose demand must be met. */
  readonly shortfallCost: readonly (number | undefined)[];
  readonly inbound: Route[];
}

/** A lane. Of `plant` and `source` one is a place in its list and the other -1; so too of `depot` and `region`. */
export interface Route {
  readonly lane: number;
  readonly from: string;
  readonly to: string;
  /** "Sines to South", with its number when it has a parallel one. */
  readonly name: string;
  readonly plant: number;
  readonly source: number;
  readonly depot: number;
  readonly region: number;
  readonly cost: Series;
  readonly capacity: Series;
  readonly leadTime: number;
}

export interface Chain {
  readonly periods: readonly string[];
  readonly products: readonly string[];
  /** Whether the scenario names them. */
  readonly hasPeriods: boolean;
  readonly hasProducts: boolean;
  readonly plants: readonly Factory[];
  readonly warehouses: readonly Store[];
  readonly regions: readonly Market[];
  readonly routes: readonly Route[];
}

export function chainOf(scenario: PolymerScenario): Chain {
  const { periods = ["1"], products = ["product"] } = scenario;
  const each = <Value extends Series>(value: ByProduct<Value> | undefined) =>
    products.map((product) => forProduct(value, product));
  const eachOrZero = <Value extends Series>(value: ByProduct<Value> | undefined) => each(value).map((own) => own ?? 0);
  const chain: Chain = {
    periods: [...periods],
    products: [...products],
    hasPeriods: scenario.periods !== undefined,
    hasProducts: scenario.products !== undefined,
    plants: scenario.plants.map(({ name, capacity, cost, minProduction = 0, fixedCost = 0 }) => ({
      name,
      capacity,
      minProduction,
      fixedCost,
      cost: each(cost),
      outbound: [],
    })),
    warehouses: (scenario.warehouses ?? []).map(({ name, capacity = Infinity, holdingCost = 0, ...goods }) => ({
      name,
      capacity,
      holdingCost,
      initialStock: eachOrZero(goods.initialStock),
      finalStock: eachOrZero(goods.finalStock),
      arrivals: eachOrZero(goods.arrivals),
      inbound: [],
      outbound: [],
    })),
    regions: scenario.regions.map(({ name, singleSource = false, demand, arrivals, shortfallCost }) => ({
      name,
      singleSource,
      demand: eachOrZero(demand),
      arrivals: eachOrZero(arrivals),
      shortfallCost: each(shortfallCost),
      inbound: [],
    })),
    routes: routesOf(scenario),
  };
  for (const route of chain.routes) {
    (route.plant >= 0 ? chain.plants[route.plant] : chain.warehouses[route.source]).outbound.push(route);
    (route.region >= 0 ? chain.regions[route.region] : chain.warehouses[route.depot]).inbound.push(route);
  }
  return chain;
}

function routesOf({ plants, warehouses = [], regions, lanes }: PolymerScenario): Route[] {
  const [plantAt, warehouseAt, regionAt] = [plants, warehouses, regions].map(placesOf);
  const names = lanes.map(({ from, to }) => `${from} to ${to}`);
  const uses = new Map<string, number>();
  for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  return lanes.map(({ from, to, cost, capacity = Infinity, leadTime = 0 }, lane) => ({
    lane,
    from,
    to,
    name: uses.get(names[lane]) === 1 ? names[lane] : `${names[lane]} (#${lane + 1})`,
    plant: plantAt.get(from) ?? -1,
    source: plantAt.has(from) ? -1 : (warehouseAt.get(from) ?? -1),
    depot: regionAt.has(to) ? -1 : (warehouseAt.get(to) ?? -1),
    region: regionAt.get(to) ?? -1,
    cost,
    capacity,
    leadTime,
  }));
}

export function isKeyed<Value extends Series>(value: ByProduct<Value> | undefined): value is Record<string, Value> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function forProduct<Value extends Series>(
  value: ByProduct<Value> | undefined,
  product: string,
): Value | undefined {
  return isKeyed<Value>(value) ? lookUp(value, product) : value;
}

/** What lanes must bring to a region: its demand, less the goods already on their way. */
export function needOf({ demand, arrivals }: Market, product: number, period: number): number {
  return at(demand[product], period) - at(arrivals[product], period);
}

/** " of film", or nothing when the scenario names no products. */
export function ofProduct({ hasProducts, products }: Chain, product: number): string {
  return hasProducts ? ` of ${products[product]}` : "";
}

/** " in May", or nothing when the scenario names no periods. */
export function inPeriod({ hasPeriods, periods }: Chain, period: number): string {
  return hasPeriods ? ` in ${periods[period]}` : "";
}
