import { type Problem, senseSign } from "../model/problem.js";
import { NONE } from "../queues/linked-lists.js";
import { WorkList } from "../queues/work-list.js";
import { PRESOLVE_CANCELLATION, PRESOLVE_NOISE, PRESOLVE_PIVOT, PRESOLVE_ROUNDING } from "../tolerances.js";
import { LinkedMatrix, LONG_LINE } from "./linked-matrix.js";
import { PostsolveStack } from "./postsolve.js";
import { ActivitySums } from "./sums.js";

const MOST_BOUND_CHANGES = 30;
const USUAL_REACH = 100;

/** A minimisation while it is being reduced. Each edit keeps the activities right, and lists what deserves a new look. */
export class Workspace {
  /** Set once the problem is known to have no optimum. */
  verdict: "infeasible" | "unbounded" | undefined;
  offset: number;
  /** How many rows and columns are left. */
  size: number;
  readonly matrix: LinkedMatrix;
  readonly costs: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  /** The least and the most that each row's activity can be within the bounds. */
  readonly least: ActivitySums;
  readonly most: ActivitySums;
  /** For each row, the difference from its limits that counts as none in any case. */
  readonly noise: Float64Array;
  /** The rounding error that each row may have gathered from what was moved into it. */
  readonly rounding: Float64Array;
  /** 1 for a row of whole numbers on integers. Its sums have no rounding error, so it gathers none. */
  readonly exact: Uint8Array;
  readonly hasIntegers: boolean;
  readonly rowGone: Uint8Array;
  readonly columnGone: Uint8Array;
  readonly rowsToVisit: WorkList;
  readonly columnsToVisit: WorkList;
  readonly postsolve = new PostsolveStack();
  private readonly boundChanges: Int32Array;

