import { definePlanner, type Planner, type PlanOptions, type PlanResult } from "@kilter/scenario";
import { chainOf } from "./chain.js";
import { examples, starter } from "./examples.js";
import { buildModel } from "./model/index.js";
import { plan } from "./plan.js";
import { describe } from "./report.js";
import { rules } from "./rules.js";
import { type PolymerScenario, polymerSchema } from "./schema.js";
import type { PolymerPlan } from "./types.js";

export { InputError, type PlanOptions, type PlanResult } from "@kilter/scenario";
export type { Lane, Plant, PolymerScenario, Region, Warehouse } from "./schema.js";
export type * from "./types.js";

export const polymerPlanner: Planner<PolymerScenario, PolymerPlan> = definePlanner({
  name: "polymer",
  summary: "Least-cost production and distribution",
  schema: polymerSchema,
  rules,
  plan,
  model: (scenario) => buildModel(chainOf(scenario)).problem,
  describe,
  examples,
  starter,
});

/** Plans what to make, store and ship at the least cost. Only bad input throws. */
export function planPolymer(scenario: PolymerScenario, options?: PlanOptions): PlanResult<PolymerPlan> {
  return polymerPlanner.plan(scenario, options);
}
