import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC, type Basis } from "../model/basis.js";
import type { Problem } from "../model/problem.js";
import { rowProduct } from "../proof/products.js";
import { SIMPLEX_FEASIBILITY, SIMPLEX_TIE } from "../tolerances.js";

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
  return new Uint8Array(values.length).map((_, at) => {
    const value = values[at];
    const noise = SIMPLEX_FEASIBILITY + SIMPLEX_TIE * Math.abs(value);
    if (value <= lower[at] + noise) return AT_LOWER;
    if (value >= upper[at] - noise) return AT_UPPER;
    return value === 0 && lower[at] === -Infinity && upper[at] === Infinity ? AT_ZERO : BASIC;
  });
}