  constructor(
    problem: Problem,
    /** Which variables must stay whole. */
    readonly integer: Uint8Array = new Uint8Array(problem.costs.length),
  ) {
    const { rows, columns, start, index, value } = problem.matrix;
    const sign = senseSign(problem);
    this.offset = sign * problem.offset;
    this.size = rows + columns;
    this.matrix = new LinkedMatrix(problem.matrix);
    this.costs = problem.costs.slice();
    this.lower = problem.lower.slice();
    this.upper = problem.upper.slice();
    this.rowLower = problem.rowLower.slice();
    this.rowUpper = problem.rowUpper.slice();
    this.least = new ActivitySums(rows, -Infinity);
    this.most = new ActivitySums(rows, Infinity);
    this.noise = new Float64Array(rows);
    this.rounding = new Float64Array(rows);
    this.hasIntegers = integer.includes(1);
    this.exact = new Uint8Array(rows);
    this.rowGone = new Uint8Array(rows);
    this.columnGone = new Uint8Array(columns);
    this.boundChanges = new Int32Array(columns);
    this.rowsToVisit = new WorkList(rows);
    this.columnsToVisit = new WorkList(columns);

    const { noise } = this;
    for (let column = 0; column < columns; column++) {
      this.costs[column] *= sign;
      this.columnsToVisit.add(column);
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        if (value[entry] !== 0) this.count(index[entry], column, value[entry], 1);
        noise[index[entry]] = Math.max(noise[index[entry]], Math.abs(value[entry]));
      }
    }
    for (let row = 0; row < rows; row++) {
      // A row of tiny coefficients is held to its own scale.
      noise[row] = PRESOLVE_NOISE * Math.min(1, noise[row] || 1);
      this.rowsToVisit.add(row);
    }
  }

  isEquation(row: number): boolean {
    return this.rowLower[row] === this.rowUpper[row];
  }

  /** The difference from one of a row's limits that counts as none. */
  noiseAt(row: number, limit: number): number {
    return this.noise[row] + this.rounding[row] + this.roundingIn(row, limit);
  }

  /** The error that a number of this size may bring into a row. */
  roundingIn(row: number, size: number): number {
    if (!Number.isFinite(size) || (this.exact[row] && Number.isSafeInteger(size))) return 0;
    return PRESOLVE_ROUNDING * Math.abs(size);
  }

  /** The larger of a variable's finite bounds, in size. */
  reachOf(column: number): number {
    const sizeOf = (bound: number) => (Number.isFinite(bound) ? Math.abs(bound) : 1);
    return Math.max(sizeOf(this.lower[column]), sizeOf(this.upper[column]));
  }

  /** Each change of bounds walks the column, so a long one that is narrowed step by step is left alone in the end. */
  mayChangeBounds(column: number): boolean {
    return this.boundChanges[column] < MOST_BOUND_CHANGES || this.matrix.columns.length[column] <= LONG_LINE;
  }

  setBounds(column: number, lower: number, upper: number): void {
    this.boundChanges[column]++;
    this.countColumn(column, -1);
    this.lower[column] = lower;
    this.upper[column] = upper;
    this.countColumn(column, 1);
    this.columnsToVisit.add(column);
  }

  setLimits(row: number, lower: number, upper: number): void {
    const { rows, columns } = this.matrix;
    this.rowLower[row] = lower;
    this.rowUpper[row] = upper;
    this.rowsToVisit.add(row);
    for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry])
      this.columnsToVisit.add(columns.of[entry]);
  }

  /** Moves a constant out of a row's activity and into its limits. */
  shiftLimits(row: number, constant: number): void {
    this.rowLower[row] -= constant;
    this.rowUpper[row] -= constant;
    if (!Number.isSafeInteger(constant)) this.exact[row] = 0;
    this.rounding[row] += this.roundingIn(row, constant);
  }

  addCost(column: number, change: number): void {
    this.costs[column] = sumOrZero(this.costs[column], change);
    this.columnsToVisit.add(column);
  }

  /** The matrix must have room for one more entry. */
  addCoefficient(row: number, column: number, change: number): void {
    const { matrix } = this;
    const entry = matrix.find(row, column);
    const before = entry === NONE ? 0 : matrix.value[entry];
    if (this.exact[row]) {
      const most = (Math.abs(before) + Math.abs(change)) * this.reachOf(column);
      if (!this.integer[column] || !Number.isInteger(change) || most > Number.MAX_SAFE_INTEGER / 8) this.exact[row] = 0;
    }
    const value = this.exact[row] ? before + change : sumOrZero(before, change);
    // What a cancellation leaves has the error of its terms. A far bound says nothing of where the variable will be.
    if (this.hasIntegers && value !== 0 && Math.abs(value) < PRESOLVE_PIVOT * Math.abs(before))
      this.rounding[row] += this.roundingIn(row, before * Math.min(this.reachOf(column), USUAL_REACH));
    if (entry !== NONE) this.removeEntry(entry);
    if (value === 0) return;
    matrix.insert(row, column, value);
    this.count(row, column, value, 1);
  }

  /** Divides a row's coefficients, but not its limits. */
  divideRow(row: number, divisor: number): void {
    const { rows, columns, value } = this.matrix;
    for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry]) {
      this.count(row, columns.of[entry], value[entry], -1);
      value[entry] /= divisor;
      this.count(row, columns.of[entry], value[entry], 1);
    }
  }

  removeRow(row: number): void {
    const { rows, columns } = this.matrix;
    for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry]) {
      this.columnsToVisit.add(columns.of[entry]);
      this.matrix.remove(entry);
    }
    this.rowGone[row] = 1;
    this.size--;
  }

  removeColumn(column: number): void {
    const { columns } = this.matrix;
    for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) this.removeEntry(entry);
    this.columnGone[column] = 1;
    this.size--;
  }

  saveRow(row: number, except = NONE): number {
    return this.postsolve.save(this.matrix.rows, this.matrix.columns, this.matrix.value, row, except);
  }

  saveColumn(column: number, except = NONE): number {
    return this.postsolve.save(this.matrix.columns, this.matrix.rows, this.matrix.value, column, except);
  }

  private removeEntry(entry: number): void {
    const { rows, columns, value } = this.matrix;
    this.count(rows.of[entry], columns.of[entry], value[entry], -1);
    this.rowsToVisit.add(rows.of[entry]);
    this.matrix.remove(entry);
  }

  private countColumn(column: number, times: number): void {
    const { rows, columns, value } = this.matrix;
    for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
      this.count(rows.of[entry], column, value[entry], times);
      this.rowsToVisit.add(rows.of[entry]);
    }
  }

  private count(row: number, column: number, value: number, times: number): void {
    const atLower = value * this.lower[column];
    const atUpper = value * this.upper[column];
    this.least.add(row, value > 0 ? atLower : atUpper, times);
    this.most.add(row, value > 0 ? atUpper : atLower, times);
  }
}

/** The sum, or 0 if it is only what rounding left of a cancellation. */
export function sumOrZero(first: number, second: number): number {
  const sum = first + second;
  return Math.abs(sum) <= PRESOLVE_CANCELLATION * Math.abs(first) ? 0 : sum;
}
