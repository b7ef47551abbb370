import { solveWithMargins } from "@kilter/core/nonlinear";
import { conclude, mainLimits, type PlanResult, type Run, sideLimits } from "@kilter/scenario";
import { ceilingsOf } from "./ceilings.js";
import { explain } from "./explain.js";
import { withExploredPrices } from "./explore.js";
import { formulationOf } from "./formulation.js";
import { buildModel } from "./model/index.js";
import { pricedPlan } from "./pricing.js";
import type { DietScenario } from "./schema.js";
import type { DietPlan } from "./types.js";
import { emptyRecipeWarnings, warningsOf } from "./warnings.js";

export function plan(scenario: DietScenario, run: Run): PlanResult<DietPlan> {
  const diet = formulationOf(scenario);
  const warnings = warningsOf(scenario);
  const ceilings = ceilingsOf(diet, () => sideLimits(run));
  if (!ceilings) return { status: "stopped", method: "none", warnings };

  const model = buildModel(diet, ceilings);
  const { problem, margins } = model;
  const result = conclude(solveWithMargins(problem, margins, mainLimits(run, problem.integer !== undefined)), {
    warnings,
    plan: (solution) => pricedPlan(diet, model, solution, run),
    explain: (solution) => explain(diet, ceilings, solution, run),
  });
  if (!("plan" in result)) return result;
  const explores = run.explore && problem.integer && !diet.maximize && result.status === "optimal";
  const plan = explores ? withExploredPrices(diet, result.plan, run) : result.plan;
  return { ...result, plan, warnings: [...warnings, ...emptyRecipeWarnings(result.plan)] };
}
