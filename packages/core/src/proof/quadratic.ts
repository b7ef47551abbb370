// What a quadratic objective adds to the checks. A convex function lies above each of its tangents, so a point that
// minimises the tangent at that very point, a linear objective, is a minimum of the function too. And along a ray d
// the objective is linear, and so can fall without end, only if Q·d = 0.

import { type Problem, variableName } from "../model/problem.js";
import { PROOF_CANCELLATION, PROOF_ROUNDING } from "../tolerances.js";
import { columnProduct, largestOf, type Sums } from "./products.js";
import { invalid, VALID, type Verdict } from "./verdict.js";

/** The objective with its quadratic terms, and its gradient with the size of each element's terms. */
export function objectiveAt(problem: Problem, values: ArrayLike<number>) {
  const { costs } = problem;
  const { sum: gradient, size } = curvatureAlong(problem, values);
  let objective = 0;
  for (let variable = 0; variable < costs.length; variable++) {
    objective += values[variable] * (costs[variable] + gradient[variable] / 2);
    gradient[variable] += costs[variable];
    size[variable] += Math.abs(costs[variable]);
  }
  return { objective: objective + problem.offset, gradient, size };
}

/**
 * The linear problem whose objective touches this one's at the values. A gradient is a computed sum, so an element that
 * differs from the duals' account of it only by rounding is given that account.
 */
export function tangentAt(problem: Problem, values: ArrayLike<number>, duals: ArrayLike<number>): Problem {
  const { objective, gradient: costs, size } = objectiveAt(problem, values);
  const accounted = columnProduct(problem, duals).sum;
  const scale = Math.min(1, Math.max(largestOf(problem.costs), largestOf(problem.quadratic?.value ?? [])));
  let offset = objective;
  for (let variable = 0; variable < costs.length; variable++) {
    if (Math.abs(costs[variable] - accounted[variable]) <= PROOF_ROUNDING * (size[variable] + scale))
      costs[variable] = accounted[variable];
    offset -= costs[variable] * values[variable];
  }
  return { ...problem, offset, costs, quadratic: undefined };
}

/** Whether the quadratic terms stay as they are along the ray. */
export function checkFlat(problem: Problem, ray: ArrayLike<number>): Verdict {
  const { sum, size } = curvatureAlong(problem, ray);
  const curved = sum.findIndex((rate, variable) => Math.abs(rate) > PROOF_CANCELLATION * size[variable]);
  return curved < 0 ? VALID : invalid(`the quadratic terms of "${variableName(problem, curved)}" grow along the ray`);
}

/** Q times a vector. */
function curvatureAlong(problem: Problem, vector: ArrayLike<number>): Pick<Sums, "sum" | "size"> {
  const { quadratic, costs } = problem;
  if (quadratic) return columnProduct({ ...problem, matrix: quadratic }, vector);
  return { sum: new Float64Array(costs.length), size: new Float64Array(costs.length) };
}
