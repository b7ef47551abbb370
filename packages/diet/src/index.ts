import type { Problem } from "@kilter/core";
import { approximateMargins } from "@kilter/core/nonlinear";
import { definePlanner, type Planner, type PlanOptions, type PlanResult } from "@kilter/scenario";
import { ceilingsOf } from "./ceilings.js";
import { examples, starter } from "./examples.js";
import { formulationOf } from "./formulation.js";
import { buildModel } from "./model/index.js";
import { plan } from "./plan.js";
import { describe } from "./report.js";
import { rules } from "./rules.js";
import { type DietScenario, dietSchema } from "./schema.js";
import type { DietPlan } from "./types.js";

export { InputError, type PlanOptions, type PlanResult } from "@kilter/scenario";
export type { DietScenario, Ingredient, Recipe } from "./schema.js";
export type * from "./types.js";

export const dietPlanner: Planner<DietScenario, DietPlan> = definePlanner({
  name: "diet",
  summary: "Least-cost blends, rations and diets",
  schema: dietSchema,
  rules,
  plan,
  model: exportedModel,
  describe,
  examples,
  starter,
});

/** Finds the cheapest blends that meet the recipes, or the most of a nutrient within a budget. Only bad input throws. */
export function planDiet(scenario: DietScenario, options?: PlanOptions): PlanResult<DietPlan> {
  return dietPlanner.plan(scenario, options);
}

/** A limit with a confidence is not linear, so it is exported as the cuts that pin down the best blend. */
function exportedModel(scenario: DietScenario): Problem {
  const diet = formulationOf(scenario);
  const { problem, margins } = buildModel(diet, ceilingsOf(diet));
  return approximateMargins(problem, margins, { weight: () => Infinity, bestObjective: true });
}
