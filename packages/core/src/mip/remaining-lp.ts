import { Entries, type SparseMatrix } from "../linalg/matrix.js";
import type { Problem } from "../model/problem.js";
import { withDecisions } from "../model/variations.js";
import { ActivitySums } from "../presolve/sums.js";
import { MIP_LARGE_TERM, PROOF_INTEGER_ROUNDING } from "../tolerances.js";

/**
 * The linear problem that is left when the integers keep these whole values. It has the same duals as `withDecisions`.
 *
 * The simplex holds a row to a share of its largest term, so a big M that stayed in it would let the other variables
 * leak. Large terms are therefore moved into the limits, which are then widened by `slack` times what a check
 * forgives for them. A row with nothing else in it is set free: the check is its only judge.
 */
export function remainingLp(problem: Problem, values: Float64Array, slack = 0): Problem {
  const fixed = withDecisions(problem, values);
  const { integer, matrix } = problem;
  const { rows, columns, start, index } = matrix;
  const isLarge = new Uint8Array(rows);
  const hasContinuous = new Uint8Array(rows);
  for (let column = 0; column < columns; column++)
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const size = Math.abs(matrix.value[entry]);
      if (!integer?.[column]) hasContinuous[index[entry]] = 1;
      else if (size * Math.max(1, Math.abs(values[column])) >= MIP_LARGE_TERM) isLarge[index[entry]] = 1;
    }
  if (!isLarge.includes(1)) return fixed;

  const value = matrix.value.slice();
  const moved = new ActivitySums(rows, Infinity);
  const size = new Float64Array(rows);
  for (let column = 0; column < columns; column++)
    for (let entry = start[column]; entry < start[column + 1] && integer?.[column]; entry++) {
      if (!isLarge[index[entry]]) continue;
      moved.add(index[entry], value[entry] * values[column], 1);
      size[index[entry]] += Math.abs(value[entry] * values[column]);
      value[entry] = 0;
    }
  const shifted = (outward: number) => (limit: number, row: number) =>
    isLarge[row] && !hasContinuous[row]
      ? outward * Infinity
      : limit - moved.total(row) + outward * slack * PROOF_INTEGER_ROUNDING * size[row];
  return {
    ...fixed,
    matrix: withoutZeros({ ...matrix, value }),
    rowLower: problem.rowLower.map(shifted(-1)),
    rowUpper: problem.rowUpper.map(shifted(1)),
  };
}

function withoutZeros(matrix: SparseMatrix): SparseMatrix {
  const entries = new Entries();
  for (let column = 0; column < matrix.columns; column++) entries.addColumn(matrix, column);
  return entries.matrix(matrix.rows, matrix.columns);
}
