// The whole-number decisions other than changeovers: which sites open, when plants run, single sources and trucks.
import type { Variable } from "@kilter/core";
import { at, sum } from "@kilter/scenario";
import { type Factory, inPeriod, mostOutputOf, ofProduct, type Route, type Site } from "../chain.js";
import type { Ceilings } from "./ceilings.js";
import { type Draft, groupOf, inTonnes, sumOf, WEIGHTS } from "./draft.js";
import { Grid } from "./grid.js";
import { type Flows, productionOf } from "./lanes.js";

export type Linking = Draft & Flows & { readonly ceilings: Ceilings };

/** A shipment, and the most that it can carry. */
type Load = { readonly shipment: Variable; readonly product: number; readonly most: number };

/** By site: whether it is open, if it has an opening cost. */
export function addOpenings({ model, sign }: Draft, sites: readonly Site[], firstGroup: number) {
  return sites.map(({ name, openingCost, isAlwaysOpen }, place) => {
    if (openingCost === undefined) return undefined;
    const options = { cost: sign * openingCost, min: Number(isAlwaysOpen), group: firstGroup + place };
    return model.binary(`${name} is open`, options);
  });
}

/** A plant ships only while it runs, runs only if it is open, and then makes at least minWhenRunning. */
export function addRuns(linking: Linking, open: readonly (Variable | undefined)[]): void {
  const { model, chain, sign, requirements } = linking;
  for (const [group, plant] of chain.plants.entries()) {
    const opening = plant.isAlwaysOpen ? undefined : open[group];
    for (const stage of chain.periods.keys()) {
      const [label, least] = [`${plant.name} runs${inPeriod(chain, stage)}`, at(plant.minWhenRunning, stage)];
      // A fixed cost is no decision where the plant must produce, and no reason why there is no plan.
      if (least === 0 && (plant.fixedCost === 0 || at(plant.minProduction, stage) > 0 || requirements)) {
        if (at(plant.minProduction, stage) > 0) model.addOffset(sign * plant.fixedCost);
        if (opening !== undefined) gatePlant(linking, plant, stage, opening, "is open");
        continue;
      }
      const runs = model.binary(label, { cost: sign * plant.fixedCost, stage, group });
      gatePlant(linking, plant, stage, runs, "runs");
      if (opening !== undefined)
        model.row(
          `${label} if it is open`,
          [
            [1, runs],
            [-1, opening],
          ],
          { max: 0 },
        );
      if (least === 0) continue;
      const output = chain.products.flatMap((_, product) => productionOf(chain, linking, group, product, stage));
      const row = model.row(`least output if ${label}`, [...output, [-least, runs]], { min: 0 });
      requirements?.row(row, "lower", {
        subject: `the output of ${plant.name} while it runs`,
        topic: "minimum outputs",
        limit: least,
        weight: WEIGHTS.minProduction,
        path: ["plants", group, "minWhenRunning"],
        ...inTonnes(chain, stage),
      });
    }
  }
}

function gatePlant(linking: Linking, plant: Factory, period: number, decision: Variable, verb: string): void {
  const capacity = linking.requirements ? Infinity : mostOutputOf(plant, period);
  gateDepartures(linking, plant, period, capacity, decision, `if it ${verb}`);
}

/** A warehouse takes in and sends goods only if it is open. */
export function gateWarehouses(linking: Linking, open: readonly (Variable | undefined)[]): void {
  const { chain, requirements } = linking;
  for (const [depot, store] of chain.warehouses.entries()) {
    const decision = open[depot];
    if (decision === undefined || store.isAlwaysOpen) continue;
    const condition = `if ${store.name} is open`;
    for (const route of store.inbound) gateLane(linking, route, decision, condition);
    for (const period of chain.periods.keys())
      gateDepartures(
        linking,
        store,
        period,
        requirements ? Infinity : at(store.throughput, period),
        decision,
        condition,
      );
  }
}

