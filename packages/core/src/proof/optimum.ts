// The Karush-Kuhn-Tucker conditions of a linear program. With d = c − Aᵀy, a feasible x is a minimum when every
// positive price (in y or d) rests on a lower limit and every negative one on an upper. The sum of each price times
// its distance from that limit is the gap between the primal and the dual objective.
import { withoutConditions } from "../model/conditions.js";
import { type Problem, rowName, senseSign, variableName } from "../model/problem.js";
import { relativeGap } from "../model/solution.js";
import { withoutIntegers } from "../model/variations.js";
import { PROOF_CANCELLATION, PROOF_DUALITY_GAP, PROOF_OPTIMALITY, PROOF_ROUNDING } from "../tolerances.js";
import { checkFeasible, checkLimits } from "./feasible.js";
import { columnProduct, largestOf, magnification, objectiveOf, roundingAllowance, rowProduct } from "./products.js";
import { tangentAt } from "./quadratic.js";
import { checkNumbers, invalid, VALID, type Verdict } from "./verdict.js";

/**
 * Whether the values are an optimum, with the duals as proof. Integrality is not looked at, and a quadratic objective
 * is taken to be convex. Conditions must hold, and the duals must prove the optimum without their help.
 */
export function checkOptimum(
  problem: Problem,
  { values, duals }: { readonly values: ArrayLike<number>; readonly duals: ArrayLike<number> },
): Verdict {
  const { costs, lower, upper, rowLower, rowUpper } = problem;
  for (const numbers of [checkNumbers("values", values, costs.length), checkNumbers("duals", duals, rowLower.length)])
    if (!numbers.valid) return numbers;
  if (problem.quadratic) return checkOptimum(tangentAt(problem, values, duals), { values, duals });
  if (problem.conditions?.length) {
    const met = checkFeasible(withoutIntegers(problem), values);
    return met.valid ? checkOptimum(withoutConditions(problem), { values, duals }) : met;
  }
  const rows = rowProduct(problem, values);
  const feasible = checkLimits(problem, values, rows);
  if (!feasible.valid) return feasible;

  const sign = senseSign(problem);
  const columns = columnProduct(problem, duals);
  const scale = Math.min(1, largestOf(costs) || 1);
  const tolerance = PROOF_OPTIMALITY * scale;
  const noise = PROOF_ROUNDING * scale;
  let gap = 0;
  let size = 0;

  for (let variable = 0; variable < costs.length; variable++) {
    const price = sign * (costs[variable] - columns.sum[variable]);
    const terms = Math.abs(costs[variable]) + columns.size[variable];
    const distance = Math.abs(values[variable] - (price > 0 ? lower[variable] : upper[variable]));
    size += terms * Math.abs(values[variable]);
    if (distance === Infinity && Math.abs(price) > tolerance + PROOF_CANCELLATION * terms)
      return invalid(`"${variableName(problem, variable)}" could improve the objective by ${Math.abs(price)} a unit`);
    gap += gapOf(price, distance, values[variable], Math.abs(price) <= noise + PROOF_ROUNDING * terms);
  }

  for (let row = 0; row < rowLower.length; row++) {
    const price = sign * duals[row];
    const distance = Math.abs(rows.sum[row] - (price > 0 ? rowLower[row] : rowUpper[row]));
    const weight = Math.abs(price) * magnification(rows.largest[row]);
    if (distance === Infinity && weight > tolerance)
      return invalid(`the dual of row "${rowName(problem, row)}" has the wrong sign: ${duals[row]}`);
    gap += gapOf(price, distance, rows.sum[row], weight <= noise);
  }

  const objective = objectiveOf(problem, values);
  const unexplained = Math.max(0, gap - roundingAllowance(objective, size));
  if (relativeGap(objective, objective + unexplained) <= PROOF_DUALITY_GAP) return VALID;
  return invalid(`the objective ${objective} and the dual objective differ by ${gap}`);
}

/** One price's part of the gap. Rounding noise times a far limit says nothing, so it counts over the value at most. */
function gapOf(price: number, distance: number, value: number, isNoise: boolean): number {
  return Math.abs(price) * (distance === Infinity || isNoise ? Math.min(distance, Math.abs(value)) : distance);
}
