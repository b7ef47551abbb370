import { definePlanner, type Planner, type PlanOptions, type PlanResult } from "@kilter/scenario";
import { examples, starter } from "./examples.js";
import { buildModel } from "./model/index.js";
import { plan } from "./plan.js";
import { describe } from "./report.js";
import { rules } from "./rules.js";
import { type BiogasScenario, biogasSchema } from "./schema.js";
import type { BiogasPlan } from "./types.js";

export { InputError, type PlanOptions, type PlanResult } from "@kilter/scenario";
export { type ForecastOptions, forecastLandfill, type LandfillYear } from "./landfill.js";
export type { BiogasScenario, Landfill } from "./schema.js";
export type * from "./types.js";

export const biogasPlanner: Planner<BiogasScenario, BiogasPlan> = definePlanner({
  name: "biogas",
  summary: "The most profitable schedule for gas engines",
  schema: biogasSchema,
  rules,
  plan,
  model: (scenario) => buildModel(scenario).problem,
  describe,
  examples,
  starter,
});

/** Schedules gas engines for the highest profit. Only bad input throws. */
export function planBiogas(scenario: BiogasScenario, options?: PlanOptions): PlanResult<BiogasPlan> {
  return biogasPlanner.plan(scenario, options);
}
