// Gaussian elimination of what the singletons leave of a basis. Markowitz's rule (1957) takes the pivot with the least
// (row count − 1)·(column count − 1), a bound on the fill-in, among entries that are large enough in their column.
// As in Suhl and Suhl, "Computing sparse LU factorizations for large-scale linear programming bases" (1990), the
// search looks at only a few of the shortest rows and columns.

import { LinkedLists } from "../../queues/linked-lists.js";
import { FACTOR_DROP } from "../../tolerances.js";
import { PackedLists } from "./packed-lists.js";

/** How many rows and columns the search examines once it has a pivot. */
const SEARCH_LENGTH = 4;

export class Nucleus {
  /** The entries still to be eliminated. */
  readonly columns: PackedLists;
  /** Their pattern by row; these values mean nothing. */
  readonly rows: PackedLists;
  /** What `findPivot` found. */
  pivotRow = 0;
  pivotColumn = 0;
  /** Entries touched since `reset`, as a measure of time. */
  work = 0;
  /** The columns and the rows, listed by their numbers of entries. */
  private readonly columnBuckets: LinkedLists;
  private readonly rowBuckets: LinkedLists;
  /** The largest magnitude in each column, or -1 when it has to be found again. */
  private readonly largest: Float64Array;
  /** The pivot column divided by the pivot; zero elsewhere. */
  private readonly multiplier: Float64Array;
  private readonly visited: Int32Array;
  private visit = 0;
  private singular = 0;

  constructor(private readonly size: number) {
    this.columns = new PackedLists(size, 0);
    this.rows = new PackedLists(size, 0);
    this.columnBuckets = new LinkedLists(size + 1, size);
    this.rowBuckets = new LinkedLists(size + 1, size);
    this.largest = new Float64Array(size);
    this.multiplier = new Float64Array(size);
    this.visited = new Int32Array(size);
  }

  /** `singular` is the least size of a pivot. */
  reset(singular: number): void {
    this.singular = singular;
    this.columns.reset();
    this.rows.reset();
    this.columnBuckets.clear();
    this.rowBuckets.clear();
    this.largest.fill(-1);
    this.visited.fill(0);
    this.visit = 0;
    this.work = 0;
  }

  /** Call once `columns` and `rows` are filled. */
  begin(): void {
    for (let at = this.size - 1; at >= 0; at--) {
      if (this.columns.length(at) > 0) this.columnBuckets.link(at, this.columns.length(at));
      if (this.rows.length(at) > 0) this.rowBuckets.link(at, this.rows.length(at));
    }
  }

  /** False when every entry that is left is too small. `remaining` bounds the length of any row or column. */
  findPivot(threshold: number, remaining: number): boolean {
    const { columns, rows, columnBuckets, rowBuckets } = this;
    let best = Infinity;
    let searched = 0;
    for (let count = 1; count <= remaining; count++) {
      for (let column = columnBuckets.first[count]; column >= 0; column = columnBuckets.next[column]) {
        const least = this.leastPivot(column, threshold);
        for (let place = columns.start[column]; place < columns.end[column]; place++) {
          const fill = (count - 1) * (rows.length(columns.index[place]) - 1);
          if (fill >= best || Math.abs(columns.value[place]) < least) continue;
          best = fill;
          this.pivotRow = columns.index[place];
          this.pivotColumn = column;
        }
        if (best <= (count - 1) * (count - 1) || (++searched >= SEARCH_LENGTH && best < Infinity)) return true;
      }
      for (let row = rowBuckets.first[count]; row >= 0; row = rowBuckets.next[row]) {
        for (let place = rows.start[row]; place < rows.end[row]; place++) {
          const column = rows.index[place];
          const fill = (count - 1) * (columns.length(column) - 1);
          if (fill >= best || this.magnitude(row, column) < this.leastPivot(column, threshold)) continue;
          best = fill;
          this.pivotRow = row;
          this.pivotColumn = column;
        }
        if (best <= (count - 1) * count || (++searched >= SEARCH_LENGTH && best < Infinity)) return true;
      }
    }
    return best < Infinity;
  }

  /** Eliminates the pivot that was found, writes its column of L and its row of U, and returns its value. */
  eliminate(lowerColumns: PackedLists, upperRows: PackedLists): number {
    const { columns, rows, multiplier, pivotRow, pivotColumn } = this;
    this.columnBuckets.unlink(pivotColumn);
    this.rowBuckets.unlink(pivotRow);
    const pivot = columns.remove(pivotColumn, pivotRow);
    rows.remove(pivotRow, pivotColumn);

    lowerColumns.open(pivotRow, columns.length(pivotColumn));
    for (let place = columns.start[pivotColumn]; place < columns.end[pivotColumn]; place++) {
      const row = columns.index[place];
      multiplier[row] = columns.value[place] / pivot;
      lowerColumns.push(pivotRow, row, multiplier[row]);
      rows.remove(row, pivotColumn);
    }
    columns.end[pivotColumn] = columns.start[pivotColumn];

    upperRows.open(pivotRow, rows.length(pivotRow));
    for (let place = rows.start[pivotRow]; place < rows.end[pivotRow]; place++) {
      const column = rows.index[place];
      const entry = columns.remove(column, pivotRow);
      upperRows.push(pivotRow, column, entry);
      if (lowerColumns.length(pivotRow) > 0) this.updateColumn(column, entry, lowerColumns);
      this.largest[column] = -1;
      this.columnBuckets.move(column, columns.length(column));
    }
    rows.end[pivotRow] = rows.start[pivotRow];

    for (let place = lowerColumns.start[pivotRow]; place < lowerColumns.end[pivotRow]; place++) {
      const row = lowerColumns.index[place];
      multiplier[row] = 0;
      this.rowBuckets.move(row, rows.length(row));
    }
    return pivot;
  }

  /** Subtracts `entry` times the multipliers from a column. */
  private updateColumn(column: number, entry: number, lowerColumns: PackedLists): void {
    const { columns, rows, multiplier, visited, pivotRow } = this;
    const { index, value } = columns;
    const visit = ++this.visit;
    let missing = lowerColumns.length(pivotRow);
    let stop = columns.end[column];
    this.work += missing + columns.length(column);
    for (let place = stop - 1, first = columns.start[column]; place >= first; place--) {
      const row = index[place];
      const factor = multiplier[row];
      visited[row] = visit;
      missing -= +(factor !== 0);
      const updated = value[place] - entry * factor;
      value[place] = updated;
      if (Math.abs(updated) > FACTOR_DROP || factor === 0) continue;
      rows.remove(row, column);
      index[place] = index[--stop];
      value[place] = value[stop];
    }
    columns.end[column] = stop;
    for (let place = lowerColumns.start[pivotRow]; missing > 0; place++) {
      const row = lowerColumns.index[place];
      if (visited[row] === visit) continue;
      missing--;
      const fill = -entry * multiplier[row];
      if (Math.abs(fill) <= FACTOR_DROP) continue;
      columns.append(column, row, fill);
      rows.append(row, column, 0);
    }
  }

  private leastPivot(column: number, threshold: number): number {
    if (this.largest[column] < 0) {
      const { start, end, value } = this.columns;
      let largest = 0;
      for (let place = start[column]; place < end[column]; place++) {
        if (Math.abs(value[place]) > largest) largest = Math.abs(value[place]);
      }
      this.largest[column] = largest;
    }
    return Math.max(threshold * this.largest[column], this.singular);
  }

  private magnitude(row: number, column: number): number {
    const { start, index, value } = this.columns;
    let place = start[column];
    while (index[place] !== row) place++;
    return Math.abs(value[place]);
  }
}
