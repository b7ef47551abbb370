import { type Problem, senseSign } from "../model/problem.js";
import { relativeGap, type SolvedPlan } from "../model/solution.js";
import { PROOF_DOUBT, PROOF_DUALITY_GAP } from "../tolerances.js";
import { largestOf } from "./products.js";

/**
 * The check lets a price have the wrong sign by a trifle. An optimum is in doubt when such a trifle, over a move as
 * long as the plan's largest value, would show in the objective.
 */
export function isInDoubt(problem: Problem, plan: SolvedPlan): boolean {
  const sign = senseSign(problem);
  const worst = Math.max(
    worstWrongSign(sign, plan.reducedCosts, problem.lower, problem.upper),
    worstWrongSign(sign, plan.duals, problem.rowLower, problem.rowUpper),
  );
  if (worst <= PROOF_DOUBT * largestOf(problem.costs)) return false;
  return relativeGap(plan.objective, plan.objective + worst * largestOf(plan.values)) > PROOF_DUALITY_GAP;
}

/** The largest price that points to a side without a limit. */
function worstWrongSign(sign: number, prices: Float64Array, lower: Float64Array, upper: Float64Array): number {
  let worst = 0;
  for (let at = 0; at < prices.length; at++)
    if (!Number.isFinite(sign * prices[at] > 0 ? lower[at] : upper[at])) worst = Math.max(worst, Math.abs(prices[at]));
  return worst;
}
