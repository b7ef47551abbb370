// The constraints as [A −I]·x = 0, split into basic columns B and the rest. Any move of the rest is made good by
// the basic variables, so the moves that keep the constraints are p = Z·s with Z = [−B⁻¹N; I]. On a network B is a
// spanning tree: its factors have no fill, and a column of Z is the cycle that an arc closes.

import { dotColumn } from "../../linalg/kernels.js";
import { LuFactors } from "../../linalg/lu/lu.js";
import type { SparseMatrix } from "../../linalg/matrix.js";
import { SparseVector } from "../../linalg/vector.js";
import { computationalFormOf } from "../../lp/simplex/form.js";
import { BASIC, type Basis } from "../../model/basis.js";
import { joined } from "../../model/extension.js";
import type { Problem } from "../../model/problem.js";
import { placesOf } from "../../model/variations.js";
import { rowProduct } from "../../proof/products.js";
import { NONLINEAR_CONTACT } from "../../tolerances.js";

export class SuperbasicPartition {
  /** The problem's variables, then each row's activity. Always within the bounds. */
  readonly point: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly basic: Int32Array;
  readonly isBasic: Uint8Array;
  /** The variables outside the basis that may move now: those between their bounds, and those just let go. */
  superbasic: number[] = [];
  /** What `expand` last gave. */
  readonly move: Float64Array;
  readonly matrix: SparseMatrix;
  private readonly factors: LuFactors;
  private readonly work: SparseVector;

  /** `values` must be feasible. Any basis will do, and one that fits them saves exchanges. */
  constructor(problem: Problem, values: Float64Array, basis?: Basis) {
    const { rows, columns } = problem.matrix;
    const form = computationalFormOf(problem, false);
    this.matrix = form.matrix;
    this.lower = form.lower;
    this.upper = form.upper;
    this.point = joined(values, rowProduct(problem, values).sum).map((value, column) => this.clamp(column, value));
    this.move = new Float64Array(columns + rows);

    this.basic = new Int32Array(rows).fill(-1);
    if (basis)
      this.basic.set(placesOf(joined(basis.variables, basis.rows).map((status) => +(status === BASIC))).slice(0, rows));
    this.isBasic = new Uint8Array(columns + rows);
    this.factors = new LuFactors(this.matrix);
    this.work = new SparseVector(rows);
    this.factorize();
  }

  clamp(column: number, value: number): number {
    return Math.min(Math.max(value, this.lower[column]), this.upper[column]);
  }

  /** How far a variable can go in the direction of `move`. */
  room(column: number, move: number): number {
    return move > 0 ? this.upper[column] - this.point[column] : this.point[column] - this.lower[column];
  }

  hasRoom(column: number, move: number): boolean {
    return this.room(column, move) > NONLINEAR_CONTACT;
  }

  /** B⁻ᵀ times the basic part of `gradient`. The array is reused by every other method. */
  multipliers(gradient: Float64Array): Float64Array {
    const { work, basic } = this;
    for (let position = 0; position < basic.length; position++) work.value[position] = gradient[basic[position]];
    work.relist();
    this.factors.btran(work);
    return work.value;
  }

  /** Zᵀ·gradient, one element a superbasic variable. */
  reduce(gradient: Float64Array, reduced: Float64Array): void {
    const multipliers = this.multipliers(gradient);
    const { matrix, superbasic } = this;
    for (let at = 0; at < superbasic.length; at++)
      reduced[at] = gradient[superbasic[at]] - dotColumn(matrix, superbasic[at], multipliers);
  }

  /** Z·reduced: the move of every variable. */
  expand(reduced: Float64Array): Float64Array {
    const { work, basic, move } = this;
    const { start, index, value } = this.matrix;
    move.fill(0);
    work.clear();
    for (let at = 0; at < reduced.length; at++) {
      const column = this.superbasic[at];
      move[column] = reduced[at];
      for (let entry = start[column]; entry < start[column + 1]; entry++)
        work.add(index[entry], -value[entry] * reduced[at]);
    }
    this.factors.ftran(work, work);
    for (let at = 0; at < work.count; at++) move[basic[work.index[at]]] = work.value[work.index[at]];
    return move;
  }

  /** Gives the place of a basic variable that has met its bound to the moving superbasic with the largest pivot. */
  exchange(leaving: number): void {
    const { work, factors, move } = this;
    const position = this.basic.indexOf(leaving);
    factors.btranRow(position, work);
    let entering = -1;
    let best = 0;
    for (const column of this.superbasic) {
      const pivot = move[column] === 0 ? 0 : Math.abs(dotColumn(this.matrix, column, work.value));
      if (pivot <= best) continue;
      best = pivot;
      entering = column;
    }
    if (entering >= 0) {
      factors.ftranColumn(entering, work);
      factors.replaceColumn(position, work.value[position]);
      this.basic[position] = entering;
      this.isBasic[leaving] = 0;
      this.isBasic[entering] = 1;
    }
    if (entering < 0 || factors.wear >= 1) this.factorize();
  }

  private factorize(): void {
    this.factors.factorize(this.basic);
    this.isBasic.fill(0);
    for (const column of this.basic) this.isBasic[column] = 1;
  }
}
