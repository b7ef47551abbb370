// The factors of a basis, B⁻¹ = U⁻¹·R·L⁻¹, kept up to date as columns are exchanged.
//
// Forrest and Tomlin, "Updated triangular factors of the basis to maintain sparsity in the product form simplex
// method" (1972): the new column, solved as far as R·L⁻¹, replaces a column of U and moves last together with its
// pivot's row. That row is then cleared by one row operation, which joins R. Both vectors are by-products of the two
// solves that a simplex iteration makes anyway.

import { FACTOR_DROP, FACTOR_THRESHOLD } from "../tolerances.js";
import { Factorizer } from "./factorizer.js";
import { PackedLists } from "./lists.js";
import type { SparseMatrix } from "./matrix.js";
import { RowEtas } from "./row-etas.js";
import { Triangle } from "./triangle.js";
import type { SparseVector } from "./vector.js";

/** Above this share of non-zeros in a result, visiting every pivot is quicker than tracking those reached. */
const DENSE = 0.25;

/** The two lists of `partial`. */
const SPIKE = 0;
const INVERSE_ROW = 1;

export class LuFactors {
  /** The least share of its column's largest entry that a pivot must have. */
  threshold = FACTOR_THRESHOLD;
  /** Counts the changes of the factors. */
  revision = 0;
  private readonly lower: Triangle;
  private readonly upper: Triangle;
  private readonly etas: RowEtas;
  private readonly partial: PackedLists;
  private factorizer: Factorizer | undefined;
  /** Entries that updates have added, and their sum over the updates: what solves have lost to them. */
  private growth = 0;
  private lostWork = 0;
  private factorWork = 0;

  /** The last `matrix.rows` columns must be those of a diagonal matrix. They stand in for dependent columns. */
  constructor(private readonly matrix: SparseMatrix) {
    const size = matrix.rows;
    const mostUpdates = Math.min(100 + (size >> 3), 2000);
    this.lower = new Triangle(size, 0);
    this.upper = new Triangle(size, mostUpdates);
    this.etas = new RowEtas(mostUpdates);
    this.partial = new PackedLists(2, 2 * size);
    this.partial.open(SPIKE, size);
    this.partial.open(INVERSE_ROW, size);
  }

  get updates(): number {
    return this.etas.count;
  }

  /** At 1, factorize before the next exchange: updates have cost as much as that would, or there is no room for more. */
  get wear(): number {
    return Math.max(this.etas.count / this.etas.capacity, this.lostWork / (this.factorWork + 1));
  }

  /**
   * Factorizes the columns listed in `basic`, and reorders that list: entry i of a solve belongs to `basic[i]`.
   * Dependent columns, and any given as -1, are replaced by diagonal ones. Returns how many were.
   */
  factorize(basic: Int32Array): number {
    this.factorizer ??= new Factorizer(this.matrix, this.lower, this.upper);
    const replaced = this.factorizer.run(basic, this.threshold);
    this.etas.reset();
    this.revision++;
    this.growth = 0;
    this.lostWork = 0;
    this.factorWork = this.factorizer.work + 4 * this.matrix.start[this.matrix.columns] + 10 * this.matrix.columns;
    return replaced;
  }

  /** Replaces the vector by B⁻¹·vector. */
  solve(vector: SparseVector): void {
    this.solveLower(vector);
    this.solveUpper(vector);
  }

  /** Sets the vector to B⁻¹ times a column of the matrix, and prepares `replaceColumn` to bring that column in. */
  solveColumn(column: number, vector: SparseVector): void {
    const { start, index, value } = this.matrix;
    vector.clear();
    for (let entry = start[column]; entry < start[column + 1]; entry++) vector.add(index[entry], value[entry]);
    this.solveLower(vector);
    this.keep(SPIKE, vector);
    this.solveUpper(vector);
  }

  /** Replaces the vector by B⁻ᵀ·vector. */
  solveTransposed(vector: SparseVector): void {
    this.solveUpperTransposed(vector);
    this.solveLowerTransposed(vector);
  }

  /** Sets the vector to a row of B⁻¹, and prepares `replaceColumn` to exchange the column at that position. */
  solveRow(position: number, vector: SparseVector): void {
    vector.clear();
    vector.add(position, 1);
    this.solveUpperTransposed(vector);
    this.keep(INVERSE_ROW, vector);
    this.solveLowerTransposed(vector);
  }

  /** Makes the exchange that `solveRow` and `solveColumn` prepared. `pivot` is the latter's entry at `position`. */
  replaceColumn(position: number, pivot: number): void {
    const { partial, upper } = this;
    const { columns, rows } = upper;
    for (let place = columns.start[position]; place < columns.end[position]; place++)
      rows.remove(columns.index[place], position);
    for (let place = rows.start[position]; place < rows.end[position]; place++)
      columns.remove(rows.index[place], position);
    this.growth +=
      2 + partial.length(SPIKE) + partial.length(INVERSE_ROW) - columns.length(position) - rows.length(position);
    this.lostWork += this.growth;
    this.revision++;

    rows.end[position] = rows.start[position];
    columns.open(position, partial.length(SPIKE));
    for (let place = partial.start[SPIKE]; place < partial.end[SPIKE]; place++) {
      const row = partial.index[place];
      if (row === position) continue;
      columns.push(position, row, partial.value[place]);
      rows.append(row, position, partial.value[place]);
    }
    this.etas.append(position, partial, INVERSE_ROW, upper.diagonal[position]);
    upper.movePivotLast(position, upper.diagonal[position] * pivot);
  }

  copyFrom(source: LuFactors): void {
    this.lower.copyFrom(source.lower);
    this.upper.copyFrom(source.upper);
    this.etas.copyFrom(source.etas);
    this.growth = source.growth;
    this.lostWork = source.lostWork;
    this.factorWork = source.factorWork;
  }

  private solveLower(vector: SparseVector): void {
    if (isDense(vector)) this.lower.solveDense(vector);
    else this.lower.solveSparse(vector);
    this.etas.apply(vector);
  }

  private solveUpper(vector: SparseVector): void {
    if (isDense(vector)) this.upper.solveDense(vector);
    else this.upper.solveSparse(vector);
    vector.recordDensity();
  }

  private solveUpperTransposed(vector: SparseVector): void {
    if (isDense(vector)) this.upper.solveTransposedDense(vector);
    else this.upper.solveTransposedSparse(vector);
  }

  private solveLowerTransposed(vector: SparseVector): void {
    this.etas.applyTransposed(vector);
    if (isDense(vector)) this.lower.solveTransposedDense(vector);
    else this.lower.solveTransposedSparse(vector);
    vector.recordDensity();
  }

  private keep(list: number, { index, value, count }: SparseVector): void {
    const { partial } = this;
    partial.end[list] = partial.start[list];
    for (let at = 0; at < count; at++) {
      if (Math.abs(value[index[at]]) > FACTOR_DROP) partial.push(list, index[at], value[index[at]]);
    }
  }
}

function isDense(vector: SparseVector): boolean {
  return vector.density > DENSE || vector.count > DENSE * vector.size;
}
