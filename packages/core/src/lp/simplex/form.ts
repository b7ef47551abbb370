import type { SparseMatrix } from "../../linalg/matrix.js";
import { type Problem, senseSign } from "../../model/problem.js";
import { costUnitOf, scaleUnits } from "./scaling.js";

/**
 * A problem as the simplex sees it: minimise cost·x with [A −I]·x = 0 and lower ≤ x ≤ upper, scaled.
 * The problem's variables come first; each of the rest, the logicals, is a row's activity.
 */
export interface ComputationalForm {
  /** How many of the columns are the problem's own. */
  readonly variables: number;
  readonly matrix: SparseMatrix;
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** A scaled value times its unit is the true value. */
  readonly unit: Float64Array;
  /** The same for the objective. */
  readonly costUnit: number;
}

/** Without `scale`, every unit is 1. */
export function computationalFormOf(problem: Problem, scale: boolean): ComputationalForm {
  const { rows, columns } = problem.matrix;
  const unit = scale ? scaleUnits(problem.matrix) : new Float64Array(columns + rows).fill(1);
  const costUnit = scale ? costUnitOf(problem, unit) : 1;
  const cost = new Float64Array(columns + rows);
  const lower = new Float64Array(columns + rows);
  const upper = new Float64Array(columns + rows);
  const costFactor = senseSign(problem) / costUnit;
  for (let column = 0; column < columns; column++) {
    cost[column] = problem.costs[column] * unit[column] * costFactor;
    lower[column] = problem.lower[column] / unit[column];
    upper[column] = problem.upper[column] / unit[column];
  }
  for (let row = 0; row < rows; row++) {
    lower[columns + row] = problem.rowLower[row] / unit[columns + row];
    upper[columns + row] = problem.rowUpper[row] / unit[columns + row];
  }
  return { variables: columns, matrix: withLogicals(problem.matrix, unit), cost, lower, upper, unit, costUnit };
}

function withLogicals(source: SparseMatrix, unit: Float64Array): SparseMatrix {
  const { rows, columns } = source;
  const entries = source.start[columns];
  const start = new Int32Array(columns + rows + 1);
  const index = new Int32Array(entries + rows);
  const value = new Float64Array(entries + rows);
  let kept = 0;
  for (let column = 0; column < columns; column++) {
    for (let entry = source.start[column]; entry < source.start[column + 1]; entry++) {
      if (source.value[entry] === 0) continue;
      index[kept] = source.index[entry];
      value[kept++] = (source.value[entry] * unit[column]) / unit[columns + source.index[entry]];
    }
    start[column + 1] = kept;
  }
  for (let row = 0; row < rows; row++) {
    index[kept] = row;
    value[kept++] = -1;
    start[columns + row + 1] = kept;
  }
  return { rows, columns: columns + rows, start, index, value };
}
