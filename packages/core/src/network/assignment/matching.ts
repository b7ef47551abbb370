// Assignment by shortest augmenting paths (Jonker and Volgenant, Computing 38, 1987). The smaller side are the buyers,
// a column of the matrix each, and the others the goods. Goods have prices, and every buyer that has been served holds
// its best buy, the pair of least cost plus price. A new buyer finds, by Dijkstra's method, the cheapest chain of
// displacements that ends at a free good; the goods that the search settled then rise in price by just enough to make
// every link of the chain a best buy.

import type { SparseMatrix } from "../../linalg/matrix.js";
import type { Deadline } from "../../model/deadline.js";
import { NONE } from "../../model/network.js";
import { NodeHeap } from "../../queues/heap.js";
import { SHORTLIST, shortlists } from "./shortlists.js";

export interface Matching {
  /** Each buyer's pair, or NONE. */
  readonly chosen: Int32Array;
  /** Each good's buyer, or NONE. */
  readonly holder: Int32Array;
  readonly prices: Float64Array;
  /** −Infinity once settled. It stays so after a search that fails, as no later chain can pass through that good. */
  readonly distances: Float64Array;
}

/**
 * Serves every buyer that can be. Undefined when time ends first, or more than `mostReadings` lists are read in full.
 * A square matrix may start from any prices.
 */
export function match(
  pairs: SparseMatrix,
  deadline: Deadline,
  mostReadings: number,
  prices = firstPrices(pairs),
): Matching | undefined {
  const { columns: buyers, rows: goods, start, index: goodOf, value: cost } = pairs;
  const { listed, floors, draw } = shortlists(pairs, prices);
  const chosen = new Int32Array(buyers).fill(NONE);
  const holder = new Int32Array(goods).fill(NONE);
  const distances = new Float64Array(goods).fill(Infinity);
  const settledAt = new Float64Array(goods);
  const viaPair = new Int32Array(goods);
  const viaBuyer = new Int32Array(goods);
  /** What to add to a buy of a buyer in the search, to get its distance. */
  const offsets = new Float64Array(buyers);
  /** How often each buyer's list has been read in full. */
  const readings = new Int32Array(buyers);
  /** Holds goods, and at `goods + buyer` the rest of a buyer's list. */
  const heap = new NodeHeap(goods + buyers);
  const touched = new Int32Array(goods);
  const matching = { chosen, holder, prices, distances };
  let touchedCount = 0;
  let allReadings = 0;
  /** The nearest free good so far. */
  let goal = NONE;
  let goalDistance = Infinity;

  for (let buyer = 0; buyer < buyers; buyer++) {
    if (deadline.passed() || allReadings > mostReadings) return undefined;
    draw(buyer);
    search(buyer);
    if (goal !== NONE) takeChain();
  }
  return matching;

  function search(first: number): void {
    goal = NONE;
    goalDistance = Infinity;
    touchedCount = 0;
    offerShortlist(first, 0);
    while (heap.leastKey() < goalDistance) {
      const item = heap.pop();
      if (item >= goods) offerRest(item - goods);
      else {
        settledAt[item] = distances[item];
        distances[item] = -Infinity;
        offerShortlist(holder[item], settledAt[item] - cost[chosen[holder[item]]] - prices[item]);
      }
    }
    heap.clear();
  }

  function offerShortlist(buyer: number, offset: number): void {
    const length = Math.min(start[buyer + 1] - start[buyer], SHORTLIST);
    offsets[buyer] = offset;
    for (let at = SHORTLIST * buyer, end = at + length; at < end; at++) {
      const pair = listed[at];
      const distance = offset + cost[pair] + prices[goodOf[pair]];
      if (distance < distances[goodOf[pair]] && distance < goalDistance) reach(buyer, pair, distance);
    }
    if (offset + floors[buyer] < goalDistance) heap.offer(goods + buyer, offset + floors[buyer]);
  }

  function offerRest(buyer: number): void {
    // V8 reads locals faster than the variables of a closure, and this is the longest loop.
    const { index: goodOf, value: cost } = pairs;
    const { prices, distances } = matching;
    const offset = offsets[buyer];
    for (let pair = start[buyer], end = start[buyer + 1]; pair < end; pair++) {
      const distance = offset + cost[pair] + prices[goodOf[pair]];
      if (distance < distances[goodOf[pair]] && distance < goalDistance) reach(buyer, pair, distance);
    }
    allReadings++;
    // Where a new shortlist does not help, it is drawn ever more seldom.
    const times = ++readings[buyer];
    if ((times & (times - 1)) === 0) draw(buyer);
  }

  function reach(buyer: number, pair: number, distance: number): void {
    const good = goodOf[pair];
    if (distances[good] === Infinity) touched[touchedCount++] = good;
    distances[good] = distance;
    viaPair[good] = pair;
    viaBuyer[good] = buyer;
    if (holder[good] !== NONE) heap.offer(good, distance);
    else {
      goal = good;
      goalDistance = distance;
    }
  }

  function takeChain(): void {
    for (let at = 0; at < touchedCount; at++) {
      const good = touched[at];
      if (distances[good] === -Infinity) prices[good] += Math.max(0, goalDistance - settledAt[good]);
      distances[good] = Infinity;
    }
    for (let good = goal; good !== NONE; ) {
      const buyer = viaBuyer[good];
      const given = chosen[buyer];
      chosen[buyer] = viaPair[good];
      holder[good] = buyer;
      good = given === NONE ? NONE : goodOf[given];
    }
  }
}

/** When no good will be left over, prices may make every good's cheapest pair equally good. Otherwise they are 0. */
function firstPrices({ columns: buyers, rows: goods, start, index: goodOf, value: cost }: SparseMatrix): Float64Array {
  const least = new Float64Array(goods).fill(Infinity);
  for (let pair = 0, end = buyers === goods ? start[buyers] : 0; pair < end; pair++)
    if (cost[pair] < least[goodOf[pair]]) least[goodOf[pair]] = cost[pair];
  return least.map((value) => (value < Infinity ? 0 - value : 0));
}
