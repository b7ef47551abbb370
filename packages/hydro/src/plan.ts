import { hasPlan, type Solution, type SolvedPlan, solve } from "@kilter/core";
import { solveBilinear } from "@kilter/core/nonlinear";
import { conclude, mainLimits, type PlanResult, type Run, tidy } from "@kilter/scenario";
import { explain } from "./explain.js";
import { firstBasis, isNetwork } from "./first-basis.js";
import { withLeastSpill } from "./least-spill.js";
import { atRest } from "./model/heads.js";
import { buildModel, type HydroModel } from "./model/index.js";
import { pricedPlan } from "./pricing.js";
import { readPlan } from "./reading.js";
import { riverOf } from "./river.js";
import type { HydroScenario } from "./schema.js";
import type { HydroPlan } from "./types.js";
import { warningsOf } from "./warnings.js";

/** The share of the money in a plan by which its profit may fall short of the model's objective. */
const PROFIT_NOISE = 1e-6;

export function plan(scenario: HydroScenario, run: Run): PlanResult<HydroPlan> {
  const model = buildModel(riverOf(scenario));
  const { solution, constantHead } = optimise(model, run);
  const result = conclude(solution, {
    warnings: warningsOf(model.river),
    plan: (found) => withGain(pricedPlan(model, withLeastSpill(model, found, run), run), model, constantHead),
    explain: (infeasible) => explain(model, infeasible, run),
  });
  return "plan" in result && hasPlan(solution) ? withTrueProfit(result, solution) : result;
}

function optimise(model: HydroModel, run: Run): { solution: Solution; constantHead?: Float64Array } {
  const { problem, products } = model;
  const basis = isNetwork(model) && !run.solver ? firstBasis(model) : undefined;
  const options = { ...mainLimits(run, problem.integer !== undefined || products.length > 0), basis };
  if (products.length === 0) return { solution: solve(problem, options) };
  const solution = solveBilinear(problem, products, { ...options, start: atRest(model, problem) });
  return { solution, constantHead: "linearised" in solution ? solution.linearised : undefined };
}

/** Adds the gain over the plan that takes each head to stay as it starts. */
function withGain(plan: HydroPlan, model: HydroModel, constantHead?: Float64Array): HydroPlan {
  if (!constantHead) return plan;
  const { profit } = readPlan(model, constantHead);
  return { ...plan, constantHead: { profit, gain: tidy(plan.profit - profit) } };
}

/** The objective is the profit worked out from the flows. If that is less than the model promised, nothing is claimed. */
function withTrueProfit(
  result: Extract<PlanResult<HydroPlan>, { plan: HydroPlan }>,
  found: SolvedPlan,
): PlanResult<HydroPlan> {
  const { method, warnings } = result;
  const { profit, sales, waterLeft } = result.plan;
  if (found.objective - profit > PROFIT_NOISE * (1 + Math.abs(sales) + Math.abs(waterLeft)))
    return { status: "imprecise", method, warnings, reason: `the flows earn ${profit}, not ${found.objective}` };
  const bound = found.bound === found.objective ? profit : Math.max(profit, result.bound);
  return { ...result, objective: profit, bound };
}
