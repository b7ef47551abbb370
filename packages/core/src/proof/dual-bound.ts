// Any multipliers y bound a minimum from below: costs·x = yᵀ(A·x) + (costs − Aᵀy)·x, and each term is at least its
// least value over its limits (Neumaier and Shcherbina, "Safe bounds in linear and mixed-integer linear programming",
// 2004). An error in y can only weaken the bound.
import type { Problem } from "../model/problem.js";
import { PROOF_CANCELLATION, PROOF_ROUNDING } from "../tolerances.js";
import { columnProduct, largestOf } from "./products.js";

/** For a problem that minimises. Every feasible x costs at least `bound`, plus its reduced costs' share. */
export function dualBound(problem: Problem, multipliers: Float64Array): { bound: number; reducedCosts: Float64Array } {
  const { costs, lower, upper, rowLower, rowUpper } = problem;
  const duals = multipliers.map((dual, row) => (Number.isFinite(dual > 0 ? rowLower[row] : rowUpper[row]) ? dual : 0));
  const { sum: reducedCosts, size: terms } = columnProduct(problem, duals);
  const noise = PROOF_ROUNDING * largestOf(duals);
  let bound = problem.offset;
  let size = 0;
  for (let row = 0; row < duals.length; row++) {
    const term = duals[row] === 0 ? 0 : duals[row] * (duals[row] > 0 ? rowLower[row] : rowUpper[row]);
    bound += term;
    size += Math.abs(term);
  }
  for (let variable = 0; variable < costs.length; variable++) {
    const price = costs[variable] - reducedCosts[variable];
    const limit = price > 0 ? lower[variable] : upper[variable];
    // What rounding left of a zero must not meet an infinite bound.
    const isZero = !Number.isFinite(limit) && Math.abs(price) <= noise + PROOF_CANCELLATION * terms[variable];
    reducedCosts[variable] = isZero ? 0 : price;
    if (isZero) continue;
    bound += price * limit;
    size += Math.abs(price * limit);
  }
  return { bound: bound - PROOF_ROUNDING * size, reducedCosts };
}
