import { type Problem, rowName, variableName } from "../model/problem.js";
import { PROOF_FEASIBILITY, PROOF_INTEGRALITY } from "../tolerances.js";
import { largestOf, magnification, roundingAllowance, rowProduct, type Sums } from "./products.js";
import { checkNumbers, invalid, VALID, type Verdict } from "./verdict.js";

/** Whether the values meet every bound and row. Integers are rounded first, so none leaks through a large coefficient. */
export function checkFeasible(problem: Problem, values: ArrayLike<number>): Verdict {
  const numbers = checkNumbers("values", values, problem.costs.length);
  if (!numbers.valid) return numbers;
  const rounded = roundIntegers(problem, values);
  const fractional = rounded.findIndex((value, variable) => Math.abs(value - values[variable]) > PROOF_INTEGRALITY);
  if (fractional >= 0) return invalid(`"${variableName(problem, fractional)}" is ${values[fractional]}, not whole`);
  return checkLimits(problem, rounded, rowProduct(problem, rounded));
}

export function roundIntegers({ integer }: Problem, values: ArrayLike<number>): Float64Array {
  // Adding 0 turns -0 into 0.
  return new Float64Array(values).map((value, variable) => (integer?.[variable] ? Math.round(value) + 0 : value));
}

export function checkLimits(problem: Problem, values: ArrayLike<number>, rows: Sums): Verdict {
  const { lower, upper, rowLower, rowUpper, matrix } = problem;
  for (let variable = 0; variable < lower.length; variable++) {
    const value = values[variable];
    const excess = Math.max(lower[variable] - value, value - upper[variable]);
    if (excess <= 0) continue;
    const coefficient = largestOf(matrix.value.subarray(matrix.start[variable], matrix.start[variable + 1]));
    if (excess > PROOF_FEASIBILITY / magnification(coefficient) + roundingAllowance(value, Math.abs(value)))
      return invalid(`"${variableName(problem, variable)}" is ${value}, outside its bounds by ${excess}`);
  }
  for (let row = 0; row < rowLower.length; row++) {
    const activity = rows.sum[row];
    const excess = Math.max(rowLower[row] - activity, activity - rowUpper[row]);
    // A row of tiny coefficients is held to its own scale.
    const scale = Math.min(1, rows.largest[row] || 1);
    if (!(excess <= PROOF_FEASIBILITY * scale + roundingAllowance(activity, rows.size[row])))
      return invalid(`row "${rowName(problem, row)}" is ${activity}, outside its limits by ${excess}`);
  }
  return VALID;
}
