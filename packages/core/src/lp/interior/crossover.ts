// From an optimum inside a face to an optimal vertex: Megiddo, "On finding primal- and dual-optimal bases" (1991), as
// in Bixby and Saltzman, "Recovering an optimal LP basis from an interior point solution" (1994).
//
// The point is made complementary, so that each variable is at a bound or has no reduced cost, and a basis is guessed
// from those that are between their bounds. Two kinds of push keep the point optimal and complementary. A dual push
// takes a basic variable's reduced cost to zero, and a primal push takes a non-basic variable to a bound. A push that
// is blocked ends in a pivot, which settles its variable just as well, so each is pushed once at most.

import { LuFactors } from "../../linalg/lu/lu.js";
import { SparseVector } from "../../linalg/vector.js";
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC, type Basis } from "../../model/basis.js";
import type { Deadline } from "../../model/deadline.js";
import { CROSSOVER_DEPENDENT, CROSSOVER_PIVOT, CROSSOVER_SLACK, SIMPLEX_PIVOT_MISMATCH } from "../../tolerances.js";
import type { ComputationalForm } from "../simplex/form.js";
import { NonbasicRows } from "../simplex/nonbasic-rows.js";
import { TableauRow } from "../simplex/tableau-row.js";

/** A nearly optimal point, by column of the simplex's form. */
export interface InteriorPoint {
  readonly value: Float64Array;
  readonly reducedCost: Float64Array;
  /** A slack over its dual: large between the bounds, small at one, and 0 for a fixed column. */
  readonly freedom: Float64Array;
}

/** A basis that is optimal but for rounding. */
export interface Vertex {
  readonly basis: Basis;
  /** Its factors, and the column at each of their positions. */
  readonly factors: LuFactors;
  readonly basic: Int32Array;
  readonly pivots: number;
}

/** Gives nothing if the deadline passed. */
export function crossover(form: ComputationalForm, point: InteriorPoint, deadline: Deadline): Vertex | undefined {
  return new Crossover(form, point).run(deadline);
}

class Crossover {
  private readonly value: Float64Array;
  private readonly reducedCost: Float64Array;
  /** The columns that are not fixed, with the freest first. */
  private readonly ranking: Int32Array;
  /** By position: its column. By column: its position, or -1. */
  private readonly basic: Int32Array;
  private readonly positionOf: Int32Array;
  private readonly factors: LuFactors;
  private readonly inverseRow: SparseVector;
  private readonly pivotColumn: SparseVector;
  private readonly pivotRow: TableauRow;
  private byRow: NonbasicRows | undefined;
  private pivots = 0;

  constructor(
    private readonly form: ComputationalForm,
    { value, reducedCost, freedom }: InteriorPoint,
  ) {
    const { rows, columns } = form.matrix;
    this.value = value;
    this.reducedCost = reducedCost;
    this.ranking = byFallingSize(freedom);
    this.basic = new Int32Array(rows).fill(-1);
    this.positionOf = new Int32Array(columns);
    this.factors = new LuFactors(form.matrix);
    this.inverseRow = new SparseVector(rows);
    this.pivotColumn = new SparseVector(rows);
    this.pivotRow = new TableauRow(columns);
    for (let column = 0; column < columns; column++) {
      if (freedom[column] > 1) reducedCost[column] = 0;
      else value[column] = this.nearestBound(column);
    }
    for (let at = 0; at < Math.min(rows, this.ranking.length) && freedom[this.ranking[at]] > 1; at++)
      this.basic[at] = this.ranking[at];
  }

  run(deadline: Deadline): Vertex | undefined {
    const { ranking, positionOf, reducedCost, value, form } = this;
    this.factorize(CROSSOVER_DEPENDENT);
    // A push is given up if its pivot shows the factors to be worn, and is then made again with fresh ones.
    for (const column of this.basic.slice()) {
      for (let tries = 0; tries < 2 && positionOf[column] >= 0 && reducedCost[column] !== 0; tries++) {
        if (deadline.passed()) return undefined;
        this.pushDual(column);
      }
    }
    this.byRow = undefined;
    for (const column of ranking.toReversed()) {
      for (let tries = 0; tries < 2 && positionOf[column] < 0 && value[column] !== this.nearestBound(column); tries++) {
        if (deadline.passed()) return undefined;
        this.pushPrimal(column);
      }
    }
    const sides = this.sides();
    const basis = { variables: sides.slice(0, form.variables), rows: sides.slice(form.variables) };
    return { basis, factors: this.factors, basic: this.basic, pivots: this.pivots };
  }

