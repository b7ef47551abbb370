import { PackedLists } from "./packed-lists.js";

/** A triangular matrix with ones on its diagonal. Its other entries are stored both by column and by row. */
export class Triangle {
  readonly columns: PackedLists;
  readonly rows: PackedLists;

  constructor(size: number) {
    this.columns = new PackedLists(size, 2 * size);
    this.rows = new PackedLists(size, 2 * size);
  }

  /** Empties a pivot index's row and its column, and returns how many entries they had. */
  strikeOut(pivotIndex: number): number {
    return strike(this.columns, this.rows, pivotIndex) + strike(this.rows, this.columns, pivotIndex);
  }

  copyFrom(source: Triangle): void {
    this.columns.copyFrom(source.columns);
    this.rows.copyFrom(source.rows);
  }
}

function strike(lists: PackedLists, crossing: PackedLists, pivotIndex: number): number {
  const { start, end, index } = lists;
  const length = lists.length(pivotIndex);
  for (let place = start[pivotIndex]; place < end[pivotIndex]; place++) crossing.remove(index[place], pivotIndex);
  end[pivotIndex] = start[pivotIndex];
  return length;
}
