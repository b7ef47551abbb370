// A matrix that is triangular in some order of its pivots, stored both by column and by row, and its solves.
//
// Substitution visits the pivots in order, and subtracts a multiple of each one's list from the vector. When the
// result is mostly zeros, visiting every pivot costs more than the arithmetic (Hall and McKinnon, "Hyper-sparsity in
// the revised simplex method and how to exploit it", 2005). The sparse solves keep one bit for each pivot that may be
// non-zero, and so skip 32 pivots at a time without a search for a topological order.

import { FACTOR_DROP } from "../tolerances.js";
import { PackedLists } from "./lists.js";
import type { SparseVector } from "./vector.js";

export class Triangle {
  /** The entries off the diagonal. A column is named by the row of its pivot. */
  readonly columns: PackedLists;
  readonly rows: PackedLists;
  readonly diagonal: Float64Array;
  /** The pivots, such that a column's entries come before it. A pivot that was moved leaves `size` behind. */
  readonly order: Int32Array;
  length = 0;
  /** Each pivot's place in `order`. */
  private readonly rank: Int32Array;
  /** One bit for each place in `order`; all clear between solves. */
  private readonly pending: Int32Array;

  constructor(
    readonly size: number,
    spareRanks: number,
  ) {
    this.columns = new PackedLists(size, 2 * size);
    this.rows = new PackedLists(size, 2 * size);
    this.diagonal = new Float64Array(size);
    this.order = new Int32Array(size + spareRanks);
    this.rank = new Int32Array(size);
    this.pending = new Int32Array(((size + spareRanks) >> 5) + 1);
  }

  appendPivot(pivot: number, value: number): void {
    this.diagonal[pivot] = value;
    this.rank[pivot] = this.length;
    this.order[this.length++] = pivot;
  }

  movePivotLast(pivot: number, value: number): void {
    this.order[this.rank[pivot]] = this.size;
    this.appendPivot(pivot, value);
  }

  copyFrom(source: Triangle): void {
    this.columns.copyFrom(source.columns);
    this.rows.copyFrom(source.rows);
    this.diagonal.set(source.diagonal);
    this.order.set(source.order);
    this.rank.set(source.rank);
    this.length = source.length;
  }

  /** Solves T·x = vector in place by visiting every pivot. The vector's list need not be valid before. */
  solveDense(vector: SparseVector): void {
    this.sweep(this.columns, vector, this.length - 1, -1);
  }

  solveTransposedDense(vector: SparseVector): void {
    this.sweep(this.rows, vector, 0, 1);
  }

  /** Solves T·x = vector in place by visiting only the pivots that are reached. */
  solveSparse(vector: SparseVector): void {
    const { order, rank, pending, diagonal } = this;
    const { start, end, index, value } = this.columns;
    const { index: listed, value: x } = vector;
    this.markPending(vector);
    let count = 0;
    for (let word = this.length >> 5; word >= 0; word--) {
      for (let bits = pending[word]; bits !== 0; bits = pending[word]) {
        const bit = 31 - Math.clz32(bits);
        pending[word] = bits ^ (1 << bit);
        const pivot = order[(word << 5) | bit];
        if (Math.abs(x[pivot]) <= FACTOR_DROP) {
          x[pivot] = 0;
          continue;
        }
        const solved = x[pivot] / diagonal[pivot];
        x[pivot] = solved;
        listed[count++] = pivot;
        for (let place = start[pivot], stop = end[pivot]; place < stop; place++) {
          const entry = index[place];
          x[entry] -= solved * value[place];
          pending[rank[entry] >> 5] |= 1 << rank[entry];
        }
      }
    }
    vector.count = count;
  }

  solveTransposedSparse(vector: SparseVector): void {
    const { order, rank, pending, diagonal } = this;
    const { start, end, index, value } = this.rows;
    const { index: listed, value: x } = vector;
    this.markPending(vector);
    let count = 0;
    for (let word = 0, last = this.length >> 5; word <= last; word++) {
      for (let bits = pending[word]; bits !== 0; bits = pending[word]) {
        const bit = 31 - Math.clz32(bits & -bits);
        pending[word] = bits ^ (1 << bit);
        const pivot = order[(word << 5) | bit];
        if (Math.abs(x[pivot]) <= FACTOR_DROP) {
          x[pivot] = 0;
          continue;
        }
        const solved = x[pivot] / diagonal[pivot];
        x[pivot] = solved;
        listed[count++] = pivot;
        for (let place = start[pivot], stop = end[pivot]; place < stop; place++) {
          const entry = index[place];
          x[entry] -= solved * value[place];
          pending[rank[entry] >> 5] |= 1 << rank[entry];
        }
      }
    }
    vector.count = count;
  }

  private markPending({ index, count }: SparseVector): void {
    const { rank, pending } = this;
    for (let at = 0; at < count; at++) pending[rank[index[at]] >> 5] |= 1 << rank[index[at]];
  }

  private sweep({ start, end, index, value }: PackedLists, vector: SparseVector, first: number, step: number): void {
    const { order, diagonal } = this;
    const { index: listed, value: x } = vector;
    let count = 0;
    for (let at = first, left = this.length; left > 0; left--, at += step) {
      const pivot = order[at];
      if (Math.abs(x[pivot]) <= FACTOR_DROP) {
        x[pivot] = 0;
        continue;
      }
      const solved = x[pivot] / diagonal[pivot];
      x[pivot] = solved;
      listed[count++] = pivot;
      for (let place = start[pivot], stop = end[pivot]; place < stop; place++) x[index[place]] -= solved * value[place];
    }
    vector.count = count;
  }
}
