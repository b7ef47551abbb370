import { AT_LOWER, AT_UPPER, BASIC, type Basis } from "../model/basis.js";
import type { Problem } from "../model/problem.js";
import { rowProduct } from "../proof/products.js";
import { MIP_EPSILON } from "../tolerances.js";

/**
 * A basis to resume from when only a point is known: what lies between its limits is basic, and the simplex fills the
 * places that are left. If the point is an optimal vertex, few iterations remain.
 */
export function basisAt(problem: Problem, values: Float64Array): Basis {
  return {
    variables: statusesOf(values, problem.lower, problem.upper),
    rows: statusesOf(rowProduct(problem, values).sum, problem.rowLower, problem.rowUpper),
  };
}

function statusesOf(values: Float64Array, lower: Float64Array, upper: Float64Array): Uint8Array {
  return Uint8Array.from(values, (value, at) => {
    const noise = MIP_EPSILON * (1 + Math.abs(value));
    return value <= lower[at] + noise ? AT_LOWER : value >= upper[at] - noise ? AT_UPPER : BASIC;
  });
}
