// A bound from the number of units (Martello and Toth, 1997). The linear optimum takes a fractional number of them,
// but a plan takes at most the whole number below or at least the one above. Either limit is priced into the profits.
// When profit is weight plus a constant, the hardest case for the linear bound, this one is usually exact.

import { scatter } from "../numbers.js";
import type { Item, Knapsack } from "./items.js";

const BISECTIONS = 40;

export function cardinalityBound(knapsack: Knapsack): number {
  const { units } = fill(knapsack, 0);
  const reach = knapsack.items.reduce((most, item) => Math.max(most, item.profit / item.units), 0);
  return Math.max(
    pricedBound(knapsack, Math.floor(units), reach),
    pricedBound(knapsack, Math.floor(units) + 1, -1e3 * reach),
  );
}

/** The least Lagrangian bound over the prices of a unit from 0 to `furthest`. */
function pricedBound(knapsack: Knapsack, count: number, furthest: number): number {
  let [near, far, bound] = [0, furthest, Infinity];
  for (let round = 0; round < BISECTIONS; round++) {
    const price = (near + far) / 2;
    const { profit, units } = fill(knapsack, price);
    bound = Math.min(bound, profit + price * count);
    if ((units - count) * furthest > 0) near = price;
    else far = price;
  }
  return bound;
}

/** The linear optimum when each unit is charged a price, found by splitting at a ratio as in quickselect. */
function fill({ items, capacity }: Knapsack, price: number): { profit: number; units: number } {
  const ratioOf = (item: Item) => (item.profit - price * item.units) / item.weight;
  let open = items.filter((item) => ratioOf(item) > 0);
  let [room, profit, units] = [capacity, 0, 0];
  while (open.length > 0 && room > 0) {
    const pivot = ratioOf(open[Math.floor(scatter(open.length) * open.length)]);
    const better = open.filter((item) => ratioOf(item) > pivot);
    if (better.reduce((sum, item) => sum + item.weight, 0) > room) open = better;
    else {
      for (const item of better.concat(open.filter((other) => ratioOf(other) === pivot))) {
        const share = Math.min(1, room / item.weight);
        room = Math.max(0, room - item.weight);
        profit += share * (item.profit - price * item.units);
        units += share * item.units;
      }
      open = open.filter((item) => ratioOf(item) < pivot);
    }
  }
  return { profit, units };
}
