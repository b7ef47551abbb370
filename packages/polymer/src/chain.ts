// The scenario with its names resolved, and each field that may vary by product spelt out as a list by product.
import { at, largest, lookUp, placesOf, type Series, sum } from "@kilter/scenario";
import type { Lane, Material, Plant, PolymerScenario } from "./schema.js";

export type ByProduct<Value> = Value | Record<string, Value>;

/** A plant or a warehouse. */
export interface Site {
  readonly name: string;
  readonly openingCost?: number;
  /** It has no opening cost, or has goods or a minimum output whatever the plan. */
  readonly isAlwaysOpen: boolean;
  readonly capacity: Series;
  readonly outbound: Route[];
}

export interface Factory extends Site {
  readonly minProduction: Series;
  readonly minWhenRunning: Series;
  readonly fixedCost: number;
  /** Undefined for a product that it cannot make. */
  readonly cost: readonly (Series | undefined)[];
  readonly hours?: Series;
  /** Infinity without hours. */
  readonly rate: readonly number[];
  /** By material and product. */
  readonly uses: readonly (readonly number[])[];
  readonly line?: Line;
}

/** A plant that is always set up for one product. */
export interface Line {
  /** Those that it can make. */
  readonly products: readonly number[];
  readonly initialProduct?: number;
  readonly minLot: readonly number[];
  /** One for each allowed pair. */
  readonly changeovers: readonly Change[];
}

export interface Change {
  readonly from: number;
  readonly to: number;
  readonly cost: number;
  readonly hours: number;
}

export interface Store extends Site {
  readonly holdingCost: Series;
  readonly handlingCost: Series;
  readonly throughput: Series;
  readonly initialStock: readonly number[];
  readonly finalStock: readonly number[];
  readonly minStock: readonly Series[];
  readonly arrivals: readonly Series[];
  readonly inbound: Route[];
}

export interface Market {
  readonly name: string;
  readonly singleSource: boolean;
  readonly demand: readonly Series[];
  readonly arrivals: readonly Series[];
  readonly price: readonly Series[];
  /** Undefined for a product whose demand must be met. */
  readonly shortfallCost: readonly (number | undefined)[];
  /** Undefined for a product that cannot be late. */
  readonly backorderCost: readonly (number | undefined)[];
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
  /** Read it with `freightOf`. */
  readonly cost: ByProduct<Series>;
  readonly capacity: Series;
  readonly leadTime: number;
  readonly truck?: Lane["truck"];
}

export interface Chain {
  readonly periods: readonly string[];
  readonly products: readonly string[];
  /** Whether the scenario names them. */
  readonly hasPeriods: boolean;
  readonly hasProducts: boolean;
  readonly isProfit: boolean;
  readonly materials: readonly Material[];
  readonly plants: readonly Factory[];
  readonly warehouses: readonly Store[];
  readonly regions: readonly Market[];
  readonly routes: readonly Route[];
}

export function seeksProfit({ regions }: PolymerScenario): boolean {
  return regions.some(({ price }) => price !== undefined);
}

