// The flow of goods: a node for each site and period, and an arc for each shipment, stock and shortfall. Production
// needs no variable, as it equals what leaves the plant. With one product this is a pure network.
import type { Row, Variable } from "@kilter/core";
import { addStore, at, type Series } from "@kilter/scenario";
import { type Chain, inPeriod, needOf, ofProduct, type Route } from "../chain.js";
import { addRoom, type Draft, fieldOf, groupOf, inTonnes, WEIGHTS } from "./draft.js";
import { Grid } from "./grid.js";

export interface Flows {
  /** By plant and period. */
  readonly output: readonly (readonly Row[])[];
  /** A product that a region never wants has none. */
  readonly demand: Grid<Row>;
  readonly unmet: Grid<Variable>;
  readonly stock: Grid<Variable>;
  /** By period of departure. */
  readonly shipments: Grid<Variable>;
}

export function addFlows(draft: Draft): Flows {
  const { chain } = draft;
  const output = addPlants(draft);
  const { balance, stock } = addWarehouses(draft);
  const { demand, unmet } = addRegions(draft);
  const shipments = new Grid<Variable>(chain.routes.length, chain);
  for (const route of chain.routes) addShipments(draft, route, { output, balance, demand, shipments });
  addCapacities(draft, "warehouse", chain.warehouses, stock);
  addCapacities(draft, "lane", chain.routes, shipments);
  return { output, demand, unmet, stock, shipments };
}

/** minProduction ≤ Σ departures ≤ capacity */
function addPlants(draft: Draft): Row[][] {
  const { model, chain, requirements } = draft;
  return chain.plants.map(({ name, minProduction, capacity }, plant) =>
    chain.periods.map((_, period) => {
      const [min, max] = [at(minProduction, period) || undefined, at(capacity, period)];
      const index = model.row(`output of ${name}${inPeriod(chain, period)}`, [], { min, max });
      addRoom(draft, { kind: "row", index, side: "upper", of: "plant", name, period, tonnes: max });
      requirements?.row(index, "lower", {
        subject: `the output of ${name}`,
        topic: "minimum outputs",
        weight: WEIGHTS.minProduction,
        path: ["plants", plant, "minProduction"],
        ...inTonnes(chain, period),
      });
      return index;
    }),
  );
}

/** Σ departures − Σ deliveries + stock − the stock before = arrivals, and the last stock ≥ finalStock */
function addWarehouses(draft: Draft) {
  const { chain } = draft;
  const balance = new Grid<Row>(chain.warehouses.length, chain);
  const stock = new Grid<Variable>(chain.warehouses.length, chain);
  for (const [depot, store] of chain.warehouses.entries()) {
    for (const product of chain.products.keys()) {
      const name = `stock${ofProduct(chain, product)} at ${store.name}`;
      const field = fieldOf(draft, ["warehouses", depot, "finalStock"], product);
      const { levels, balances } = addStore(draft, {
        name,
        initial: store.initialStock[product],
        supply: store.arrivals[product],
        max: ownRoom(chain, store.capacity),
        final: store.finalStock[product],
        cost: store.holdingCost,
        group: groupOf(chain, { depot, region: -1 }),
        wording: {
          final: { subject: `the final ${name}`, unit: "t", topic: "final stocks", weight: WEIGHTS.stock, ...field },
        },
      });
      for (const period of chain.periods.keys()) {
        balance.set(depot, product, period, balances[period]);
        stock.set(depot, product, period, levels[period]);
      }
    }
  }
  return { balance, stock };
}

/** Σ deliveries + unmet = demand − arrivals */
function addRegions(draft: Draft) {
  const { model, chain } = draft;
  const demand = new Grid<Row>(chain.regions.length, chain);
  const unmet = new Grid<Variable>(chain.regions.length, chain);
  for (const [place, region] of chain.regions.entries()) {
    const group = groupOf(chain, { depot: -1, region: place });
    for (const [product, cost] of region.shortfallCost.entries()) {
      if ([region.demand[product], region.arrivals[product]].flat().every((tonnes) => tonnes === 0)) continue;
      for (const period of chain.periods.keys()) {
        const label = `demand${ofProduct(chain, product)} in ${region.name}${inPeriod(chain, period)}`;
        const row = model.row(label, [], needOf(region, product, period));
        demand.set(place, product, period, row);
        requireDemand(draft, row, place, product, period);
        if (cost === undefined) continue;
        const lost = model.variable(`unmet ${label}`, { cost, stage: period, group });
        model.addTerm(row, 1, lost);
        unmet.set(place, product, period, lost);
      }
    }
  }
  return { demand, unmet };
}

