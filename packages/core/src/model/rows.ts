// A problem stores its matrix by column. These read it by row.

import { subtractList } from "../linalg/kernels.js";
import { type SparseMatrix, type SparseRow, transpose } from "../linalg/matrix.js";
import type { Problem } from "./problem.js";

export interface RowView extends SparseRow {
  readonly index: Int32Array;
  readonly value: Float64Array;
}

/** A problem that keeps the transpose of its matrix. */
interface StoredByRow extends Problem {
  readonly byRow: SparseMatrix;
}

export function rowOf({ byRow, rowLower, rowUpper }: StoredByRow, row: number): RowView {
  const index = byRow.index.subarray(byRow.start[row], byRow.start[row + 1]);
  const value = byRow.value.subarray(byRow.start[row], byRow.start[row + 1]);
  return { index, value, lower: rowLower[row], upper: rowUpper[row] };
}

export function rowsOf(problem: Problem | StoredByRow): RowView[] {
  const stored = "byRow" in problem ? problem : { ...problem, byRow: transpose(problem.matrix) };
  return Array.from(problem.rowLower, (_, row) => rowOf(stored, row));
}

/** The sum of each row's terms at these values. */
export function activitiesAt({ matrix }: Problem, values: ArrayLike<number>): Float64Array {
  const { rows, columns, start, index, value } = matrix;
  const activities = new Float64Array(rows);
  for (let column = 0; column < columns; column++)
    if (values[column] !== 0) subtractList(activities, -values[column], index, value, start[column], start[column + 1]);
  return activities;
}
