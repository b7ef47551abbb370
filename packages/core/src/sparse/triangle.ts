import { PackedLists } from "./packed-lists.js";

/** A triangular matrix with ones on its diagonal. Its other entries are stored both by column and by row. */
export class Triangle {
  readonly columns: PackedLists;
  readonly rows: PackedLists;

  constructor(size: number) {
    this.columns = new PackedLists(size, 2 * size);
    this.rows = new PackedLists(size, 2 * size);
  }

  /** Empties a rank's row and its column, and returns how many entries they had. */
  strikeOut(rank: number): number {
    return strike(this.columns, this.rows, rank) + strike(this.rows, this.columns, rank);
  }

  copyFrom(source: Triangle): void {
    this.columns.copyFrom(source.columns);
    this.rows.copyFrom(source.rows);
  }
}

function strike(lists: PackedLists, crossing: PackedLists, rank: number): number {
  const { start, end, index } = lists;
  const length = lists.length(rank);
  for (let place = start[rank]; place < end[rank]; place++) crossing.remove(index[place], rank);
  end[rank] = start[rank];
  return length;
}
