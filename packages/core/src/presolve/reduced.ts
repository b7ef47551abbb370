import { AT_ZERO, BASIC, type Basis } from "../model/basis.js";
import { type Problem, senseSign } from "../model/problem.js";
import { NONE } from "./linked-matrix.js";
import { type Point, sidePressedBy, type Trail } from "./trail.js";
import type { Workspace } from "./workspace.js";

/** An optimal vertex, with the signs of `Claim`. */
export interface Optimum {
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
  readonly rows: Int32Array;
  private readonly trail: Trail;

  constructor(
    private readonly original: Problem,
    work: Workspace,
  ) {
    const rows = keptOf(work.rowGone);
    const columns = keptOf(work.columnGone);
    const sign = senseSign(original);
    const costs = gather(work.costs, columns);
    if (sign < 0) for (let at = 0; at < costs.length; at++) costs[at] = 0 - costs[at];
    this.rows = rows;
    this.columns = columns;
    this.trail = work.trail;
    this.problem = {
      sense: original.sense,
      offset: sign * work.offset + 0,
      costs,
      lower: gather(work.lower, columns),
      upper: gather(work.upper, columns),
      integer: work.keepIntegers ? Uint8Array.from(columns, (column) => work.integer[column]) : undefined,
      matrix: matrixOf(work, rows, columns),
      rowLower: gather(work.rowLower, rows),
      rowUpper: gather(work.rowUpper, rows),
    };
  }

  /** For a feasible point of the reduced problem, one of the original with the same objective. */
  restoreValues(values: ArrayLike<number>): Float64Array {
    const point = this.pointAt(values);
    this.trail.undo(point);
    return point.values;
  }

  /** Not for a problem that was presolved with `keepIntegers`. */
  restore({ values, duals, basis }: Optimum): Optimum {
    const { problem, rows, columns } = this;
    const { start, index, value } = problem.matrix;
    const sign = senseSign(problem);
    const point = this.pointAt(values);
    const resting = (status: number, isFixed: boolean, price: number) =>
      isFixed && status !== BASIC && status !== AT_ZERO ? sidePressedBy(price) : status;
    for (let row = 0; row < rows.length; row++) {
      const dual = sign * duals[row];
      point.duals[rows[row]] = dual;
      point.rows[rows[row]] = resting(basis.rows[row], problem.rowLower[row] === problem.rowUpper[row], dual);
    }
    for (let column = 0; column < columns.length; column++) {
      let price = problem.costs[column];
      for (let entry = start[column]; entry < start[column + 1]; entry++) price -= value[entry] * duals[index[entry]];
      const isFixed = problem.lower[column] === problem.upper[column];
      point.reducedCosts[columns[column]] = sign * price;
      point.variables[columns[column]] = resting(basis.variables[column], isFixed, sign * price);
    }
    this.trail.undo(point);
    // Adding 0 turns -0 into 0.
    for (let row = 0; row < point.duals.length; row++) point.duals[row] = sign * point.duals[row] + 0;
    for (let column = 0; column < point.values.length; column++) point.values[column] += 0;
    return { values: point.values, duals: point.duals, basis: { variables: point.variables, rows: point.rows } };
  }

  private pointAt(reduced: ArrayLike<number>): Point {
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

function keptOf(gone: Uint8Array): Int32Array {
  const kept = new Int32Array(gone.length);
  let count = 0;
  for (let at = 0; at < gone.length; at++) if (!gone[at]) kept[count++] = at;
  return kept.subarray(0, count);
}

function gather(from: Float64Array, places: Int32Array): Float64Array {
  const gathered = new Float64Array(places.length);
  for (let at = 0; at < places.length; at++) gathered[at] = from[places[at]];
  return gathered;
}

function matrixOf({ matrix }: Workspace, keptRows: Int32Array, keptColumns: Int32Array): Problem["matrix"] {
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
