import { definePlanner, type Planner, type PlanOptions, type PlanResult } from "@kilter/scenario";
import { dietExamples, dietStarter } from "./examples.js";
import { exportedModel } from "./model/exported.js";
import { plan } from "./plan.js";
import { describe } from "./report.js";
import { dietRules } from "./rules.js";
import { type DietScenario, dietSchema } from "./schema.js";
import type { DietPlan } from "./types.js";

export { InputError, type PlanOptions, type PlanResult } from "@kilter/scenario";
export type { DietScenario, Ingredient, Recipe } from "./schema.js";
export type * from "./types.js";

export const dietPlanner: Planner<DietScenario, DietPlan> = definePlanner({
  name: "diet",
  summary: "Least-cost blends, rations and diets",
  schema: dietSchema,
  rules: dietRules,
  plan,
  model: exportedModel,
  describe,
  examples: dietExamples,
  starter: dietStarter,
});

/** Finds the cheapest blends that meet the recipes, or the most of a nutrient within a budget. Only bad input throws. */
export function planDiet(scenario: DietScenario, options?: PlanOptions): PlanResult<DietPlan> {
  return dietPlanner.plan(scenario, options);
}
