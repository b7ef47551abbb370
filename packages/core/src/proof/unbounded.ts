import { withConditionsAt } from "../model/conditions.js";
import { type Problem, rowName, senseSign } from "../model/problem.js";
import { PROOF_CANCELLATION, PROOF_ROUNDING } from "../tolerances.js";
import { checkFeasible } from "./feasible.js";
import { largestOf, rowProduct } from "./products.js";
import { checkFlat } from "./quadratic.js";
import { checkNumbers, invalid, VALID, type Verdict } from "./verdict.js";

/** Whether the values are feasible, and stay so along a ray on which the objective improves without end. */
export function checkUnbounded(
  problem: Problem,
  { values, ray }: { readonly values: ArrayLike<number>; readonly ray: ArrayLike<number> },
): Verdict {
  const { costs, lower, upper, rowLower, rowUpper } = problem;
  for (const verdict of [checkFeasible(problem, values), checkNumbers("rates", ray, costs.length)])
    if (!verdict.valid) return verdict;

  if (problem.conditions?.length) {
    const further = Array.from(values, (value, variable) => value + ray[variable]);
    return checkUnbounded(withConditionsAt(problem, further), { values, ray });
  }

  // A move towards a bound is left out; the rest must carry the proof.
  const direction = new Float64Array(ray).map((rate, variable) =>
    Number.isFinite(rate > 0 ? upper[variable] : lower[variable]) ? 0 : rate,
  );
  const flat = problem.quadratic ? checkFlat(problem, direction) : VALID;
  if (!flat.valid) return flat;
  const rows = rowProduct(problem, direction);
  const noise = PROOF_ROUNDING * largestOf(direction);
  for (let row = 0; row < rowLower.length; row++) {
    const rate = rows.sum[row];
    const moves = Math.abs(rate) > PROOF_CANCELLATION * rows.size[row] + noise * Math.min(1, rows.largest[row]);
    if (moves && Number.isFinite(rate > 0 ? rowUpper[row] : rowLower[row]))
      return invalid(`the ray runs into a limit of row "${rowName(problem, row)}"`);
  }

  let slope = 0;
  let size = 0;
  for (let variable = 0; variable < costs.length; variable++) {
    slope += senseSign(problem) * costs[variable] * direction[variable];
    size += Math.abs(costs[variable] * direction[variable]);
  }
  return slope < -PROOF_ROUNDING * size ? VALID : invalid("the objective does not improve along the ray");
}
