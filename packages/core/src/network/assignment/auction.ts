// Prices close to the optimal ones, by the auction method with ε-scaling (Bertsekas, 1988). A buyer without a good
// outbids the holder of its best buy, by its lead over the second best plus ε. Each round divides ε and keeps the
// prices, so none is long. Only the prices are used: the exact matching is then found from them by short searches.

import type { SparseMatrix } from "../../linalg/matrix.js";
import type { Deadline } from "../../model/deadline.js";
import { NONE } from "../../model/network.js";

const SHRINK = 6;

/** Costs further apart than this, or closer together, would make prices that drown their differences. */
const MOST_SPREAD = 1e4;

/**
 * For a square matrix with every pair allowed; undefined when its costs do not suit. Whole costs give whole prices,
 * which keeps the matching exact.
 */
export function auctionPrices(
  { columns: buyers, value: cost }: SparseMatrix,
  deadline: Deadline,
): Float64Array | undefined {
  let least = Infinity;
  let most = -Infinity;
  let whole = true;
  for (let pair = 0; pair < buyers * buyers; pair++) {
    least = Math.min(least, cost[pair]);
    most = Math.max(most, cost[pair]);
    whole &&= Number.isInteger(cost[pair]);
  }
  const typical = Float64Array.from({ length: buyers }, (_, buyer) => Math.abs(cost[buyer * (buyers + 1)])).sort()[
    buyers >> 1
  ];
  if (!(most - least < MOST_SPREAD * typical && typical < MOST_SPREAD * (most - least))) return undefined;

  const finest = Math.max(whole ? 1 : 0, (most - least) / buyers ** 2);
  const prices = new Float64Array(buyers);
  for (let step = (most - least) / SHRINK; step > finest / SHRINK && !deadline.passed(); step /= SHRINK) {
    sellAll(cost, prices, whole ? Math.ceil(step) : step, deadline);
    const lowest = prices.reduce((a, b) => Math.min(a, b));
    for (let good = 0; good < buyers; good++) prices[good] -= lowest;
  }
  return prices;
}

function sellAll(cost: Float64Array, prices: Float64Array, step: number, deadline: Deadline): void {
  const holder = new Int32Array(prices.length).fill(NONE);
  for (let first = 0; first < prices.length; first++) {
    for (let buyer = first; buyer !== NONE && !deadline.passed(); ) {
      const good = bid(cost, buyer * prices.length, prices, step);
      const outbid = holder[good];
      holder[good] = buyer;
      buyer = outbid;
    }
  }
}

/** Raises the price of a buyer's best buy, and returns its good. */
function bid(cost: Float64Array, firstPair: number, prices: Float64Array, step: number): number {
  let best = Infinity;
  let second = Infinity;
  let chosen = 0;
  for (let good = 0; good < prices.length; good++) {
    const value = cost[firstPair + good] + prices[good];
    if (value >= second) continue;
    second = Math.max(best, value);
    if (value < best) {
      best = value;
      chosen = good;
    }
  }
  prices[chosen] += second - best + step;
  return chosen;
}
