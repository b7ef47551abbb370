// The limits that the user set, in the user's words.
import type { Row, Variable } from "@kilter/core";
import { at, Requirements } from "@kilter/scenario";
import { type Chain, needOf, ofProduct } from "./chain.js";
import { forEachRoom } from "./model/capacities.js";
import type { PolymerModel } from "./model/index.js";

/** What gives way first. The nearest plan is to deliver the most, within the plants and lanes that there are. */
const WEIGHTS = { finalStock: 1, minProduction: 2, demand: 4, warehouse: 8, plant: Infinity, lane: Infinity };

export function requirementsOf(chain: Chain, model: PolymerModel): Requirements {
  const requirements = new Requirements();
  requireCapacities(requirements, chain, model);
  requireMinimums(requirements, chain, model);
  requireDemand(requirements, chain, model);
  return requirements;
}

function inTonnes({ hasPeriods }: Chain, period: number) {
  return { unit: "t", period: hasPeriods ? period : undefined };
}

function requireCapacities(requirements: Requirements, chain: Chain, model: PolymerModel): void {
  const openings = { plant: "the output of", warehouse: "the stock at", lane: "the load on the lane from" };
  forEachRoom(chain, model, ({ kind, index, of, name, period }) => {
    const subject = `${openings[of]} ${name}`;
    const wording = { subject, topic: `${of} capacities`, weight: WEIGHTS[of], ...inTonnes(chain, period) };
    if (kind === "row") requirements.row(index as Row, "upper", wording);
    else requirements.bound(index as Variable, "upper", wording);
  });
  for (const [region, row] of model.choices.entries()) {
    const subject = `the number of lanes that serve ${chain.regions[region].name}`;
    if (row !== undefined) requirements.row(row, "upper", { subject, topic: "single sources", weight: Infinity });
  }
}

function requireMinimums(requirements: Requirements, chain: Chain, { output, finalStock }: PolymerModel): void {
  for (const [plant, { name }] of chain.plants.entries()) {
    const wording = { subject: `the output of ${name}`, topic: "minimum outputs", weight: WEIGHTS.minProduction };
    for (const [period, row] of output[plant].entries())
      requirements.row(row, "lower", { ...wording, ...inTonnes(chain, period) });
  }
  for (const [warehouse, { name }] of chain.warehouses.entries()) {
    for (const product of chain.products.keys()) {
      const row = finalStock.get(warehouse, product, 0);
      if (row === undefined) continue;
      const subject = `the final stock${ofProduct(chain, product)} at ${name}`;
      requirements.row(row, "lower", { subject, unit: "t", topic: "final stocks", weight: WEIGHTS.finalStock });
    }
  }
}

function requireDemand(requirements: Requirements, chain: Chain, { demand }: PolymerModel): void {
  for (const [place, region] of chain.regions.entries()) {
    for (const product of chain.products.keys()) {
      const subject = `the supply${ofProduct(chain, product)} to ${region.name}`;
      for (const period of chain.periods.keys()) {
        const row = demand.get(place, product, period);
        if (row === undefined) continue;
        const limit = at(region.demand[product], period);
        const wording = { subject, limit, topic: "demands", ...inTonnes(chain, period) };
        const need = needOf(region, product, period);
        if (region.shortfallCost[product] === undefined)
          requirements.row(row, "lower", { ...wording, weight: need > 0 ? WEIGHTS.demand : Infinity });
        // A region takes more than its demand only when that is already on its way, and never to relieve a warehouse.
        const weight = need < 0 ? 2 * WEIGHTS.warehouse * chain.periods.length : Infinity;
        requirements.row(row, "upper", { ...wording, weight });
      }
    }
  }
}
