// Shipments join the sites' rows. With one product and no decisions the whole is a pure network.
import type { Variable } from "@kilter/core";
import { at, type Series } from "@kilter/scenario";
import { type Chain, freightOf, inPeriod, ofProduct, type Route } from "../chain.js";
import { addRoom, addRoomRow, type Draft, groupOf, ownRoom, sumOf } from "./draft.js";
import { Grid } from "./grid.js";
import type { Plants } from "./plants.js";
import type { Regions } from "./regions.js";
import type { Warehouses } from "./warehouses.js";

type Sites = Plants & Warehouses & Regions;

export interface Flows extends Sites {
  /** By period of departure. */
  readonly shipments: Grid<Variable>;
}

export function addLanes(draft: Draft, sites: Sites): Flows {
  const { chain } = draft;
  const flows = { ...sites, shipments: new Grid<Variable>(chain.routes.length, chain) };
  for (const route of chain.routes) addShipments(draft, route, flows);
  addCapacities(draft, "warehouse", chain.warehouses, flows.stock);
  addCapacities(draft, "lane", chain.routes, flows.shipments);
  for (const { name, throughput, outbound } of chain.warehouses) {
    for (const period of throughput === Infinity ? [] : chain.periods.keys()) {
      const room = { of: "throughput", name, period, tonnes: at(throughput, period) } as const;
      addRoomRow(draft, room, sumOf(outbound.flatMap(({ lane }) => flows.shipments.during(lane, period))));
    }
  }
  return flows;
}

/** A shipment also bears the cost of handling its goods, or of making them where that has no variable. */
function addShipments({ model, chain, sign }: Draft, route: Route, flows: Flows): void {
  const { exits, made, balance, demand, shipments } = flows;
  const { lane, plant, source, depot, region, leadTime } = route;
  const [room, group] = [ownRoom(chain, route.capacity), groupOf(chain, route)];
  for (const product of chain.products.keys()) {
    const freight = freightOf(chain, route, product);
    if (freight === undefined) continue;
    const making = plant >= 0 && made.get(plant, product, 0) === undefined ? chain.plants[plant].cost[product] : 0;
    const loading = plant >= 0 ? making : chain.warehouses[source].handlingCost;
    const label = `shipment${ofProduct(chain, product)} from ${route.name}`;
    for (let stage = 0; stage + leadTime < chain.periods.length; stage++) {
      const start = plant >= 0 ? exits.get(plant, product, stage) : balance.get(source, product, stage);
      const arrival = stage + leadTime;
      const end = region >= 0 ? demand.get(region, product, arrival) : balance.get(depot, product, arrival);
      if (start === undefined || end === undefined || at(route.capacity, stage) === 0) continue;
      const cost = sign * (at(loading, stage, 0) + at(freight, stage));
      const shipment = model.variable(label + inPeriod(chain, stage), { cost, max: at(room, stage), stage, group });
      model.addTerm(start, 1, shipment);
      model.addTerm(end, region >= 0 ? 1 : -1, shipment);
      shipments.set(lane, product, stage, shipment);
    }
  }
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
      const index = kind === "row" ? model.row(label, sumOf(sharing), { max: tonnes }) : sharing[0];
      addRoom(draft, { kind, index, side: "upper", of, name, period, tonnes }, path);
    }
  }
}

/** The variables whose sum is what a plant makes of a product in a period. */
export function productionOf(
  { plants }: Chain,
  { made, shipments }: Flows,
  plant: number,
  product: number,
  period: number,
) {
  const own = made.get(plant, product, period);
  return sumOf(
    own === undefined ? plants[plant].outbound.map(({ lane }) => shipments.get(lane, product, period)) : [own],
  );
}
