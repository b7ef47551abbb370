import type { Outlet } from "./substitution.js";

/**
 * The order in which the factors are triangular. A pivot's place in it is its pivot index. A factorization numbers every row
 * and every position of the basis; an update retires a position's pivot index and gives it a new one at the end.
 */
export class PivotOrder {
  /** How many pivot indices have been given. */
  length = 0;
  readonly pivotIndexOfRow: Int32Array;
  readonly pivotIndexOfPosition: Int32Array;
  /** By pivot index: the row, which only the factorization's own pivot indices have. */
  readonly rows: Outlet;
  /** By pivot index: the position unless the pivot index is retired, and the reciprocal of the pivot. */
  readonly positions: Outlet;

  constructor(size: number, capacity: number) {
    this.pivotIndexOfRow = new Int32Array(size);
    this.pivotIndexOfPosition = new Int32Array(size);
    this.rows = { entry: new Int32Array(capacity).fill(-1), factor: new Float64Array(capacity).fill(1) };
    this.positions = { entry: new Int32Array(capacity), factor: new Float64Array(capacity) };
  }

  /** Leaves every row and position with the pivot index -1. */
  reset(): void {
    this.length = 0;
    this.pivotIndexOfRow.fill(-1);
    this.pivotIndexOfPosition.fill(-1);
  }

  append(row: number, position: number, pivot: number): void {
    this.pivotIndexOfRow[row] = this.length;
    this.rows.entry[this.length] = row;
    this.placeLast(position, 1 / pivot);
  }

  /** Moves a position to the end, with its pivot multiplied by `growth`. */
  moveLast(position: number, growth: number): void {
    const retired = this.pivotIndexOfPosition[position];
    this.positions.entry[retired] = -1;
    this.placeLast(position, this.positions.factor[retired] / growth);
  }

  copyFrom(source: PivotOrder): void {
    this.length = source.length;
    this.pivotIndexOfRow.set(source.pivotIndexOfRow);
    this.pivotIndexOfPosition.set(source.pivotIndexOfPosition);
    this.rows.entry.set(source.rows.entry);
    this.positions.entry.set(source.positions.entry);
    this.positions.factor.set(source.positions.factor);
  }

  private placeLast(position: number, reciprocal: number): void {
    const pivotIndex = this.length++;
    this.pivotIndexOfPosition[position] = pivotIndex;
    this.positions.entry[pivotIndex] = position;
    this.positions.factor[pivotIndex] = reciprocal;
  }
}