  /** Moves the duals along the column's row of B⁻¹, until its reduced cost is zero or another's would go wrong. */
  private pushDual(column: number): void {
    const { reducedCost, pivotRow, factors } = this;
    const position = this.positionOf[column];
    this.byRow ??= new NonbasicRows(this.form.matrix, this.sides());
    factors.btranRow(position, this.inverseRow);
    pivotRow.compute(this.byRow, this.inverseRow);
    const entering = this.blockingColumn(reducedCost[column]);
    if (entering >= 0) {
      factors.ftranColumn(entering, this.pivotColumn);
      if (!this.isSound(position, pivotRow.value[entering])) return;
    }
    const step = entering < 0 ? reducedCost[column] : reducedCost[entering] / pivotRow.value[entering];
    const { index, value: rate, count } = pivotRow.listed();
    for (let at = 0; at < count && step !== 0; at++) {
      const other = index[at];
      const moved = reducedCost[other] - step * rate[other];
      reducedCost[other] = this.mayHave(other, moved) ? moved : 0;
    }
    reducedCost[column] -= step;
    if (entering < 0) return;
    reducedCost[entering] = 0;
    this.exchange(position, entering);
  }

  /** Harris's ratio test for a dual step of at most `whole`. */
  private blockingColumn(whole: number): number {
    const { reducedCost } = this;
    const { index, value: rate, count } = this.pivotRow.listed();
    const way = Math.sign(whole);
    let reach = Math.abs(whole);
    let isBlocked = false;
    for (let at = 0; at < count; at++) {
      const column = index[at];
      const size = Math.abs(rate[column]);
      const room = Math.abs(reducedCost[column]) + CROSSOVER_SLACK;
      if (room >= reach * size || size < CROSSOVER_PIVOT || this.mayHave(column, -way * rate[column])) continue;
      reach = room / size;
      isBlocked = true;
    }
    let best = -1;
    let largest = 0;
    for (let at = 0; at < count && isBlocked; at++) {
      const column = index[at];
      const size = Math.abs(rate[column]);
      if (size <= largest || Math.abs(reducedCost[column]) > reach * size) continue;
      if (this.mayHave(column, -way * rate[column])) continue;
      best = column;
      largest = size;
    }
    return best;
  }

  /** Whether a reduced cost of this sign is optimal where the column stands. */
  private mayHave(column: number, reducedCost: number): boolean {
    return this.value[column] === (reducedCost > 0 ? this.form.lower[column] : this.form.upper[column]);
  }

  /** Moves the column towards its nearest bound, until it is there or a basic variable meets one. */
  private pushPrimal(column: number): void {
    const { value, basic, factors, pivotColumn } = this;
    const { lower, upper } = this.form;
    const goal = this.nearestBound(column);
    const way = Math.sign(goal - value[column]);
    factors.ftranColumn(column, pivotColumn);
    const position = this.blockingPosition(goal - value[column]);
    let step = goal - value[column];
    if (position >= 0) {
      const { start, index, value: entry } = this.form.matrix;
      factors.btranRow(position, this.inverseRow);
      let inRow = 0;
      for (let at = start[column]; at < start[column + 1]; at++) inRow += entry[at] * this.inverseRow.value[index[at]];
      if (!this.isSound(position, inRow)) return;
      step = (way * this.roomAt(position, way)) / Math.abs(pivotColumn.value[position]);
    }
    for (let at = 0; at < pivotColumn.count; at++) {
      const other = basic[pivotColumn.index[at]];
      const moved = value[other] - step * pivotColumn.value[pivotColumn.index[at]];
      value[other] = moved < lower[other] ? lower[other] : moved > upper[other] ? upper[other] : moved;
    }
    value[column] = position < 0 ? goal : value[column] + step;
    if (position < 0) return;
    value[basic[position]] = (way * pivotColumn.value[position] > 0 ? lower : upper)[basic[position]];
    this.exchange(position, column);
  }