/** Σ chosen ≤ 1 for each single-source region, and a lane carries goods only if it is chosen. */
export function addSingleSourcing(linking: Linking): void {
  const { model, chain, requirements, shipments } = linking;
  for (const { name, singleSource, inbound } of chain.regions) {
    const usable = singleSource ? inbound.filter(({ lane }) => shipments.all(lane).length > 0) : [];
    if (usable.length < 2) continue;
    const choice = model.row(`single source of ${name}`, [], { max: 1 });
    const subject = `the number of lanes that serve ${name}`;
    requirements?.row(choice, "upper", { subject, topic: "single sources", weight: Infinity });
    for (const route of usable) {
      const chosen = model.binary(`${route.name} is chosen`, { group: groupOf(chain, route) });
      model.addTerm(choice, 1, chosen);
      gateLane(linking, route, chosen, "if chosen");
    }
  }
}

/** Σ departures ≤ size·trucks. They stand under product 0, and an explanation has none. */
export function addTrucks(linking: Linking): Grid<Variable> {
  const { model, chain, sign, requirements } = linking;
  const routes = requirements ? [] : chain.routes.filter(({ truck }) => truck?.cost);
  const trucks = new Grid<Variable>(routes.length > 0 ? chain.routes.length : 0, chain);
  for (const route of routes) {
    const { size = 0, cost = 0 } = route.truck ?? {};
    for (const stage of chain.periods.keys()) {
      const loads = loadsOf(linking, route, stage);
      if (loads.length === 0) continue;
      const label = `trucks from ${route.name}${inPeriod(chain, stage)}`;
      const most = Math.min(sum(loads.map(({ most }) => most)), at(route.capacity, stage));
      const options = { cost: sign * cost, integer: true, stage, group: groupOf(chain, route) };
      const count = model.variable(label, { ...options, max: Math.ceil(most / size) });
      trucks.set(route.lane, 0, stage, count);
      const load = sumOf(loads.map(({ shipment }) => shipment));
      model.row(`load of ${label}`, [...load, [-size, count]], { max: 0 });
      // However little of a product goes, it takes a truck.
      for (const each of loads)
        if (each.most < size) link(linking, `${label} for each product`, [each], each.most, count);
    }
  }
  return trucks;
}

/** Each shipment, each lane and the whole site send at most their ceiling times the decision. */
function gateDepartures(
  linking: Linking,
  site: Site,
  period: number,
  capacity: number,
  decision: Variable,
  condition: string,
) {
  const { chain, requirements } = linking;
  const when = `${inPeriod(chain, period)} ${condition}`;
  const all: Load[] = [];
  let reach = 0;
  for (const route of site.outbound) {
    const room = requirements ? Infinity : Math.min(at(route.capacity, period), capacity);
    const loads = loadsOf(linking, route, period);
    for (const load of loads.filter(({ most }) => most < room))
      link(linking, `shipment${ofProduct(chain, load.product)} from ${route.name}${when}`, [load], load.most, decision);
    const most = sum(loads.map(({ most }) => most));
    if (most >= room && room < capacity) link(linking, `lane ${route.name}${when}`, loads, room, decision);
    reach += Math.min(most, room);
    all.push(...loads);
  }
  if (reach >= capacity) link(linking, `output of ${site.name}${when}`, all, capacity, decision);
}

function gateLane(linking: Linking, route: Route, decision: Variable, condition: string): void {
  const { chain } = linking;
  for (const period of chain.periods.keys()) {
    for (const load of loadsOf(linking, route, period)) {
      const label = `shipment${ofProduct(chain, load.product)} from ${route.name}${inPeriod(chain, period)}`;
      link(linking, `${label} ${condition}`, [load], load.most, decision);
    }
  }
}

function loadsOf({ chain, shipments, ceilings }: Linking, route: Route, period: number): Load[] {
  const loads: Load[] = [];
  for (const product of chain.products.keys()) {
    const shipment = shipments.get(route.lane, product, period);
    if (shipment !== undefined) loads.push({ shipment, product, most: ceilings.shipped(route, product, period) });
  }
  return loads;
}

/** Σ shipments ≤ most·decision */
function link({ model, gate }: Draft, label: string, loads: readonly Load[], most: number, decision: Variable): void {
  const row = model.row(label, [[-most, decision]], { max: 0 });
  for (const { shipment } of loads) model.addTerm(row, 1, shipment);
  gate(row, decision);
}
