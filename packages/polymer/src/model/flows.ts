// The flow of goods: a node for each site and period, and an arc for each shipment, stock and shortfall. Production
// needs no variable, as it equals what leaves the plant. With one product this is a pure network.
import type { Model, Row, Variable } from "@kilter/core";
import { at, type Series } from "@kilter/scenario";
import { type Chain, inPeriod, needOf, ofProduct, type Route } from "../chain.js";
import { Grid } from "./grid.js";

export interface Flows {
  /** By plant and period. */
  readonly output: readonly (readonly Row[])[];
  /** A product that a region never wants has none. */
  readonly demand: Grid<Row>;
  readonly unmet: Grid<Variable>;
  readonly stock: Grid<Variable>;
  /** Under period 0, where there is a final stock. */
  readonly finalStock: Grid<Row>;
  /** By period of departure. */
  readonly shipments: Grid<Variable>;
  /** With several products, the capacities that they share, under product 0. With one, these are upper bounds. */
  readonly storeRoom: Grid<Row>;
  readonly laneRoom: Grid<Row>;
}

export function addFlows(model: Model, chain: Chain): Flows {
  const output = addPlants(model, chain);
  const { balance, stock } = addWarehouses(model, chain);
  const finalStock = addFinalStocks(model, chain, stock);
  const { demand, unmet } = addRegions(model, chain);
  const shipments = new Grid<Variable>(chain.routes.length, chain);
  for (const route of chain.routes) addShipments(model, chain, route, { output, balance, demand, shipments });
  const storeRoom = addCapacities(model, chain, chain.warehouses, stock);
  const laneRoom = addCapacities(model, chain, chain.routes, shipments);
  return { output, demand, unmet, stock, finalStock, shipments, storeRoom, laneRoom };
}

/** minProduction ≤ Σ departures ≤ capacity */
function addPlants(model: Model, chain: Chain): Row[][] {
  return chain.plants.map(({ name, minProduction, capacity }) =>
    chain.periods.map((_, period) =>
      model.row(`output of ${name}${inPeriod(chain, period)}`, [], {
        min: at(minProduction, period) || undefined,
        max: at(capacity, period),
      }),
    ),
  );
}

/** Σ departures − Σ deliveries + stock − the stock before = arrivals */
function addWarehouses(model: Model, chain: Chain) {
  const balance = new Grid<Row>(chain.warehouses.length, chain);
  const stock = new Grid<Variable>(chain.warehouses.length, chain);
  for (const [place, { name, capacity, holdingCost, initialStock, arrivals }] of chain.warehouses.entries()) {
    for (const product of chain.products.keys()) {
      let before: Variable | undefined;
      for (const period of chain.periods.keys()) {
        const label = `${ofProduct(chain, product)} at ${name}${inPeriod(chain, period)}`;
        const kept = model.variable(`stock${label}`, {
          max: ownRoom(chain, capacity, period),
          cost: at(holdingCost, period),
        });
        const given = at(arrivals[product], period) + (period === 0 ? initialStock[product] : 0);
        const row = model.row(`balance${label}`, [[1, kept]], given);
        if (before !== undefined) model.addTerm(row, -1, before);
        balance.set(place, product, period, row);
        stock.set(place, product, period, kept);
        before = kept;
      }
    }
  }
  return { balance, stock };
}

/** stock ≥ finalStock. As a row it can give way in an explanation while the stock stays at 0 or more. */
function addFinalStocks(model: Model, chain: Chain, stock: Grid<Variable>): Grid<Row> {
  const rows = new Grid<Row>(chain.warehouses.length, chain);
  for (const [place, { name, finalStock }] of chain.warehouses.entries()) {
    for (const [product, min] of finalStock.entries()) {
      const last = stock.get(place, product, chain.periods.length - 1);
      if (last === undefined || min === 0) continue;
      const row = model.row(`final stock${ofProduct(chain, product)} at ${name}`, [[1, last]], { min });
      rows.set(place, product, 0, row);
    }
  }
  return rows;
}

/** Σ deliveries + unmet = demand − arrivals */
function addRegions(model: Model, chain: Chain) {
  const demand = new Grid<Row>(chain.regions.length, chain);
  const unmet = new Grid<Variable>(chain.regions.length, chain);
  for (const [place, region] of chain.regions.entries()) {
    for (const [product, cost] of region.shortfallCost.entries()) {
      if ([region.demand[product], region.arrivals[product]].flat().every((tonnes) => tonnes === 0)) continue;
      for (const period of chain.periods.keys()) {
        const label = `demand${ofProduct(chain, product)} in ${region.name}${inPeriod(chain, period)}`;
        const row = model.row(label, [], needOf(region, product, period));
        demand.set(place, product, period, row);
        if (cost === undefined) continue;
        const lost = model.variable(`unmet ${label}`, { cost });
        model.addTerm(row, 1, lost);
        unmet.set(place, product, period, lost);
      }
    }
  }
  return { demand, unmet };
}

type Nodes = Pick<Flows, "output" | "demand" | "shipments"> & { readonly balance: Grid<Row> };

/** A shipment bears the cost of making its goods as well. */
function addShipments(model: Model, chain: Chain, route: Route, { output, balance, demand, shipments }: Nodes): void {
  const { lane, plant, source, depot, region, leadTime } = route;
  for (const product of chain.products.keys()) {
    const making = plant >= 0 ? chain.plants[plant].cost[product] : 0;
    if (making === undefined) continue;
    const label = `shipment${ofProduct(chain, product)} from ${route.name}`;
    for (let period = 0; period + leadTime < chain.periods.length; period++) {
      const start = plant >= 0 ? output[plant][period] : balance.get(source, product, period);
      const arrival = period + leadTime;
      const end = region >= 0 ? demand.get(region, product, arrival) : balance.get(depot, product, arrival);
      if (start === undefined || end === undefined || at(route.capacity, period) === 0) continue;
      const cost = at(making, period) + at(route.cost, period);
      const shipment = model.variable(label + inPeriod(chain, period), {
        cost,
        max: ownRoom(chain, route.capacity, period),
      });
      model.addTerm(start, 1, shipment);
      model.addTerm(end, region >= 0 ? 1 : -1, shipment);
      shipments.set(lane, product, period, shipment);
    }
  }
}

function ownRoom({ products }: Chain, capacity: Series, period: number): number {
  return products.length === 1 ? at(capacity, period) : Infinity;
}

/** Σ over the products ≤ capacity */
function addCapacities(
  model: Model,
  chain: Chain,
  places: readonly { readonly name: string; readonly capacity: Series }[],
  amounts: Grid<Variable>,
): Grid<Row> {
  const rows = new Grid<Row>(places.length, chain);
  if (chain.products.length === 1) return rows;
  for (const [place, { name, capacity }] of places.entries()) {
    for (const period of chain.periods.keys()) {
      const [max, sharing] = [at(capacity, period), amounts.during(place, period)];
      if (max === Infinity || sharing.length === 0) continue;
      const row = model.row(`capacity of ${name}${inPeriod(chain, period)}`, [], { max });
      for (const amount of sharing) model.addTerm(row, 1, amount);
      rows.set(place, 0, period, row);
    }
  }
  return rows;
}
