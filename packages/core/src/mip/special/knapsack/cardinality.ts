// A bound from the number of units (Martello and Toth, 1997). The linear optimum takes a fractional number of them,
// but a solution takes at most the whole number below or at least the one above. Either limit is priced into the profits.
// When profit is weight plus a constant, the hardest case for the linear bound, this one is usually exact.

import { FractionalKnapsack } from "../../fractional-knapsack.js";
import type { Knapsack } from "./items.js";

const BISECTIONS = 40;

export function cardinalityBound({ items, capacity }: Knapsack): number {
  const relaxed = new FractionalKnapsack(Float64Array.from(items, ({ weight }) => weight));
  const { ratio, offered, taken } = relaxed;

  /** The linear optimum when each unit is charged a price. */
  const fill = (price: number) => {
    let offers = 0;
    for (const [item, { profit, weight, units }] of items.entries()) {
      ratio[item] = (profit - price * units) / weight;
      taken[item] = 0;
      if (ratio[item] > 0) offered[offers++] = item;
    }
    const profit = relaxed.fill(0, offers, capacity);
    return { profit, units: items.reduce((sum, { weight, units }, item) => sum + (units * taken[item]) / weight, 0) };
  };

  /** The least Lagrangian bound over the prices of a unit from 0 to `furthest`. */
  const pricedBound = (count: number, furthest: number) => {
    let near = 0;
    let far = furthest;
    let bound = Infinity;
    for (let round = 0; round < BISECTIONS; round++) {
      const price = (near + far) / 2;
      const { profit, units } = fill(price);
      bound = Math.min(bound, profit + price * count);
      if ((units - count) * furthest > 0) near = price;
      else far = price;
    }
    return bound;
  };

  const count = Math.floor(fill(0).units);
  const reach = items.reduce((most, { profit, units }) => Math.max(most, profit / units), 0);
  return Math.max(pricedBound(count, reach), pricedBound(count + 1, -1e3 * reach));
}
