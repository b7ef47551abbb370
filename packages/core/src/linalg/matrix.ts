import { extended } from "./lists.js";

/** A matrix stored by column: column j holds entries `start[j]` up to, but not including, `start[j + 1]`. */
export interface SparseMatrix {
  readonly rows: number;
  readonly columns: number;
  /** One more element than there are columns. */
  readonly start: Int32Array;
  /** The row of each entry. No row stands twice in a column; their order is free. */
  readonly index: Int32Array;
  readonly value: Float64Array;
}

/** The transpose, which is also the same matrix stored by row. Its indices come out sorted. */
export function transpose(matrix: SparseMatrix): SparseMatrix {
  const entries = matrix.start[matrix.columns];
  const start = bucketStarts(matrix.index, entries, matrix.rows);
  const next = start.slice();
  const index = new Int32Array(entries);
  const value = new Float64Array(entries);
  for (let column = 0; column < matrix.columns; column++) {
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
      const place = next[matrix.index[entry]]++;
      index[place] = column;
      value[place] = matrix.value[entry];
    }
  }
  return { rows: matrix.columns, columns: matrix.rows, start, index, value };
}

/** Entries in any order, as three lists of one length. */
export interface Triplets {
  readonly row: ArrayLike<number>;
  readonly column: ArrayLike<number>;
  readonly value: ArrayLike<number>;
}

/** Builds a matrix in linear time. Entries at one place are summed, and zeros are dropped. */
export function fromTriplets(
  rows: number,
  columns: number,
  triplets: Triplets,
  entries = triplets.value.length,
): SparseMatrix {
  const start = bucketStarts(triplets.column, entries, columns);
  const next = start.slice();
  const index = new Int32Array(entries);
  const value = new Float64Array(entries);
  for (let entry = 0; entry < entries; entry++) {
    const place = next[triplets.column[entry]]++;
    index[place] = triplets.row[entry];
    value[place] = triplets.value[entry];
  }
  return compact({ rows, columns, start, index, value });
}

/** Sums repeated entries and drops zeros, in place. */
function compact({ rows, columns, start, index, value }: SparseMatrix): SparseMatrix {
  const sum = new Float64Array(rows);
  let kept = 0;
  for (let column = 0; column < columns; column++) {
    const first = start[column];
    const end = start[column + 1];
    start[column] = kept;
    for (let entry = first; entry < end; entry++) sum[index[entry]] += value[entry];
    for (let entry = first; entry < end; entry++) {
      const row = index[entry];
      if (sum[row] === 0) continue;
      index[kept] = row;
      value[kept++] = sum[row];
      sum[row] = 0;
    }
  }
  start[columns] = kept;
  return { rows, columns, start, index: index.subarray(0, kept), value: value.subarray(0, kept) };
}

/** Where each key's run would begin if the first `length` keys were sorted. */
export function bucketStarts(keys: ArrayLike<number>, length: number, buckets: number): Int32Array {
  const start = new Int32Array(buckets + 1);
  for (let at = 0; at < length; at++) start[keys[at] + 1]++;
  for (let bucket = 0; bucket < buckets; bucket++) start[bucket + 1] += start[bucket];
  return start;
}

/** `lower ≤ Σ value[k]·x[index[k]] ≤ upper`, with no variable named twice. */
export interface SparseRow {
  readonly index: ArrayLike<number>;
  readonly value: ArrayLike<number>;
  readonly lower: number;
  readonly upper: number;
}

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
