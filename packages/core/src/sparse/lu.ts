// The factors of a basis, B = L·U·D with D diagonal, kept up to date as columns are exchanged.
//
// Forrest and Tomlin, "Updated triangular factors of the basis to maintain sparsity in the product form simplex
// method" (1972): the new column, solved as far as L⁻¹, replaces a column of U and moves last together with its
// pivot's row. That row is then cleared by one row operation. Here the operation becomes a new last row of L, so both
// factors stay plain triangles, which grow by a rank. The two vectors that this takes are by-products of solves that a
// simplex iteration makes anyway.

import { FACTOR_THRESHOLD } from "../tolerances.js";
import { Factorizer } from "./factorizer.js";
import { PackedLists } from "./lists.js";
import type { SparseMatrix } from "./matrix.js";
import { PivotOrder } from "./pivot-order.js";
import { Substitution } from "./substitution.js";
import { Triangle } from "./triangle.js";
import type { SparseVector } from "./vector.js";

/** Once a solve has reached this share of the ranks, a sweep of the rest is quicker than the queue. */
const QUEUE_SHARE = 0.1;
/** When recent results were denser than this, the first half or the second of a solve is a sweep from the outset. */
const DENSE_UP = 0.3;
const DENSE_DOWN = 0.12;
/** Solves crowd around the latest updates, and read about this many times their density of what those added. */
const CROWDING = 10;

/** The two lists of `halfway`. */
const SPIKE = 0;
const INVERSE_ROW = 1;

export class LuFactors {
  /** The least share of its column's largest entry that a pivot must have. */
  threshold = FACTOR_THRESHOLD;
  private readonly mostUpdates: number;
  private readonly order: PivotOrder;
  private readonly lower: Triangle;
  private readonly upper: Triangle;
  private readonly work: Substitution;
  /** What `solveColumn` and `solveRow` had after their first triangle. */
  private readonly halfway: PackedLists;
  private factorizer: Factorizer | undefined;
  /** Entries that updates have added, and their sum over the updates: what solves have lost to them. */
  private growth = 0;
  private lostWork = 0;
  private factorWork = 0;
  /** The share of non-zeros in recent results of every kind. */
  private density = 0.5;

  /** The last `matrix.rows` columns must be those of a diagonal matrix. They stand in for dependent columns. */
  constructor(private readonly matrix: SparseMatrix) {
    const size = matrix.rows;
    this.mostUpdates = Math.min(100 + (size >> 3), 5000);
    const ranks = size + this.mostUpdates;
    this.order = new PivotOrder(size, ranks);
    this.lower = new Triangle(ranks);
    this.upper = new Triangle(ranks);
    this.work = new Substitution(ranks);
    this.halfway = new PackedLists(2, 2 * ranks);
    this.halfway.open(SPIKE, ranks);
    this.halfway.open(INVERSE_ROW, ranks);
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
   */
  factorize(basic: Int32Array): number {
    this.factorizer ??= new Factorizer(this.matrix, this.order, this.lower, this.upper);
    const replaced = this.factorizer.run(basic, this.threshold);
    this.growth = 0;
    this.lostWork = 0;
    this.factorWork = this.factorizer.work + 4 * this.matrix.start[this.matrix.columns] + 10 * this.matrix.columns;
    return replaced;
  }

  /** Sets `result` to B⁻¹·vector. The two may be the same. */
  solve({ index, value, count }: SparseVector, result: SparseVector): void {
    const { work } = this;
    const { rankOfRow } = this.order;
    for (let at = 0; at < count; at++) work.put(rankOfRow[index[at]], value[index[at]]);
    this.ascend(this.lower.columns, result);
    this.descend(this.upper.columns, this.order.positions, result);
  }

  /** Sets `result` to B⁻¹ times a column of the matrix, and prepares `replaceColumn` to bring that column in. */
  solveColumn(column: number, result: SparseVector): void {
    const { start, index, value } = this.matrix;
    const { rankOfRow } = this.order;
    for (let entry = start[column]; entry < start[column + 1]; entry++)
      this.work.put(rankOfRow[index[entry]], value[entry]);
    this.ascend(this.lower.columns, result);
    this.keep(SPIKE);
    this.descend(this.upper.columns, this.order.positions, result);
  }

  /** Replaces the vector by B⁻ᵀ·vector. */
  solveTransposed(vector: SparseVector): void {
    const { index, value, count } = vector;
    for (let at = 0; at < count; at++) this.putAtPosition(index[at], value[index[at]]);
    this.ascend(this.upper.rows, vector);
    this.descend(this.lower.rows, this.order.rows, vector);
  }

  /** Sets `result` to a row of B⁻¹, and prepares `replaceColumn` to exchange the column at that position. */
  solveRow(position: number, result: SparseVector): void {
    this.putAtPosition(position, 1);
    this.ascend(this.upper.rows, result);
    this.keep(INVERSE_ROW);
    this.descend(this.lower.rows, this.order.rows, result);
  }

  /** Makes the exchange that `solveRow` and `solveColumn` prepared. `pivot` is the latter's entry at `position`. */
  replaceColumn(position: number, pivot: number): void {
    const { order, lower, upper, halfway } = this;
    const { start, end, index, value } = halfway;
    const { entry: positionOf, factor: reciprocal } = order.positions;
    const retired = order.rankOfPosition[position];
    const last = order.length;
    order.moveLast(position, pivot);
    const removed = upper.strikeOut(retired);

    upper.columns.open(last, halfway.length(SPIKE));
    for (let place = start[SPIKE]; place < end[SPIKE]; place++) {
      if (positionOf[index[place]] < 0) continue;
      upper.columns.push(last, index[place], value[place] * reciprocal[last]);
      upper.rows.append(index[place], last, value[place] * reciprocal[last]);
    }
    const scale = -1 / reciprocal[retired];
    lower.rows.open(last, halfway.length(INVERSE_ROW));
    for (let place = start[INVERSE_ROW]; place < end[INVERSE_ROW]; place++) {
      lower.rows.push(last, index[place], value[place] * scale);
      lower.columns.append(index[place], last, value[place] * scale);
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
    const rank = this.order.rankOfPosition[position];
    this.work.put(rank, value * this.order.positions.factor[rank]);
  }

  private ascend(lists: PackedLists, { density }: SparseVector): void {
    const { length } = this.order;
    this.work.ascend(lists, length, density > DENSE_UP ? 0 : (QUEUE_SHARE * length) | 0);
  }

  private descend(lists: PackedLists, outlet: PivotOrder["rows"], result: SparseVector): void {
    const { length } = this.order;
    result.clear();
    this.work.descend(lists, length, result.density > DENSE_DOWN ? 0 : (QUEUE_SHARE * length) | 0, outlet, result);
    result.recordDensity();
    this.density = 0.9 * this.density + 0.1 * result.density;
  }

  private keep(list: number): void {
    const { ranks, value: solved, count } = this.work;
    const { start, end, index, value } = this.halfway;
    const first = start[list];
    for (let at = 0; at < count; at++) {
      index[first + at] = ranks[at];
      value[first + at] = solved[ranks[at]];
    }
    end[list] = first + count;
  }
}
