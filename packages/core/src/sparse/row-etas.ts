import { FACTOR_DROP } from "../tolerances.js";
import { PackedLists } from "./lists.js";
import type { SparseVector } from "./vector.js";

/** A product of matrices that each differ from the identity in one row, off the diagonal. */
export class RowEtas {
  count = 0;
  private readonly row: Int32Array;
  private readonly lists: PackedLists;

  constructor(readonly capacity: number) {
    this.row = new Int32Array(capacity);
    this.lists = new PackedLists(capacity, 4 * capacity);
  }

  reset(): void {
    this.count = 0;
    this.lists.reset();
  }

  /** Appends the matrix that adds `factor` times the other entries of `source`, as weights, to `row`. */
  append(row: number, source: PackedLists, list: number, factor: number): void {
    const eta = this.count++;
    this.row[eta] = row;
    this.lists.open(eta, source.length(list));
    for (let place = source.start[list]; place < source.end[list]; place++) {
      if (source.index[place] !== row) this.lists.push(eta, source.index[place], factor * source.value[place]);
    }
  }

  apply(vector: SparseVector): void {
    const { start, end, index, value } = this.lists;
    const x = vector.value;
    for (let eta = 0; eta < this.count; eta++) {
      let sum = 0;
      for (let place = start[eta], stop = end[eta]; place < stop; place++) sum += value[place] * x[index[place]];
      if (sum !== 0) vector.add(this.row[eta], sum);
    }
  }

  applyTransposed(vector: SparseVector): void {
    const { start, end, index, value } = this.lists;
    for (let eta = this.count - 1; eta >= 0; eta--) {
      const factor = vector.value[this.row[eta]];
      if (Math.abs(factor) <= FACTOR_DROP) continue;
      for (let place = start[eta], stop = end[eta]; place < stop; place++)
        vector.add(index[place], factor * value[place]);
    }
  }

  copyFrom(source: RowEtas): void {
    this.count = source.count;
    this.row.set(source.row);
    this.lists.copyFrom(source.lists);
  }
}
