// Prices close to the optimal ones, by the auction method with ε-scaling (Bertsekas, 1988). A row without a column
// outbids the holder of its best buy, by its lead over the second best plus ε. Each round divides ε and keeps the
// prices, so none is long. Only the prices are used: the exact matching is then found from them by short searches.

import type { Deadline } from "../../model/deadline.js";
import type { PairTable } from "./pair-table.js";

const SHRINK = 6;

/** Costs further apart than this, or closer together, would make prices that drown their differences. */
const MOST_SPREAD = 1e4;

/**
 * For a square table with every pair allowed; undefined when its costs do not suit. Whole costs give whole prices,
 * which keeps the matching exact.
 */
export function auctionPrices({ rows, cost }: PairTable, deadline: Deadline): Float64Array | undefined {
  let [least, most, whole] = [Infinity, -Infinity, true];
  for (let pair = 0; pair < rows * rows; pair++) {
    least = Math.min(least, cost[pair]);
    most = Math.max(most, cost[pair]);
    whole &&= Number.isInteger(cost[pair]);
  }
  const typical = Float64Array.from({ length: rows }, (_, row) => Math.abs(cost[row * (rows + 1)])).sort()[rows >> 1];
  if (!(most - least < MOST_SPREAD * typical && typical < MOST_SPREAD * (most - least))) return undefined;

  const finest = Math.max(whole ? 1 : 0, (most - least) / rows ** 2);
  const prices = new Float64Array(rows);
  for (let step = (most - least) / SHRINK; step > finest / SHRINK && !deadline.passed(); step /= SHRINK) {
    sellAll(cost, prices, whole ? Math.ceil(step) : step, deadline);
    const lowest = prices.reduce((a, b) => Math.min(a, b));
    for (let column = 0; column < rows; column++) prices[column] -= lowest;
  }
  return prices;
}

function sellAll(cost: Float64Array, prices: Float64Array, step: number, deadline: Deadline): void {
  const holder = new Int32Array(prices.length).fill(-1);
  for (let first = 0; first < prices.length; first++) {
    for (let row = first; row >= 0 && !deadline.passed(); ) {
      const column = bid(cost, row * prices.length, prices, step);
      const outbid = holder[column];
      holder[column] = row;
      row = outbid;
    }
  }
}

/** Raises the price of a row's best buy, and returns its column. */
function bid(cost: Float64Array, firstPair: number, prices: Float64Array, step: number): number {
  let [best, second, chosen] = [Infinity, Infinity, 0];
  for (let column = 0; column < prices.length; column++) {
    const value = cost[firstPair + column] + prices[column];
    if (value >= second) continue;
    second = Math.max(best, value);
    if (value < best) {
      best = value;
      chosen = column;
    }
  }
  prices[chosen] += second - best + step;
  return chosen;
}
