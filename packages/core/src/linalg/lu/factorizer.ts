// Builds B = L·U·D. Most of a simplex basis is triangular already: a column with a single entry is a pivot
// that needs no arithmetic, and taking it uncovers more of its kind. Only the rest, the nucleus, is eliminated.
//
// Until the last step, U's rows and L's columns are named by their pivots' rows, and U's columns by their positions.

import type { SparseMatrix } from "../matrix.js";
import { Nucleus } from "./nucleus.js";
import type { PivotOrder } from "./pivot-order.js";
import type { Triangle } from "./triangle.js";

/** The pivot index of a row or position that has no pivot yet. */
const OPEN = -1;

export class Factorizer {
  /** A measure of the time that the latest factorization took, in entries touched. */
  work = 0;
  private nucleus: Nucleus | undefined;
  /** Entries of a position in open rows, and of a row in all positions. */
  private readonly columnCount: Int32Array;
  private readonly rowCount: Int32Array;
  private readonly queue: Int32Array;

  constructor(
    private readonly matrix: SparseMatrix,
    private readonly order: PivotOrder,
    private readonly lower: Triangle,
    private readonly upper: Triangle,
  ) {
    this.columnCount = new Int32Array(matrix.rows);
    this.rowCount = new Int32Array(matrix.rows);
    this.queue = new Int32Array(matrix.rows);
  }

  /** See `LuFactors.factorize`. */
  run(basic: Int32Array, threshold: number, leastPivot: number): number {
    this.work = 0;
    this.loadRows(basic);
    this.pivotColumnSingletons(basic, leastPivot);
    if (this.order.length < basic.length) this.eliminateNucleus(threshold, leastPivot);
    const replaced = basic.length - this.order.length;
    if (replaced > 0) this.completeBasis(basic);
    this.nameByRank();
    return replaced;
  }

  /** Copies the basis by row into U, where the rows of column singletons can stay as they are. */
  private loadRows(basic: Int32Array): void {
    const { rowCount, columnCount, order } = this;
    const { start, index, value, rows: size } = this.matrix;
    const { rows } = this.upper;
    const { pivotIndexOfRow } = order;
    this.lower.columns.reset();
    order.reset();
    rowCount.fill(0);
    columnCount.fill(0);
    const firstUnit = this.matrix.columns - size;
    for (let position = 0; position < size; position++) {
      const column = basic[position];
      if (column >= firstUnit) order.append(column - firstUnit, position, value[start[column]]);
      else if (column >= 0)
        for (let entry = start[column], stop = start[column + 1]; entry < stop; entry++) rowCount[index[entry]]++;
    }
    rows.layOut(rowCount);
    const { end, index: rowIndex, value: rowValue } = rows;
    for (let position = 0; position < size; position++) {
      const column = basic[position];
      if (column < 0 || column >= firstUnit) continue;
      let open = 0;
      for (let entry = start[column], stop = start[column + 1]; entry < stop; entry++) {
        const row = index[entry];
        const place = end[row]++;
        rowIndex[place] = position;
        rowValue[place] = value[entry];
        open += pivotIndexOfRow[row] >>> 31;
      }
      columnCount[position] = open;
    }
  }

  private pivotColumnSingletons(basic: Int32Array, leastPivot: number): void {
    const { columnCount, order, queue } = this;
    const { start, index, value } = this.matrix;
    const { pivotIndexOfRow } = order;
    const { rows } = this.upper;
    let queued = 0;
    for (let position = 0; position < basic.length; position++)
      if (columnCount[position] === 1) queue[queued++] = position;
    for (let at = 0; at < queued; at++) {
      const position = queue[at];
      if (columnCount[position] !== 1) continue;
      let entry = start[basic[position]];
      while (pivotIndexOfRow[index[entry]] !== OPEN) entry++;
      if (Math.abs(value[entry]) < leastPivot) continue;
      const row = index[entry];
      order.append(row, position, rows.remove(row, position));
      for (let place = rows.start[row], stop = rows.end[row]; place < stop; place++) {
        if (--columnCount[rows.index[place]] === 1) queue[queued++] = rows.index[place];
      }
    }
  }

  private eliminateNucleus(threshold: number, leastPivot: number): void {
    const size = this.matrix.rows;
    this.nucleus ??= new Nucleus(size);
    const { nucleus, order } = this;
    const { pivotIndexOfRow, pivotIndexOfPosition } = order;
    const { start, end, index, value } = this.upper.rows;
    nucleus.reset(leastPivot);
    for (let position = 0; position < size; position++)
      if (pivotIndexOfPosition[position] === OPEN) nucleus.columns.open(position, 2 * this.columnCount[position]);
    for (let row = 0; row < size; row++) {
      if (pivotIndexOfRow[row] !== OPEN) continue;
      nucleus.rows.open(row, 2 * this.rowCount[row]);
      for (let place = start[row]; place < end[row]; place++) {
        if (pivotIndexOfPosition[index[place]] !== OPEN || value[place] === 0) continue;
        nucleus.rows.push(row, index[place], 0);
        nucleus.columns.push(index[place], row, value[place]);
      }
      end[row] = start[row];
    }
    nucleus.begin();
    const pivots = size - order.length;
    while (nucleus.findPivot(threshold, size - order.length))
      order.append(nucleus.pivotRow, nucleus.pivotColumn, nucleus.eliminate(this.lower.columns, this.upper.rows));
    this.work = nucleus.work + 60 * pivots;
  }

  /** Drops the columns that found no pivot, and gives their positions to the unit columns of the rows that found none. */
  private completeBasis(basic: Int32Array): void {
    const { start, value, rows: size, columns } = this.matrix;
    const { pivotIndexOfRow, pivotIndexOfPosition } = this.order;
    const { rows } = this.upper;
    for (let row = 0; row < size; row++) {
      for (let place = rows.end[row] - 1; place >= rows.start[row]; place--)
        if (pivotIndexOfPosition[rows.index[place]] === OPEN) rows.remove(row, rows.index[place]);
    }
    for (let row = 0, position = 0; row < size; row++) {
      if (pivotIndexOfRow[row] !== OPEN) continue;
      while (pivotIndexOfPosition[position] !== OPEN) position++;
      basic[position] = columns - size + row;
      this.order.append(row, position, value[start[basic[position]]]);
    }
  }

  /** Names rows and columns by their pivot indices, divides U's columns by their pivots, and adds the second orientations. */
  private nameByRank(): void {
    const { lower, upper, order, queue } = this;
    upper.rows.reorder(order.pivotIndexOfRow, queue);
    lower.columns.reorder(order.pivotIndexOfRow, queue);
    const entries =
      upper.rows.renameAndTranspose(order.pivotIndexOfPosition, order.positions.factor, upper.columns, queue) +
      lower.columns.renameAndTranspose(order.pivotIndexOfRow, order.rows.factor, lower.rows, queue);
    this.work += 10 * (entries + 2 * order.length);
  }
}
