import type { SparseMatrix } from "../linalg/matrix.js";
import { LinkedLists, NONE } from "../queues/linked-lists.js";

/** A line longer than this is not walked once for each of its entries, which would take quadratic time. */
export const LONG_LINE = 1000;

/** A sparse matrix that can be walked both ways, and gain or lose an entry in constant time. */
export class LinkedMatrix {
  /** The entries of each line, that is of each row and of each column. */
  readonly rows: LinkedLists;
  readonly columns: LinkedLists;
  readonly value: Float64Array;
  /** How many more entries fit. Their places are the first so many of `vacant`. */
  room = 0;
  private readonly vacant: Int32Array;

  constructor({ rows, columns, start, index, value }: SparseMatrix) {
    const entries = start[columns];
    const capacity = entries + (entries >> 2) + 64;
    this.rows = new LinkedLists(rows, capacity);
    this.columns = new LinkedLists(columns, capacity);
    this.value = new Float64Array(capacity);
    this.vacant = new Int32Array(capacity);
    this.value.set(value.subarray(0, entries));
    for (let entry = capacity - 1; entry >= entries; entry--) this.vacant[this.room++] = entry;
    // Linking from the back leaves each list in its original order.
    for (let column = columns - 1; column >= 0; column--) {
      for (let entry = start[column + 1] - 1; entry >= start[column]; entry--) {
        if (value[entry] === 0) continue;
        this.rows.link(entry, index[entry]);
        this.columns.link(entry, column);
      }
    }
  }

  insert(row: number, column: number, value: number): void {
    const entry = this.vacant[--this.room];
    this.value[entry] = value;
    this.rows.link(entry, row);
    this.columns.link(entry, column);
  }

  remove(entry: number): void {
    this.rows.unlink(entry);
    this.columns.unlink(entry);
    this.vacant[this.room++] = entry;
  }

  /** The entry at a place, or NONE. It walks the shorter of the two lines. */
  find(row: number, column: number): number {
    const { rows, columns } = this;
    let entry: number;
    if (rows.length[row] < columns.length[column])
      for (entry = rows.first[row]; entry !== NONE && columns.of[entry] !== column; ) entry = rows.next[entry];
    else for (entry = columns.first[column]; entry !== NONE && rows.of[entry] !== row; ) entry = columns.next[entry];
    return entry;
  }

  /** No entry of the line is larger in size. For a long line that is Infinity. */
  largest(lines: LinkedLists, line: number): number {
    if (lines.length[line] > LONG_LINE) return Infinity;
    let largest = 0;
    for (let entry = lines.first[line]; entry !== NONE; entry = lines.next[entry])
      largest = Math.max(largest, Math.abs(this.value[entry]));
    return largest;
  }
}
