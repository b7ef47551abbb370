import { extended } from "./lists.js";
import { fromTriplets, type SparseMatrix, type Triplets } from "./matrix.js";

/** A matrix that is written one entry at a time, in any order. */
export class Entries implements Triplets {
  count = 0;
  row = new Int32Array(8);
  column = new Int32Array(8);
  value = new Float64Array(8);

  add(row: number, column: number, value: number): void {
    if (this.count === this.row.length) {
      this.row = extended(this.row);
      this.column = extended(this.column);
      this.value = extended(this.value);
    }
    this.row[this.count] = row;
    this.column[this.count] = column;
    this.value[this.count++] = value;
  }

  /** Adds `factor` times a column of another matrix to a column of this one. */
  addColumn({ start, index, value }: SparseMatrix, from: number, to = from, factor = 1): void {
    for (let entry = start[from]; entry < start[from + 1]; entry++) this.add(index[entry], to, factor * value[entry]);
  }

  matrix(rows: number, columns: number): SparseMatrix {
    return fromTriplets(rows, columns, this, this.count);
  }
}
