// Dominated columns (Andersen and Andersen, 1995). A variable that never rests on its upper bound has a reduced cost
// of at least 0, and likewise below, which bounds the duals of its rows. Those bounds may in turn fix the sign of
// another variable's reduced cost, and so its value, or the sign of a dual, and so make its row an equation.
// The variables that the bounds came from must stay, so that the reduced problem's duals keep to them.
import { AT_LOWER, AT_UPPER, BASIC } from "../model/basis.js";
import { NONE } from "../queues/linked-lists.js";
import { PRESOLVE_CANCELLATION } from "../tolerances.js";
import { fixColumn } from "./fixing.js";
import { isBoundImplied } from "./implied-bounds.js";
import type { Workspace } from "./workspace.js";

export function fixDominatedColumns(work: Workspace): void {
  new DualBounds(work).sweep();
}

class DualBounds {
  /** The lower bound of each row's dual at 2·row, and its upper bound after that. */
  private readonly bounds: Float64Array;
  /** The variable with a single entry that each bound came from, or NONE. */
  private readonly source: Int32Array;
  private readonly mustStay: Uint8Array;

  constructor(private readonly work: Workspace) {
    this.bounds = new Float64Array(2 * work.rowLower.length);
    this.source = new Int32Array(this.bounds.length);
    this.mustStay = new Uint8Array(work.costs.length);
  }

  sweep(): void {
    const { work, bounds, source, mustStay } = this;
    const { length } = work.matrix.columns;
    for (let row = 0; row < work.rowLower.length; row++) {
      bounds[2 * row] = work.rowUpper[row] < Infinity ? -Infinity : 0;
      bounds[2 * row + 1] = work.rowLower[row] > -Infinity ? Infinity : 0;
    }
    source.fill(NONE);
    for (let column = 0; column < length.length; column++) if (length[column] === 1) this.boundDuals(column);
    mustStay.fill(0);
    for (let at = 0; at < source.length; at++) if (source[at] !== NONE) mustStay[source[at]] = 1;
    for (let row = 0; row < work.rowLower.length; row++) if (!work.rowGone[row]) this.holdIfPriced(row);
    for (let column = 0; column < length.length; column++)
      if (length[column] > 0 && !mustStay[column] && !this.fixIfDominated(column) && length[column] > 1)
        mustStay[column] = +this.boundDuals(column);
    for (let column = 0; column < length.length; column++)
      if (length[column] > 0 && !mustStay[column]) this.fixIfDominated(column);
  }

  /** Returns whether a bound was narrowed. */
  private boundDuals(column: number): boolean {
    if (this.work.integer[column]) return false;
    const byRising = this.boundDualsBy(column, 1);
    return this.boundDualsBy(column, -1) || byRising;
  }

  /** If the variable is free to move in the direction, then direction · Σ a·y ≤ direction · cost. */
  private boundDualsBy(column: number, direction: number): boolean {
    const { work, bounds } = this;
    const { rows, columns, value } = work.matrix;
    let spare = direction * work.costs[column];
    let open = NONE;
    for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
      const coefficient = direction * value[entry];
      const least = coefficient * bounds[2 * rows.of[entry] + +(coefficient < 0)];
      if (least > -Infinity) spare -= least;
      else if (open === NONE) open = entry;
      else return false;
    }
    if (!isBoundImplied(work, column, direction, true)) return false;

    let narrowed = false;
    for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
      if (open !== NONE && entry !== open) continue;
      const coefficient = direction * value[entry];
      const at = 2 * rows.of[entry] + +(coefficient > 0);
      const bound = spare / coefficient + (open === NONE ? bounds[at ^ 1] : 0);
      // Bounds that cross would prove anything. The simplex then finds the problem unbounded, or they are rounding.
      if (coefficient * bound >= coefficient * bounds[at] || (open === NONE && spare < 0)) continue;
      bounds[at] = bound;
      this.source[at] = column;
      narrowed = true;
    }
    return narrowed;
  }

  private fixIfDominated(column: number): boolean {
    const { work, bounds } = this;
    const { rows, columns, value } = work.matrix;
    const cost = work.costs[column];
    let least = work.lower[column] > -Infinity ? cost : -Infinity;
    let most = work.upper[column] < Infinity ? cost : Infinity;
    for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
      const at = 2 * rows.of[entry] + +(value[entry] > 0);
      least -= value[entry] * bounds[at];
      most -= value[entry] * bounds[at ^ 1];
      if (least === -Infinity && most === Infinity) return false;
    }
    const noise = PRESOLVE_CANCELLATION * Math.abs(cost);
    if (least >= -noise) fixColumn(work, column, -1);
    else if (most <= noise) fixColumn(work, column, 1);
    return work.columnGone[column] === 1;
  }

  private holdIfPriced(row: number): void {
    const { work, bounds } = this;
    const side = bounds[2 * row] > 0 ? AT_LOWER : bounds[2 * row + 1] < 0 ? AT_UPPER : BASIC;
    if (side === BASIC || work.isEquation(row)) return;
    const limit = side === AT_LOWER ? work.rowLower[row] : work.rowUpper[row];
    work.setLimits(row, limit, limit);
    work.postsolve.steps.push(({ rows }) => {
      if (rows[row] !== BASIC) rows[row] = side;
    });
  }
}
