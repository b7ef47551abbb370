// Assignment by shortest augmenting paths (Jonker and Volgenant, Computing 38, 1987). Columns have prices, and every
// assigned row holds its best buy, the pair of least cost plus price. A new row finds, by Dijkstra's method, the
// cheapest chain of displacements that ends at a free column; the columns that the search settled then rise in price by
// just enough to make every link of the chain a best buy.

import { NodeHeap } from "../../queues/heap.js";
import type { PairTable } from "./pair-table.js";
import { SHORTLIST, Shortlists } from "./shortlists.js";

export const FREE = -1;

export class Matching {
  /** Each row's pair, or FREE. */
  readonly chosen: Int32Array;
  /** Each column's row, or FREE. */
  readonly holder: Int32Array;
  readonly prices: Float64Array;
  /** −Infinity once settled. It stays so after a search that fails, as no later chain can pass through that column. */
  readonly distances: Float64Array;
  /** How many rows have been read in full. */
  work = 0;
  private readonly viaPair: Int32Array;
  private readonly viaRow: Int32Array;
  /** What to add to a buy of a row in the search, to get its distance. */
  private readonly offsets: Float64Array;
  private readonly shortlists: Shortlists;
  /** How often each row has been read in full. */
  private readonly readings: Int32Array;
  /** Holds columns, and at `columns + row` the rest of a row. */
  private readonly heap: NodeHeap;
  private readonly touched: Int32Array;
  private readonly settledAt: Float64Array;
  private touchedCount = 0;
  /** The nearest free column so far. */
  private goal = FREE;
  private goalDistance = Infinity;

  /** A square table may start from any prices. */
  constructor(
    private readonly table: PairTable,
    prices?: Float64Array,
  ) {
    const { rows, columns } = table;
    this.chosen = new Int32Array(rows).fill(FREE);
    this.holder = new Int32Array(columns).fill(FREE);
    this.prices = prices ?? (rows === columns ? levellingPrices(table) : new Float64Array(columns));
    this.distances = new Float64Array(columns).fill(Infinity);
    this.viaPair = new Int32Array(columns);
    this.viaRow = new Int32Array(columns);
    this.offsets = new Float64Array(rows);
    this.shortlists = new Shortlists(table, this.prices);
    this.readings = new Int32Array(rows);
    this.heap = new NodeHeap(columns + rows);
    this.touched = new Int32Array(columns);
    this.settledAt = new Float64Array(columns);
  }

  /** Gives the row a column if any chain allows it. */
  assign(row: number): void {
    this.shortlists.draw(row);
    this.search(row);
    if (this.goal === FREE) return;
    this.raisePrices();
    for (let column = this.goal; column !== FREE; ) {
      const taker = this.viaRow[column];
      const given = this.chosen[taker];
      this.chosen[taker] = this.viaPair[column];
      this.holder[column] = taker;
      column = given === FREE ? FREE : this.table.column[given];
    }
  }

  private search(first: number): void {
    const { columns, cost } = this.table;
    const { heap, distances } = this;
    this.goal = FREE;
    this.goalDistance = Infinity;
    this.touchedCount = 0;
    this.offerShortlist(first, 0);
    while (heap.leastKey() < this.goalDistance) {
      const item = heap.pop();
      if (item >= columns) this.offerRest(item - columns);
      else {
        const row = this.holder[item];
        this.settledAt[item] = distances[item];
        distances[item] = -Infinity;
        this.offerShortlist(row, this.settledAt[item] - cost[this.chosen[row]] - this.prices[item]);
      }
    }
    heap.clear();
  }

  private offerShortlist(row: number, offset: number): void {
    const { column, cost, columns } = this.table;
    const { pairs, lengths, floors } = this.shortlists;
    this.offsets[row] = offset;
    for (let at = SHORTLIST * row, end = at + lengths[row]; at < end; at++) {
      const pair = pairs[at];
      const distance = offset + cost[pair] + this.prices[column[pair]];
      if (distance < this.distances[column[pair]] && distance < this.goalDistance) this.reach(row, pair, distance);
    }
    if (offset + floors[row] < this.goalDistance) this.heap.offer(columns + row, offset + floors[row]);
  }

  private offerRest(row: number): void {
    const { start, column, cost } = this.table;
    const { prices, distances } = this;
    const offset = this.offsets[row];
    for (let pair = start[row], end = start[row + 1]; pair < end; pair++) {
      const distance = offset + cost[pair] + prices[column[pair]];
      if (distance < distances[column[pair]] && distance < this.goalDistance) this.reach(row, pair, distance);
    }
    this.work++;
    // Where a new shortlist does not help, it is drawn ever more seldom.
    const times = ++this.readings[row];
    if ((times & (times - 1)) === 0) this.shortlists.draw(row);
  }

  private reach(row: number, pair: number, distance: number): void {
    const column = this.table.column[pair];
    if (this.distances[column] === Infinity) this.touched[this.touchedCount++] = column;
    this.distances[column] = distance;
    this.viaPair[column] = pair;
    this.viaRow[column] = row;
    if (this.holder[column] !== FREE) this.heap.offer(column, distance);
    else {
      this.goal = column;
      this.goalDistance = distance;
    }
  }

  private raisePrices(): void {
    const { touched, distances, prices, settledAt, goalDistance } = this;
    for (let at = 0; at < this.touchedCount; at++) {
      const column = touched[at];
      if (distances[column] === -Infinity) prices[column] += Math.max(0, goalDistance - settledAt[column]);
      distances[column] = Infinity;
    }
  }
}

/** Prices that make every column's cheapest pair equally good, which is allowed when no column will be left over. */
function levellingPrices({ rows, columns, start, column, cost }: PairTable): Float64Array {
  const least = new Float64Array(columns).fill(Infinity);
  for (let pair = 0, pairs = start[rows]; pair < pairs; pair++)
    if (cost[pair] < least[column[pair]]) least[column[pair]] = cost[pair];
  return least.map((value) => (value < Infinity ? 0 - value : 0));
}
