// The first-order conditions of a smooth objective over linear constraints are the optimality conditions of the
// linear problem whose costs are the gradient: no price may favour a move for which there is room.
import { joined } from "../model/extension.js";
import { type Problem, senseSign } from "../model/problem.js";
import { relativeGap, type SolvedPlan } from "../model/solution.js";
import { PROOF_CANCELLATION, PROOF_DOUBT, PROOF_DUALITY_GAP } from "../tolerances.js";
import { largestOf, rowProduct } from "./products.js";

type Figures = Pick<SolvedPlan, "objective" | "values" | "activities" | "duals" | "reducedCosts">;

/** The largest price that favours a move with room for it. The costs must be the gradient at the solution. */
export function firstOrderError(tangent: Problem, plan: Figures): number {
  const sizes = joined(plan.values, rowProduct(tangent, plan.values).size);
  return worstPrice(tangent, plan, (room, place) => !(room <= PROOF_CANCELLATION * (1 + Math.abs(sizes[place]))));
}

/**
 * `checkOptimum` lets a price have the wrong sign by a trifle. An optimum is in doubt when such a trifle, over a move
 * as long as the solution's largest value, would show in the objective.
 */
export function isInDoubt(problem: Problem, plan: Figures): boolean {
  const worst = worstPrice(problem, plan, (room) => room === Infinity);
  if (worst <= PROOF_DOUBT * largestOf(problem.costs)) return false;
  return relativeGap(plan.objective, plan.objective + worst * largestOf(plan.values)) > PROOF_DUALITY_GAP;
}

/** Among the prices with enough room for the move that they favour. Places count the variables, and then the rows. */
function worstPrice(problem: Problem, plan: Figures, isEnough: (room: number, place: number) => boolean): number {
  const sign = senseSign(problem);
  let worst = 0;
  const weigh = (
    prices: Float64Array,
    values: Float64Array,
    lower: Float64Array,
    upper: Float64Array,
    first: number,
  ) => {
    for (let at = 0; at < prices.length; at++) {
      const room = sign * prices[at] > 0 ? values[at] - lower[at] : upper[at] - values[at];
      if (isEnough(room, first + at)) worst = Math.max(worst, Math.abs(prices[at]));
    }
  };
  weigh(plan.reducedCosts, plan.values, problem.lower, problem.upper, 0);
  weigh(plan.duals, plan.activities, problem.rowLower, problem.rowUpper, plan.values.length);
  return worst;
}
