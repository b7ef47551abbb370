import type { Model, Variable } from "@kilter/core";
import { at, sum } from "@kilter/scenario";
import { type Chain, type Factory, inPeriod, ofProduct, type Route } from "../chain.js";
import type { Ceiling } from "./ceilings.js";
import type { Flows } from "./flows.js";

/** A yes-or-no variable, and the shipments that need a yes. */
export interface Gate {
  readonly decision: Variable;
  readonly shipments: readonly Variable[];
}

/** A shipment, and the most that it can carry. */
type Load = readonly [shipment: Variable, most: number];

/** A plant that must produce pays its fixed cost anyway. Any other has a decision for each period. */
export function addFixedCosts(model: Model, chain: Chain, flows: Flows, ceiling: Ceiling): Gate[] {
  const gates: Gate[] = [];
  for (const plant of chain.plants) {
    if (plant.fixedCost === 0) continue;
    for (const period of chain.periods.keys()) {
      if (at(plant.minProduction, period) > 0) model.addOffset(plant.fixedCost);
      else gates.push(addOpening(model, chain, flows, ceiling, plant, period));
    }
  }
  return gates;
}

/** Each shipment, each lane and the whole plant carry at most their ceiling times `runs`. */
function addOpening(model: Model, chain: Chain, flows: Flows, ceiling: Ceiling, plant: Factory, period: number): Gate {
  const when = inPeriod(chain, period);
  const runs = model.binary(`${plant.name} runs${when}`, { cost: plant.fixedCost });
  const capacity = at(plant.capacity, period);
  const all: Load[] = [];
  let reach = 0;
  for (const route of plant.outbound) {
    const room = Math.min(at(route.capacity, period), capacity);
    const loads: Load[] = [];
    for (const [product, load] of loadsOf(chain, flows, ceiling, route, period)) {
      loads.push(load);
      if (load[1] >= room) continue;
      link(model, `shipment${ofProduct(chain, product)} from ${route.name}${when} if it runs`, [load], load[1], runs);
    }
    const most = sum(loads.map(([, each]) => each));
    if (most >= room && room < capacity) link(model, `lane ${route.name}${when} if it runs`, loads, room, runs);
    reach += Math.min(most, room);
    all.push(...loads);
  }
  if (reach >= capacity) link(model, `output of ${plant.name}${when} if it runs`, all, capacity, runs);
  return { decision: runs, shipments: all.map(([shipment]) => shipment) };
}

/** Σ chosen ≤ 1 for each single-source region, and each shipment carries at most its ceiling times `chosen`. */
export function addSingleSourcing(model: Model, chain: Chain, flows: Flows, ceiling: Ceiling) {
  const gates: Gate[] = [];
  const choices = chain.regions.map(({ name, singleSource, inbound }) => {
    const usable = singleSource ? inbound.filter(({ lane }) => flows.shipments.all(lane).length > 0) : [];
    if (usable.length < 2) return undefined;
    const choice = model.row(`single source of ${name}`, [], { max: 1 });
    for (const route of usable) {
      const chosen = model.binary(`${route.name} is chosen`);
      model.addTerm(choice, 1, chosen);
      gates.push({ decision: chosen, shipments: flows.shipments.all(route.lane) });
      for (const period of chain.periods.keys()) {
        for (const [product, load] of loadsOf(chain, flows, ceiling, route, period)) {
          const label = `shipment${ofProduct(chain, product)} from ${route.name}${inPeriod(chain, period)} if chosen`;
          link(model, label, [load], load[1], chosen);
        }
      }
    }
    return choice;
  });
  return { gates, choices };
}

function loadsOf(chain: Chain, { shipments }: Flows, ceiling: Ceiling, route: Route, period: number) {
  const loads: [product: number, load: Load][] = [];
  for (const product of chain.products.keys()) {
    const shipment = shipments.get(route.lane, product, period);
    if (shipment !== undefined) loads.push([product, [shipment, ceiling(route, product, period)]]);
  }
  return loads;
}

/** Σ shipments ≤ most·decision */
function link(model: Model, label: string, loads: readonly Load[], most: number, decision: Variable): void {
  const row = model.row(label, [[-most, decision]], { max: 0 });
  for (const [shipment] of loads) model.addTerm(row, 1, shipment);
}
