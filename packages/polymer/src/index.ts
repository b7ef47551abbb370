import { definePlanner, namedPeriods, type Planner, type PlanOptions, type PlanResult } from "@kilter/scenario";
import { seeksProfit } from "./chain.js";
import { objectiveOf } from "./costs.js";
import { examples, starter } from "./examples.js";
import { formulate } from "./model/index.js";
import { withPrices } from "./pricing.js";
import { amountsOf, readPlan } from "./reading.js";
import { describe } from "./report.js";
import { rules } from "./rules.js";
import { type PolymerScenario, polymerSchema } from "./schema.js";
import { explain } from "./shortage.js";
import type { PolymerPlan } from "./types.js";
import { warningsOf } from "./warnings.js";

export { InputError, type PlanOptions, type PlanResult } from "@kilter/scenario";
export type { Lane, Material, Plant, PolymerScenario, Region, Warehouse } from "./schema.js";
export type * from "./types.js";

export const polymerPlanner: Planner<PolymerScenario, PolymerPlan> = definePlanner({
  name: "polymer",
  summary: "Least-cost production and distribution",
  schema: polymerSchema,
  rules,
  sense: (scenario) => (seeksProfit(scenario) ? "maximize" : "minimize"),
  timeline: namedPeriods,
  formulate,
  read: readPlan,
  objective: objectiveOf,
  amounts: amountsOf,
  warnings: warningsOf,
  annotate: withPrices,
  explain,
  idle: ({ idle }) => Array.from(idle, ([variable, value]) => [value, variable] as const),
  describe,
  examples,
  starter,
});

/** Plans what to make, store and ship at the least cost or the highest profit. Only bad input throws. */
export function planPolymer(scenario: PolymerScenario, options?: PlanOptions): PlanResult<PolymerPlan> {
  return polymerPlanner.plan(scenario, options);
}
