// The factors of a basis, B = L·U·D with D diagonal, kept up to date as columns are exchanged.
//
// Forrest and Tomlin, "Updated triangular factors of the basis to maintain sparsity in the product form simplex
// method" (1972): the new column, solved as far as L⁻¹, replaces a column of U and moves last together with its
// pivot's row. That row is then cleared by one row operation. Here the operation becomes a new last row of L, so both
// factors stay plain triangles, which grow by a pivot index. The two vectors that this takes are by-products of solves that a
// simplex iteration makes anyway.

import { FACTOR_SINGULAR, FACTOR_THRESHOLD } from "../../tolerances.js";
import type { SparseMatrix } from "../matrix.js";
import type { SparseVector } from "../vector.js";
import { Factorizer } from "./factorizer.js";
import { PivotOrder } from "./pivot-order.js";
import { type PartialResult, partialResultOf, Substitution } from "./substitution.js";
import { Triangle } from "./triangle.js";

/** Solves crowd around the latest updates, and read about this many times their density of what those added. */
const CROWDING = 10;

export class LuFactors {
  /** The least share of its column's largest entry that a pivot must have. */
  threshold = FACTOR_THRESHOLD;
  private readonly mostUpdates: number;
  private readonly order: PivotOrder;
  private readonly lower: Triangle;
  private readonly upper: Triangle;
  private readonly substitution: Substitution;
  /** What `ftranColumn` and `btranRow` had after their first triangle. */
  private readonly spike: PartialResult;
  private readonly rowOperation: PartialResult;
  private factorizer: Factorizer | undefined;
  /** Entries that updates have added, and their sum over the updates: what solves have lost to them. */
  private growth = 0;
  private lostWork = 0;
  private factorWork = 0;
  private allFactorWork = 0;
  /** The share of non-zeros in recent results of every kind. */
  private density = 0.5;

  /** The last `matrix.rows` columns must be those of a diagonal matrix. They stand in for dependent columns. */
  constructor(private readonly matrix: SparseMatrix) {
    const size = matrix.rows;
    this.mostUpdates = Math.min(100 + (size >> 3), 5000);
    const capacity = size + this.mostUpdates;
    this.order = new PivotOrder(size, capacity);
    this.lower = new Triangle(capacity);
    this.upper = new Triangle(capacity);
    this.substitution = new Substitution(capacity);
    this.spike = partialResultOf(capacity);
    this.rowOperation = partialResultOf(capacity);
  }

  /** Entries touched by all factorizations and solves so far: a measure of time that is the same in every run. */
  get work(): number {
    return this.allFactorWork + this.substitution.work;
  }

  get updates(): number {
    return this.order.length - this.matrix.rows;
  }

  /** At 1, factorize before the next exchange: updates have cost as much as that would, or there is no room for more. */
  get wear(): number {
    return Math.max(this.updates / this.mostUpdates, this.lostWork / (this.factorWork + 1));
  }

  /**
   * Factorizes the columns listed in `basic`. Entry i of a solve belongs to `basic[i]`, and i is called its position.
   * Dependent columns, and any given as -1, are replaced in the list by diagonal ones. Returns how many were.
   * A column counts as dependent when it has no entry of `leastPivot` or more left to pivot on.
   */
  factorize(basic: Int32Array, leastPivot = FACTOR_SINGULAR): number {
    this.factorizer ??= new Factorizer(this.matrix, this.order, this.lower, this.upper);
    const replaced = this.factorizer.run(basic, this.threshold, leastPivot);
    this.growth = 0;
    this.lostWork = 0;
    this.factorWork = this.factorizer.work + 4 * this.matrix.start[this.matrix.columns] + 10 * this.matrix.columns;
    this.allFactorWork += this.factorWork;
    return replaced;
  }

  /** FTRAN: sets `result` to B⁻¹·vector. The two may be the same. */
  ftran({ index, value, count }: SparseVector, result: SparseVector): void {
    const { substitution } = this;
    const { pivotIndexOfRow } = this.order;
    for (let at = 0; at < count; at++) substitution.put(pivotIndexOfRow[index[at]], value[index[at]]);
    this.substitute(false, result);
  }

  /** Sets `result` to B⁻¹ times a column of the matrix, and prepares `replaceColumn` to bring that column in. */
  ftranColumn(column: number, result: SparseVector): void {
    const { start, index, value } = this.matrix;
    const { pivotIndexOfRow } = this.order;
    for (let entry = start[column]; entry < start[column + 1]; entry++)
      this.substitution.put(pivotIndexOfRow[index[entry]], value[entry]);
    this.substitute(false, result, this.spike);
  }

  /** BTRAN: replaces the vector by B⁻ᵀ·vector. */
  btran(vector: SparseVector): void {
    const { index, value, count } = vector;
    for (let at = 0; at < count; at++) this.putAtPosition(index[at], value[index[at]]);
    this.substitute(true, vector);
  }

  /** Sets `result` to a row of B⁻¹, and prepares `replaceColumn` to exchange the column at that position. */
  btranRow(position: number, result: SparseVector): void {
    this.putAtPosition(position, 1);
    this.substitute(true, result, this.rowOperation);
  }

  /** Makes the exchange that `btranRow` and `ftranColumn` prepared. `pivot` is the latter's entry at `position`. */
  replaceColumn(position: number, pivot: number): void {
    const { order, lower, upper, spike, rowOperation } = this;
    const { entry: positionOf, factor: reciprocal } = order.positions;
    const retired = order.pivotIndexOfPosition[position];
    const last = order.length;
    order.moveLast(position, pivot);
    const removed = upper.strikeOut(retired);

    upper.columns.open(last, spike.count);
    for (let at = 0; at < spike.count; at++) {
      const pivotIndex = spike.pivotIndices[at];
      if (positionOf[pivotIndex] < 0) continue;
      const entry = spike.value[at] * reciprocal[last];
      upper.columns.push(last, pivotIndex, entry);
      upper.rows.append(pivotIndex, last, entry);
    }
    const scale = -1 / reciprocal[retired];
    lower.rows.open(last, rowOperation.count);
    for (let at = 0; at < rowOperation.count; at++) {
      const pivotIndex = rowOperation.pivotIndices[at];
      const entry = rowOperation.value[at] * scale;
      lower.rows.push(last, pivotIndex, entry);
      lower.columns.append(pivotIndex, last, entry);
    }
    this.growth += 2 + upper.columns.length(last) + lower.rows.length(last) - removed;
    this.lostWork += this.growth * Math.min(1, CROWDING * this.density);
  }

  copyFrom(source: LuFactors): void {
    this.order.copyFrom(source.order);
    this.lower.copyFrom(source.lower);
    this.upper.copyFrom(source.upper);
    this.growth = source.growth;
    this.lostWork = source.lostWork;
    this.factorWork = source.factorWork;
  }

  private putAtPosition(position: number, value: number): void {
    const pivotIndex = this.order.pivotIndexOfPosition[position];
    this.substitution.put(pivotIndex, value * this.order.positions.factor[pivotIndex]);
  }

  /** Solves for what was put into `substitution`. `partial` is given the vector as it stands between the two triangles. */
  private substitute(isTransposed: boolean, result: SparseVector, partial?: PartialResult): void {
    const { substitution, order, lower, upper } = this;
    substitution.ascend(isTransposed ? upper.rows : lower.columns, order.length, result.density);
    if (partial) substitution.copyTo(partial);
    if (isTransposed) substitution.descend(lower.rows, order.length, order.rows, result);
    else substitution.descend(upper.columns, order.length, order.positions, result);
    this.density = 0.9 * this.density + 0.1 * result.density;
  }
}
