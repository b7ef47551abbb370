import { dotColumn } from "../linalg/kernels.js";
import { picked } from "../linalg/lists.js";
import type { SparseMatrix } from "../linalg/matrix.js";
import type { Basis } from "../model/basis.js";
import { type Problem, senseSign } from "../model/problem.js";
import { placesOf } from "../model/variations.js";
import { NONE } from "../queues/linked-lists.js";
import { safeLimit } from "./integers.js";
import type { PostsolvePoint, PostsolveStack } from "./postsolve.js";
import type { Workspace } from "./workspace.js";

/** An optimal vertex, with the signs of `Claim`. */
interface BasicOptimum {
  readonly values: Float64Array;
  readonly duals: Float64Array;
  readonly basis: Basis;
}

/** What is left of a problem, and the way back. */
export class Reduced {
  readonly status = "reduced";
  /** It has the original's sense and optimum, no names, and perhaps no rows or variables. */
  readonly problem: Problem;
  /** The original index of each variable and row. */
  readonly columns: Int32Array;
  readonly rows: readonly number[];
  private readonly postsolve: PostsolveStack;

  constructor(
    private readonly original: Problem,
    work: Workspace,
  ) {
    const rows = placesOf(work.rowGone.map((gone) => 1 - gone));
    const columns = placesOf(work.columnGone.map((gone) => 1 - gone));
    const sign = senseSign(original);
    this.rows = rows;
    this.columns = new Int32Array(columns);
    this.postsolve = work.postsolve;
    this.problem = {
      sense: original.sense,
      offset: sign * work.offset + 0,
      costs: picked(work.costs, columns).map((cost) => sign * cost + 0),
      lower: picked(work.lower, columns),
      upper: picked(work.upper, columns),
      integer: work.integer.includes(1) ? new Uint8Array(picked(work.integer, columns)) : undefined,
      matrix: matrixOf(work, rows, columns),
      rowLower: picked(work.rowLower, rows).map((limit, at) => safeLimit(work, rows[at], limit, -1)),
      rowUpper: picked(work.rowUpper, rows).map((limit, at) => safeLimit(work, rows[at], limit, 1)),
    };
  }

  /** For a feasible point of the reduced problem, one of the original with the same objective. */
  restoreValues(values: ArrayLike<number>): Float64Array {
    const point = this.pointAt(values);
    this.postsolve.undo(point);
    return point.values;
  }

  /** Not for a problem that was presolved with `keepIntegers`. What is fixed must rest on the side that it presses on. */
  restore({ values, duals, basis }: BasicOptimum): BasicOptimum {
    const { problem, rows, columns } = this;
    const sign = senseSign(problem);
    const point = this.pointAt(values);
    rows.forEach((row, at) => {
      point.duals[row] = sign * duals[at];
      point.rows[row] = basis.rows[at];
    });
    columns.forEach((column, at) => {
      point.reducedCosts[column] = sign * (problem.costs[at] - dotColumn(problem.matrix, at, duals));
      point.variables[column] = basis.variables[at];
    });
    this.postsolve.undo(point);
    // Adding 0 turns -0 into 0.
    return {
      values: point.values.map((value) => value + 0),
      duals: point.duals.map((dual) => sign * dual + 0),
      basis: { variables: point.variables, rows: point.rows },
    };
  }

  private pointAt(reduced: ArrayLike<number>): PostsolvePoint {
    const { rows, columns } = this.original.matrix;
    const values = new Float64Array(columns);
    for (let at = 0; at < this.columns.length; at++) values[this.columns[at]] = reduced[at];
    return {
      values,
      reducedCosts: new Float64Array(columns),
      duals: new Float64Array(rows),
      variables: new Uint8Array(columns),
      rows: new Uint8Array(rows),
    };
  }
}

function matrixOf({ matrix }: Workspace, keptRows: number[], keptColumns: number[]): SparseMatrix {
  const { rows, columns } = matrix;
  const place = new Int32Array(rows.first.length);
  for (let at = 0; at < keptRows.length; at++) place[keptRows[at]] = at;
  const start = new Int32Array(keptColumns.length + 1);
  for (let at = 0; at < keptColumns.length; at++) start[at + 1] = start[at] + columns.length[keptColumns[at]];
  const index = new Int32Array(start[keptColumns.length]);
  const value = new Float64Array(index.length);
  for (let at = 0, filled = 0; at < keptColumns.length; at++) {
    for (let entry = columns.first[keptColumns[at]]; entry !== NONE; entry = columns.next[entry]) {
      index[filled] = place[rows.of[entry]];
      value[filled++] = matrix.value[entry];
    }
  }
  return { rows: keptRows.length, columns: keptColumns.length, start, index, value };
}
