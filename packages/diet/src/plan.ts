import { hasPlan, type SolvedPlan } from "@kilter/core";
import { solveWithMargins } from "@kilter/core/nonlinear";
import { conclude, type PlanResult, type Run } from "@kilter/scenario";
import { explain } from "./explain.js";
import { withExploredPrices } from "./explore.js";
import { type Formulation, formulationOf } from "./formulation.js";
import { ceilingsOf } from "./model/ceilings.js";
import { amountsAt, buildModel, type DietModel, withDecisions } from "./model/index.js";
import { pricedPlan } from "./pricing.js";
import { readPlan } from "./reading.js";
import type { DietScenario } from "./schema.js";
import type { DietPlan } from "./types.js";
import { emptyRecipeWarnings, scenarioWarnings } from "./warnings.js";

/** A search's share of the time limit. The rest is for the explanations. */
const SEARCH_SHARE = 0.9;

export function plan(scenario: DietScenario, run: Run): PlanResult<DietPlan> {
  const diet = formulationOf(scenario);
  const warnings = scenarioWarnings(scenario);
  const ceilings = ceilingsOf(diet, () => ({ ...run.limits(), onProgress: undefined }));
  if (!ceilings) return { status: "stopped", method: "none", warnings };

  const model = buildModel(diet, ceilings);
  const { problem, margins } = model;
  const result = conclude(solveWithMargins(problem, margins, run.limits(problem.integer ? SEARCH_SHARE : 1)), {
    warnings,
    plan: (solution) => explainedPlan(diet, model, solution, run),
    explain: () => explain(diet, ceilings, run),
  });
  if (!("plan" in result)) return result;
  const explores = run.explore && problem.integer && !diet.maximize && result.status === "optimal";
  const plan = explores ? withExploredPrices(diet, result.plan, run) : result.plan;
  return { ...result, plan, warnings: [...warnings, ...emptyRecipeWarnings(result.plan)] };
}

function explainedPlan(diet: Formulation, model: DietModel, solution: SolvedPlan, run: Run): DietPlan {
  const { integer } = model.problem;
  const problem = integer ? withDecisions(model, solution.values) : model.problem;
  const optimum = integer
    ? solveWithMargins(problem, model.margins, { ...run.limits(), onProgress: undefined })
    : solution;
  if (!hasPlan(optimum) || optimum.prices === "none") return readPlan(diet, amountsAt(model, solution.values));
  return pricedPlan(diet, model, problem, optimum, run);
}