  /** Harris's ratio test for a primal step of at most `whole`. */
  private blockingPosition(whole: number): number {
    const { index, value: rate, count } = this.pivotColumn;
    let reach = Math.abs(whole);
    let isBlocked = false;
    for (let at = 0; at < count; at++) {
      const size = Math.abs(rate[index[at]]);
      const room = this.roomAt(index[at], whole) + CROSSOVER_SLACK;
      if (room >= reach * size || size < CROSSOVER_PIVOT) continue;
      reach = room / size;
      isBlocked = true;
    }
    let best = -1;
    let largest = 0;
    for (let at = 0; at < count && isBlocked; at++) {
      const size = Math.abs(rate[index[at]]);
      if (size <= largest || this.roomAt(index[at], whole) > reach * size) continue;
      best = index[at];
      largest = size;
    }
    return best;
  }

  /** How far a basic variable is from the bound that it nears as the pushed column moves `way`. */
  private roomAt(position: number, way: number): number {
    const column = this.basic[position];
    const falls = way * this.pivotColumn.value[position] > 0;
    return falls ? this.value[column] - this.form.lower[column] : this.form.upper[column] - this.value[column];
  }

  /** Whether the pivot is the same in its column as in its row. If not, the factors are renewed. */
  private isSound(position: number, inRow: number): boolean {
    const inColumn = this.pivotColumn.value[position];
    if (this.factors.updates === 0 || Math.abs(inColumn - inRow) <= SIMPLEX_PIVOT_MISMATCH * Math.abs(inColumn))
      return true;
    this.factorize();
    return false;
  }

  private exchange(position: number, entering: number): void {
    const { basic, positionOf, factors } = this;
    this.byRow?.toggle(entering);
    this.byRow?.toggle(basic[position]);
    positionOf[basic[position]] = -1;
    positionOf[entering] = position;
    basic[position] = entering;
    this.pivots++;
    if (this.pivotColumn.value[position] !== 0) factors.replaceColumn(position, this.pivotColumn.value[position]);
    if (this.pivotColumn.value[position] === 0 || factors.wear >= 1) this.factorize();
  }

  /** Logicals take the places that are empty, and those of dependent columns. */
  private factorize(leastPivot?: number): void {
    const { basic, positionOf } = this;
    if (this.factors.factorize(basic, leastPivot) === 0 && this.pivots > 0) return;
    positionOf.fill(-1);
    for (let position = 0; position < basic.length; position++) positionOf[basic[position]] = position;
    this.byRow = undefined;
  }

  /** 0 for a column without bounds. */
  private nearestBound(column: number): number {
    const lower = this.form.lower[column];
    const upper = this.form.upper[column];
    if (upper - this.value[column] < this.value[column] - lower) return upper;
    return lower > -Infinity ? lower : 0;
  }

  private sides(): Uint8Array {
    const { lower, upper } = this.form;
    const sides = new Uint8Array(lower.length).fill(BASIC);
    for (let column = 0; column < sides.length; column++) {
      if (this.positionOf[column] >= 0) continue;
      const bound = this.nearestBound(column);
      sides[column] = bound === lower[column] ? AT_LOWER : bound === upper[column] ? AT_UPPER : AT_ZERO;
    }
    return sides;
  }
}

/** The places of the positive numbers, sorted by their logarithms to a quarter, in linear time. */
function byFallingSize(sizes: Float64Array): Int32Array {
  const GRADES = 1024;
  const grades = new Int32Array(sizes.length);
  const next = new Int32Array(GRADES + 2);
  for (let at = 0; at < sizes.length; at++) {
    const grade = Math.min(Math.max(Math.floor(GRADES / 2 - 4 * Math.log2(sizes[at])), 0), GRADES - 1);
    grades[at] = sizes[at] > 0 ? grade : GRADES;
    next[grades[at] + 1]++;
  }
  for (let grade = 0; grade < GRADES; grade++) next[grade + 1] += next[grade];
  const sorted = new Int32Array(next[GRADES]);
  for (let at = 0; at < sizes.length; at++) if (grades[at] < GRADES) sorted[next[grades[at]]++] = at;
  return sorted;
}
