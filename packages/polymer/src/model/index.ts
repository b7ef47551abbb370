import { Model, type Problem, type Row } from "@kilter/core";
import type { Chain } from "../chain.js";
import { demandCeiling, tightCeiling } from "./ceilings.js";
import { addFixedCosts, addSingleSourcing, type Gate } from "./decisions.js";
import { addFlows, type Flows } from "./flows.js";

export interface PolymerModel extends Flows {
  readonly problem: Problem;
  /** The first variables and rows of `problem`: the flows without the decisions. */
  readonly linear: Problem;
  readonly gates: readonly Gate[];
  /** By region: the row that allows it one lane. */
  readonly choices: readonly (Row | undefined)[];
}

/**
 * To explain why there is no plan, fixed costs do not matter, and no capacity may hide in a linking coefficient,
 * where it could not be named.
 */
export function buildModel(chain: Chain, purpose: "plan" | "explain" = "plan"): PolymerModel {
  const model = new Model();
  const flows = addFlows(model, chain);
  const linear = model.compile();
  if (!hasDecisions(chain)) return { ...flows, problem: linear, linear, gates: [], choices: [] };

  const ceiling = purpose === "plan" ? tightCeiling(chain) : demandCeiling(chain);
  const openings = purpose === "plan" ? addFixedCosts(model, chain, flows, ceiling) : [];
  const { gates, choices } = addSingleSourcing(model, chain, flows, ceiling);
  return { ...flows, problem: model.compile(), linear, gates: [...openings, ...gates], choices };
}

function hasDecisions({ plants, regions }: Chain): boolean {
  return plants.some(({ fixedCost }) => fixedCost > 0) || regions.some(({ singleSource }) => singleSource);
}

/** The flows with the decisions of a plan kept. No demand or capacity is a coefficient here, so its prices are true. */
export function withGatesShut({ linear, gates }: PolymerModel, values: Float64Array): Problem {
  const upper = linear.upper.slice();
  for (const { decision, shipments } of gates)
    if (values[decision] < 0.5) for (const shipment of shipments) upper[shipment] = 0;
  return { ...linear, upper };
}
