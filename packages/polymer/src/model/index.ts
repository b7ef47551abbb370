import type { Formulation } from "@kilter/scenario";
import { type Chain, chainOf } from "../chain.js";
import type { PolymerScenario } from "../schema.js";
import { demandCeiling, tightCeiling } from "./ceilings.js";
import { addFixedCosts, addSingleSourcing } from "./decisions.js";
import type { Draft, Room } from "./draft.js";
import { addFlows, type Flows } from "./flows.js";

export interface Layout extends Flows {
  readonly chain: Chain;
  readonly rooms: readonly Room[];
  /** In an explanation demand gives way, and what is not delivered shows nowhere else. */
  readonly givesWay: boolean;
}

export function formulate(scenario: PolymerScenario, formulation: Formulation<PolymerScenario>): Layout {
  const draft: Draft = { ...formulation, scenario, chain: chainOf(scenario), rooms: [] };
  const { chain, rooms, requirements } = draft;
  const flows = addFlows(draft);
  // To explain why there is no plan, fixed costs do not matter.
  const ceiling = requirements ? demandCeiling(chain) : tightCeiling(chain);
  if (!requirements) addFixedCosts(draft, flows, ceiling);
  addSingleSourcing(draft, flows, ceiling);
  return { ...flows, chain, rooms, givesWay: requirements !== undefined };
}
