import type { PairTable } from "./pair-table.js";

/** A row's optimal pair is seldom further down than this. */
export const SHORTLIST = 12;

/**
 * The best few buys of each row, as cost plus price, and a floor under all its others. Prices only rise, so the floor
 * stays true, and a search need not read the rest of a long row until it has come that far.
 */
export class Shortlists {
  /** Row r has `lengths[r]` pairs from `SHORTLIST·r` on. */
  readonly pairs: Int32Array;
  readonly lengths: Int32Array;
  /** Infinity when the list is the whole row. */
  readonly floors: Float64Array;
  private readonly best = new Int32Array(SHORTLIST + 1);
  private readonly values = new Float64Array(SHORTLIST + 1);

  constructor(
    private readonly table: PairTable,
    private readonly prices: Float64Array,
  ) {
    this.pairs = new Int32Array(SHORTLIST * table.rows);
    this.lengths = new Int32Array(table.rows);
    this.floors = new Float64Array(table.rows);
  }

  draw(row: number): void {
    const { start } = this.table;
    const length = start[row + 1] - start[row];
    // Each row begins at a place of its own, so that rows with ties do not all list the same columns.
    const middle = start[row] + (length > SHORTLIST ? row % length : 0);
    this.values.fill(Infinity);
    this.consider(middle, start[row + 1]);
    this.consider(start[row], middle);
    this.lengths[row] = Math.min(length, SHORTLIST);
    this.floors[row] = this.values[SHORTLIST];
    for (let place = 0; place < SHORTLIST; place++) this.pairs[SHORTLIST * row + place] = this.best[place];
  }

  /** Takes two pairs a turn, because V8 looks a typed array up again at every turn. */
  private consider(first: number, end: number): void {
    const { column, cost } = this.table;
    const { prices } = this;
    let floor = this.values[SHORTLIST];
    for (let pair = first; pair < end; pair++) {
      if (cost[pair] + prices[column[pair]] < floor) floor = this.insert(pair);
      if (++pair < end && cost[pair] + prices[column[pair]] < floor) floor = this.insert(pair);
    }
  }

  /** Returns the new floor. */
  private insert(pair: number): number {
    const { best, values } = this;
    const value = this.table.cost[pair] + this.prices[this.table.column[pair]];
    let place = SHORTLIST;
    for (; place > 0 && values[place - 1] > value; place--) {
      values[place] = values[place - 1];
      best[place] = best[place - 1];
    }
    values[place] = value;
    best[place] = pair;
    return values[SHORTLIST];
  }
}
