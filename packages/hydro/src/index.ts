import { type AdvancingPlanner, definePlanner, horizonOf, type PlanOptions, type PlanResult } from "@kilter/scenario";
import { advance } from "./advance.js";
import { examples, starter } from "./examples.js";
import { explain } from "./explain.js";
import { formulate } from "./model/index.js";
import { amountsOf, annotate, flowsOf, moneyByKind, readPlan } from "./reading.js";
import { describe } from "./report.js";
import { riverOf } from "./river.js";
import { rules } from "./rules.js";
import { type HydroScenario, hydroSchema } from "./schema.js";
import { idleRiver, leastSpill, solveRiver } from "./solving.js";
import type { HydroPlan } from "./types.js";
import { warningsOf } from "./warnings.js";

export { InputError, type PlanOptions, type PlanResult } from "@kilter/scenario";
export type { HydroScenario, Plant, Reservoir } from "./schema.js";
export type * from "./types.js";

export const hydroPlanner: AdvancingPlanner<HydroScenario, HydroPlan> = definePlanner({
  name: "hydro",
  summary: "The most profitable schedule for a cascade of reservoirs",
  schema: hydroSchema,
  rules,
  warnings: (scenario) => warningsOf(riverOf(scenario)),
  sense: () => "maximize",
  timeline: horizonOf,
  formulate,
  solve: solveRiver,
  idle: idleRiver,
  prefer: leastSpill,
  notLinear: ({ products, curveProducts }) =>
    products.length + curveProducts.length === 0
      ? undefined
      : "With productivityPerMetre or efficiency the profit is not linear, so the model cannot be exported; give each plant a constant productivity",
  read: readPlan,
  objective: (plan: HydroPlan) => moneyByKind(plan),
  amounts: amountsOf,
  annotate,
  explain,
  advance,
  flows: flowsOf,
  describe,
  examples,
  starter,
});

/** The most profitable schedule for a cascade of reservoirs. Only bad input throws, as an `InputError`. */
export function planHydro(scenario: HydroScenario, options?: PlanOptions): PlanResult<HydroPlan> {
  return hydroPlanner.plan(scenario, options);
}
