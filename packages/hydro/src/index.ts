import type { Problem } from "@kilter/core";
import { definePlanner, InputError, type Planner, type PlanOptions, type PlanResult } from "@kilter/scenario";
import { examples, starter } from "./examples.js";
import { buildModel } from "./model/index.js";
import { plan } from "./plan.js";
import { describe } from "./report.js";
import { riverOf } from "./river.js";
import { rules } from "./rules.js";
import { type HydroScenario, hydroSchema } from "./schema.js";
import type { HydroPlan } from "./types.js";

export { InputError, type PlanOptions, type PlanResult } from "@kilter/scenario";
export type { HydroScenario, Plant, Reservoir } from "./schema.js";
export type * from "./types.js";

export const hydroPlanner: Planner<HydroScenario, HydroPlan> = definePlanner({
  name: "hydro",
  summary: "The most profitable schedule for a cascade of reservoirs",
  schema: hydroSchema,
  rules,
  plan,
  model: exportedModel,
  describe,
  examples,
  starter,
});

/** The most profitable schedule for a cascade of reservoirs. Only bad input throws, as an `InputError`. */
export function planHydro(scenario: HydroScenario, options?: PlanOptions): PlanResult<HydroPlan> {
  return hydroPlanner.plan(scenario, options);
}

/** A model without its products would solve to another answer, so it is refused rather than written. */
function exportedModel(scenario: HydroScenario): Problem {
  const { problem, products } = buildModel(riverOf(scenario));
  if (products.length === 0) return problem;
  throw new InputError(
    "With productivityPerMetre the profit is not linear, so the model cannot be exported; give each plant a constant productivity",
  );
}
