import { expect, test } from "vitest";
import { forSeeds } from "../testing/random.js";
import { FractionalKnapsack } from "./fractional-knapsack.js";

test("the profit equals the dual bound at the price, also when decimal weights fit exactly", () => {
  forSeeds(300, (random) => {
    const weight = Float64Array.from({ length: random.between(1, 30) }, () => random.between(0, 6) / 10);
    const knapsack = new FractionalKnapsack(weight);
    const { ratio, offered, taken } = knapsack;
    const spread = random.pick([2, 1000]);
    for (const item of weight.keys()) [offered[item], ratio[item]] = [item, random.between(1, spread)];
    const capacity = random.between(0, 4 * weight.length) / 10;

    const profit = knapsack.fill(0, weight.length, capacity);
    const { price } = knapsack;
    expect(taken.every((amount, item) => amount >= 0 && amount <= weight[item])).toBe(true);
    expect(taken.reduce((sum, amount) => sum + amount)).toBeLessThan(capacity + 1e-12);
    expect(profit).toBeCloseTo(taken.reduce((sum, amount, item) => sum + amount * ratio[item], 0));
    expect(profit).toBeCloseTo(
      weight.reduce((sum, own, item) => sum + own * Math.max(0, ratio[item] - price), price * capacity),
    );
  });
});