function requireDemand(draft: Draft, row: Row, place: number, product: number, period: number): void {
  const { chain, requirements } = draft;
  if (!requirements) return;
  const region = chain.regions[place];
  const wording = {
    subject: `the supply${ofProduct(chain, product)} to ${region.name}`,
    limit: at(region.demand[product], period),
    topic: "demands",
    ...inTonnes(chain, period),
    ...fieldOf(draft, ["regions", place, "demand"], product, period),
  };
  const need = needOf(region, product, period);
  if (region.shortfallCost[product] === undefined)
    requirements.row(row, "lower", { ...wording, weight: need > 0 ? WEIGHTS.demand : Infinity });
  // A region takes more than its demand only when that is already on its way, and never to relieve a warehouse.
  const weight = need < 0 ? 2 * WEIGHTS.warehouse * chain.periods.length : Infinity;
  requirements.row(row, "upper", { ...wording, weight });
}

type Nodes = Pick<Flows, "output" | "demand" | "shipments"> & { readonly balance: Grid<Row> };

/** A shipment bears the cost of making its goods as well. */
function addShipments({ model, chain }: Draft, route: Route, { output, balance, demand, shipments }: Nodes): void {
  const { lane, plant, source, depot, region, leadTime } = route;
  const [room, group] = [ownRoom(chain, route.capacity), groupOf(chain, route)];
  for (const product of chain.products.keys()) {
    const making = plant >= 0 ? chain.plants[plant].cost[product] : 0;
    if (making === undefined) continue;
    const label = `shipment${ofProduct(chain, product)} from ${route.name}`;
    for (let period = 0; period + leadTime < chain.periods.length; period++) {
      const start = plant >= 0 ? output[plant][period] : balance.get(source, product, period);
      const arrival = period + leadTime;
      const end = region >= 0 ? demand.get(region, product, arrival) : balance.get(depot, product, arrival);
      if (start === undefined || end === undefined || at(route.capacity, period) === 0) continue;
      const options = {
        cost: at(making, period) + at(route.cost, period),
        max: at(room, period),
        stage: period,
        group,
      };
      const shipment = model.variable(label + inPeriod(chain, period), options);
      model.addTerm(start, 1, shipment);
      model.addTerm(end, region >= 0 ? 1 : -1, shipment);
      shipments.set(lane, product, period, shipment);
    }
  }
}

/** With one product a capacity is a variable's bound, which a network allows. */
function ownRoom({ products }: Chain, capacity: Series): Series {
  return products.length === 1 ? capacity : Infinity;
}

/** Σ over the products ≤ capacity */
function addCapacities(
  draft: Draft,
  of: "warehouse" | "lane",
  places: readonly { readonly name: string; readonly capacity: Series }[],
  amounts: Grid<Variable>,
): void {
  const { model, chain } = draft;
  const kind = chain.products.length === 1 ? "variable" : "row";
  for (const [place, { name, capacity }] of places.entries()) {
    if (capacity === Infinity) continue;
    const path = of === "warehouse" ? ["warehouses", place, "capacity"] : undefined;
    for (const period of chain.periods.keys()) {
      const [tonnes, sharing] = [at(capacity, period), amounts.during(place, period)];
      if (sharing.length === 0) continue;
      const label = `capacity of ${name}${inPeriod(chain, period)}`;
      const index = kind === "row" ? model.row(label, ones(sharing), { max: tonnes }) : sharing[0];
      addRoom(draft, { kind, index, side: "upper", of, name, period, tonnes }, path);
    }
  }
}

export function ones(variables: readonly (Variable | undefined)[], coefficient = 1): [number, Variable][] {
  return variables.filter((variable) => variable !== undefined).map((variable) => [coefficient, variable]);
}
