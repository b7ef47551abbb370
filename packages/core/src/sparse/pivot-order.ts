import type { Outlet } from "./substitution.js";

/**
 * The order in which the factors are triangular. A pivot's place in it is its rank. A factorization ranks every row
 * and every position of the basis; an update retires a position's rank and gives it a new one at the end.
 */
export class PivotOrder {
  /** How many ranks have been given. */
  length = 0;
  readonly rankOfRow: Int32Array;
  readonly rankOfPosition: Int32Array;
  /** By rank: the row, which only the factorization's own ranks have. */
  readonly rows: Outlet;
  /** By rank: the position unless the rank is retired, and the reciprocal of the pivot. */
  readonly positions: Outlet;

  constructor(size: number, ranks: number) {
    this.rankOfRow = new Int32Array(size);
    this.rankOfPosition = new Int32Array(size);
    this.rows = { entry: new Int32Array(ranks).fill(-1), factor: new Float64Array(ranks).fill(1) };
    this.positions = { entry: new Int32Array(ranks), factor: new Float64Array(ranks) };
  }

  /** Leaves every row and position with the rank -1. */
  reset(): void {
    this.length = 0;
    this.rankOfRow.fill(-1);
    this.rankOfPosition.fill(-1);
  }

  append(row: number, position: number, pivot: number): void {
    this.rankOfRow[row] = this.length;
    this.rows.entry[this.length] = row;
    this.rankLast(position, 1 / pivot);
  }

  /** Moves a position to the end, with its pivot multiplied by `growth`. */
  moveLast(position: number, growth: number): void {
    const retired = this.rankOfPosition[position];
    this.positions.entry[retired] = -1;
    this.rankLast(position, this.positions.factor[retired] / growth);
  }

  copyFrom(source: PivotOrder): void {
    this.length = source.length;
    this.rankOfRow.set(source.rankOfRow);
    this.rankOfPosition.set(source.rankOfPosition);
    this.rows.entry.set(source.rows.entry);
    this.positions.entry.set(source.positions.entry);
    this.positions.factor.set(source.positions.factor);
  }

  private rankLast(position: number, reciprocal: number): void {
    const rank = this.length++;
    this.rankOfPosition[position] = rank;
    this.positions.entry[rank] = position;
    this.positions.factor[rank] = reciprocal;
  }
}
