import { fromTriplets, type SparseMatrix, type Triplets } from "./matrix.js";

/** A matrix that is written one entry at a time, in any order. */
export class Entries implements Triplets {
  readonly row: number[] = [];
  readonly column: number[] = [];
  readonly value: number[] = [];

  add(row: number, column: number, value: number): void {
    this.row.push(row);
    this.column.push(column);
    this.value.push(value);
  }

  /** Adds `factor` times a column of another matrix to a column of this one. */
  addColumn({ start, index, value }: SparseMatrix, from: number, to = from, factor = 1): void {
    for (let entry = start[from]; entry < start[from + 1]; entry++) this.add(index[entry], to, factor * value[entry]);
  }

  matrix(rows: number, columns: number): SparseMatrix {
    return fromTriplets(rows, columns, this);
  }
}