export function chainOf(scenario: PolymerScenario): Chain {
  const { periods = ["1"], products = ["product"], materials = [] } = scenario;
  const each = <Value extends Series>(value: ByProduct<Value> | undefined) =>
    products.map((product) => forProduct(value, product));
  const eachOrZero = <Value extends Series>(value: ByProduct<Value> | undefined) => each(value).map((own) => own ?? 0);
  const siteOf = (
    { name, openingCost, capacity = Infinity }: Pick<Plant, "name" | "openingCost" | "capacity">,
    given: Series[],
  ) => {
    const isAlwaysOpen = openingCost === undefined || given.flat().some((tonnes) => tonnes > 0);
    return { name, openingCost, isAlwaysOpen, capacity, outbound: [] };
  };
  const chain: Chain = {
    periods: [...periods],
    products: [...products],
    hasPeriods: scenario.periods !== undefined,
    hasProducts: scenario.products !== undefined,
    isProfit: seeksProfit(scenario),
    materials,
    plants: scenario.plants.map((plant) => {
      const { minProduction = 0, minWhenRunning = 0, fixedCost = 0, hours } = plant;
      return {
        ...siteOf(plant, [minProduction]),
        minProduction,
        minWhenRunning,
        fixedCost,
        cost: products.map((product) => (canMake(plant, product) ? forProduct(plant.cost, product) : undefined)),
        hours,
        rate: each(plant.rate).map((rate) => rate ?? Infinity),
        uses: materials.map(({ name }) => eachOrZero(lookUp(plant.uses, name))),
        line: lineOf(plant, products),
      };
    }),
    warehouses: (scenario.warehouses ?? []).map((store) => {
      const { holdingCost = 0, handlingCost = 0, throughput = Infinity } = store;
      const [initialStock, arrivals] = [eachOrZero(store.initialStock), eachOrZero(store.arrivals)];
      return {
        ...siteOf(store, [...initialStock, ...arrivals]),
        holdingCost,
        handlingCost,
        throughput,
        initialStock,
        finalStock: eachOrZero(store.finalStock),
        minStock: eachOrZero(store.minStock),
        arrivals,
        inbound: [],
      };
    }),
    regions: scenario.regions.map(({ name, singleSource = false, ...region }) => ({
      name,
      singleSource,
      demand: eachOrZero(region.demand),
      arrivals: eachOrZero(region.arrivals),
      price: eachOrZero(region.price),
      shortfallCost: each(region.shortfallCost),
      backorderCost: each(region.backorderCost),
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

export function canMake({ cost, rate = Infinity }: Plant, product: string): boolean {
  return forProduct(cost, product) !== undefined && forProduct(rate, product) !== undefined;
}

function lineOf(plant: Plant, names: readonly string[]): Line | undefined {
  const { changeovers: rows, initialProduct, minLot } = plant;
  const products = [...names.keys()].filter((product) => canMake(plant, names[product]));
  if (!rows || products.length === 0) return undefined;
  const changeovers = products.flatMap((from) =>
    products.flatMap((to) => {
      const row = rows.findLast(
        (row) => (row.from ?? names[from]) === names[from] && (row.to ?? names[to]) === names[to],
      );
      return row && from !== to ? { from, to, cost: row.cost ?? 0, hours: row.hours ?? 0 } : [];
    }),
  );
  return {
    products,
    initialProduct: initialProduct === undefined ? undefined : names.indexOf(initialProduct),
    minLot: names.map((name) => forProduct(minLot, name) ?? 0),
    changeovers,
  };
}

function routesOf({ plants, warehouses = [], regions, lanes }: PolymerScenario): Route[] {
  const [plantAt, warehouseAt, regionAt] = [plants, warehouses, regions].map(placesOf);
  const names = lanes.map(({ from, to }) => `${from} to ${to}`);
  const uses = new Map<string, number>();
  for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  return lanes.map(({ from, to, cost, capacity = Infinity, leadTime = 0, truck }, lane) => ({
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
    truck,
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

/** The cost of a tonne on a lane, or undefined for a product that cannot use it. */
export function freightOf({ products }: Chain, { cost }: Route, product: number): Series | undefined {
  return forProduct(cost, products[product]);
}

/** The cost of the materials in a tonne. */
export function billOf({ materials }: Chain, { uses }: Factory, product: number, period: number): number {
  return sum(materials.map(({ price }, material) => uses[material][product] * at(price, period, 0)));
}

/** The most that a plant can make in a period, of one product or else of the one that it makes fastest. */
export function mostOutputOf({ capacity, hours, rate, cost }: Factory, period: number, product?: number): number {
  if (hours === undefined) return at(capacity, period);
  const rates = rate.filter((_, each) => cost[each] !== undefined && each === (product ?? each));
  return Math.min(at(capacity, period), at(hours, period) * largest(rates));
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
