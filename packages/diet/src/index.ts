import { definePlanner, namedPeriods, type Planner, type PlanOptions, type PlanResult } from "@kilter/scenario";
import { seeksProfit } from "./diet.js";
import { examples, starter } from "./examples.js";
import { explain } from "./explain.js";
import { withExploredPrices } from "./explore.js";
import { formulate } from "./model/index.js";
import { idleStocks } from "./model/purchases.js";
import { withPrices } from "./pricing.js";
import { amountsOf, objectiveOf, readPlan } from "./reading.js";
import { describe } from "./report.js";
import { rules } from "./rules.js";
import { type DietScenario, dietSchema } from "./schema.js";
import type { DietPlan } from "./types.js";
import { warningsOf } from "./warnings.js";

export { InputError, type PlanOptions, type PlanResult } from "@kilter/scenario";
export type { DietScenario, Ingredient, Recipe } from "./schema.js";
export type * from "./types.js";

export const dietPlanner: Planner<DietScenario, DietPlan> = definePlanner({
  name: "diet",
  summary: "Least-cost blends, rations and diets",
  schema: dietSchema,
  rules,
  sense: (scenario) => (scenario.maximize || seeksProfit(scenario) ? "maximize" : "minimize"),
  timeline: namedPeriods,
  formulate,
  read: readPlan,
  objective: objectiveOf,
  amounts: amountsOf,
  warnings: warningsOf,
  annotate: (plan, solved) => withExploredPrices(withPrices(plan, solved), solved, dietPlanner.plan),
  explain,
  idle: ({ diet, purchases }) => idleStocks(diet, purchases),
  describe,
  examples,
  starter,
});

/** Finds the cheapest or most profitable blends that meet the recipes, or the most of a nutrient within a budget. Only bad input throws. */
export function planDiet(scenario: DietScenario, options?: PlanOptions): PlanResult<DietPlan> {
  return dietPlanner.plan(scenario, options);
}
