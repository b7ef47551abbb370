import { withConditionsAt } from "../model/conditions.js";
import { hasIntegers, type Problem, rowName, variableName } from "../model/problem.js";
import { PROOF_FEASIBILITY, PROOF_INTEGER_ROUNDING, PROOF_INTEGRALITY, PROOF_ROUNDING } from "../tolerances.js";
import { largestOf, magnification, roundingAllowance, rowProduct, type Sums } from "./products.js";
import { checkNumbers, invalid, VALID, type Verdict } from "./verdict.js";
import { activitiesInUnits, limitInUnits, wholeUnitsOf } from "./whole-units.js";

/** Whether the values meet every bound, row and condition. Integers are rounded first, so none leaks through a large coefficient. */
export function checkFeasible(problem: Problem, values: ArrayLike<number>): Verdict {
  const numbers = checkNumbers("values", values, problem.costs.length);
  if (!numbers.valid) return numbers;
  if (problem.conditions?.length) return checkFeasible(withConditionsAt(problem, values), values);
  const rounded = roundIntegers(problem, values);
  const fractional = rounded.findIndex((value, variable) => Math.abs(value - values[variable]) > PROOF_INTEGRALITY);
  if (fractional >= 0) return invalid(`"${variableName(problem, fractional)}" is ${values[fractional]}, not whole`);
  const rows = rowProduct(problem, rounded);
  const limits = checkLimits(problem, rounded, rows);
  return limits.valid && hasIntegers(problem) ? checkIntegerTerms(problem, rounded, rows) : limits;
}

/**
 * A large row is forgiven much rounding, and integers need none. So where that allowance may have decided, a row of
 * short decimals on integers is checked exactly, and any other is forgiven only the last digits of its integer terms.
 */
function checkIntegerTerms(problem: Problem, values: Float64Array, rows: Sums): Verdict {
  const { integer, rowLower, rowUpper } = problem;
  const excessOf = (row: number) => Math.max(rowLower[row] - rows.sum[row], rows.sum[row] - rowUpper[row]);
  const toleranceOf = (row: number) => PROOF_FEASIBILITY * Math.min(1, rows.largest[row] || 1);
  const isInDoubt = (size: number, row: number) => excessOf(row) + PROOF_ROUNDING * size > toleranceOf(row);
  if (!rows.size.some(isInDoubt)) return VALID;

  const units = wholeUnitsOf(problem);
  const exact = activitiesInUnits(problem, units, values);
  const continuous = rowProduct(
    problem,
    values.map((value, variable) => (integer?.[variable] ? 0 : Math.max(1, Math.abs(value)))),
  );
  for (let row = 0; row < rowLower.length; row++) {
    if (!isInDoubt(rows.size[row], row)) continue;
    const scale = units.scale[row];
    const excess =
      scale > 0
        ? Math.max(
            limitInUnits(rowLower[row], units, row) - exact[row],
            exact[row] - limitInUnits(rowUpper[row], units, row),
          ) / scale
        : excessOf(row);
    const rounding = PROOF_ROUNDING * continuous.size[row] + PROOF_INTEGER_ROUNDING * rows.size[row];
    if (excess > (scale > 0 ? 0 : toleranceOf(row) + rounding))
      return invalid(`row "${rowName(problem, row)}" is ${rows.sum[row]}, outside its limits by ${excess}`);
  }
  return VALID;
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
