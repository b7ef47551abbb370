import { type AdvancingPlanner, definePlanner, horizonOf, type PlanOptions, type PlanResult } from "@kilter/scenario";
import { examples, starter } from "./examples.js";
import { solveOrRunFlat, withGainOverFlat } from "./flat.js";
import { formulate } from "./model/index.js";
import { flowsOf, moneyByKind } from "./money.js";
import { withPrices } from "./pricing.js";
import { amountsOf, readPlan } from "./reading.js";
import { describe } from "./report.js";
import { rules } from "./rules.js";
import { type BiogasScenario, biogasSchema } from "./schema.js";
import { advance, idleSite, lateWaste, shorten } from "./state.js";
import type { BiogasPlan } from "./types.js";
import { warningsOf } from "./warnings.js";

export { InputError, type PlanOptions, type PlanResult } from "@kilter/scenario";
export { type ForecastOptions, forecastLandfill, type LandfillYear } from "./landfill.js";
export type { BiogasScenario, Landfill } from "./schema.js";
export type * from "./types.js";

export const biogasPlanner: AdvancingPlanner<BiogasScenario, BiogasPlan> = definePlanner({
  name: "biogas",
  summary: "The most profitable schedule for gas engines",
  schema: biogasSchema,
  rules,
  warnings: warningsOf,
  sense: () => "maximize",
  timeline: horizonOf,
  formulate,
  solve: solveOrRunFlat,
  idle: idleSite,
  prefer: lateWaste,
  read: readPlan,
  objective: moneyByKind,
  amounts: amountsOf,
  annotate: (plan, solved) => withPrices(withGainOverFlat(plan, solved), solved),
  advance,
  shorten,
  flows: flowsOf,
  describe,
  examples,
  starter,
});

/** Schedules gas engines for the highest profit. Only bad input throws. */
export function planBiogas(scenario: BiogasScenario, options?: PlanOptions): PlanResult<BiogasPlan> {
  return biogasPlanner.plan(scenario, options);
}
