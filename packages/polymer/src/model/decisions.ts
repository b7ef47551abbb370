import type { Variable } from "@kilter/core";
import { at, sum } from "@kilter/scenario";
import { type Chain, type Factory, inPeriod, ofProduct, type Route } from "../chain.js";
import type { Ceiling } from "./ceilings.js";
import { type Draft, groupOf } from "./draft.js";
import type { Flows } from "./flows.js";

/** A shipment, and the most that it can carry. */
type Load = readonly [shipment: Variable, most: number];

/** A plant that must produce pays its fixed cost anyway. Any other has a decision for each period. */
export function addFixedCosts(draft: Draft, flows: Flows, ceiling: Ceiling): void {
  const { model, chain } = draft;
  for (const [group, plant] of chain.plants.entries()) {
    if (plant.fixedCost === 0) continue;
    for (const stage of chain.periods.keys()) {
      const [label, cost] = [`${plant.name} runs${inPeriod(chain, stage)}`, plant.fixedCost];
      if (at(plant.minProduction, stage) > 0) model.addOffset(cost);
      else gatePlant(draft, flows, ceiling, plant, stage, model.binary(label, { cost, stage, group }));
    }
  }
}

/** Each shipment, each lane and the whole plant carry at most their ceiling times `runs`. */
function gatePlant(draft: Draft, flows: Flows, ceiling: Ceiling, plant: Factory, period: number, runs: Variable) {
  const { chain } = draft;
  const when = inPeriod(chain, period);
  const capacity = at(plant.capacity, period);
  const all: Load[] = [];
  let reach = 0;
  for (const route of plant.outbound) {
    const room = Math.min(at(route.capacity, period), capacity);
    const loads: Load[] = [];
    for (const [product, load] of loadsOf(chain, flows, ceiling, route, period)) {
      loads.push(load);
      if (load[1] >= room) continue;
      link(draft, `shipment${ofProduct(chain, product)} from ${route.name}${when} if it runs`, [load], load[1], runs);
    }
    const most = sum(loads.map(([, each]) => each));
    if (most >= room && room < capacity) link(draft, `lane ${route.name}${when} if it runs`, loads, room, runs);
    reach += Math.min(most, room);
    all.push(...loads);
  }
  if (reach >= capacity) link(draft, `output of ${plant.name}${when} if it runs`, all, capacity, runs);
}

/** Σ chosen ≤ 1 for each single-source region, and each shipment carries at most its ceiling times `chosen`. */
export function addSingleSourcing(draft: Draft, flows: Flows, ceiling: Ceiling): void {
  const { model, chain, requirements } = draft;
  for (const { name, singleSource, inbound } of chain.regions) {
    const usable = singleSource ? inbound.filter(({ lane }) => flows.shipments.all(lane).length > 0) : [];
    if (usable.length < 2) continue;
    const choice = model.row(`single source of ${name}`, [], { max: 1 });
    const subject = `the number of lanes that serve ${name}`;
    requirements?.row(choice, "upper", { subject, topic: "single sources", weight: Infinity });
    for (const route of usable) {
      const chosen = model.binary(`${route.name} is chosen`, { group: groupOf(chain, route) });
      model.addTerm(choice, 1, chosen);
      for (const period of chain.periods.keys()) {
        for (const [product, load] of loadsOf(chain, flows, ceiling, route, period)) {
          const label = `shipment${ofProduct(chain, product)} from ${route.name}${inPeriod(chain, period)} if chosen`;
          link(draft, label, [load], load[1], chosen);
        }
      }
    }
  }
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
function link({ model, gate }: Draft, label: string, loads: readonly Load[], most: number, decision: Variable): void {
  const row = model.row(label, [[-most, decision]], { max: 0 });
  for (const [shipment] of loads) model.addTerm(row, 1, shipment);
  gate(row, decision);
}
