import { loadHighs } from "@kilter/highs";
import { expect, test } from "vitest";
import { planDiet } from "./index.js";
import { audit } from "./testing/audit.js";
import { solveNaively } from "./testing/naive.js";
import { forSeeds, randomMill } from "./testing/scenarios.js";

const highs = await loadHighs();

test("futures of any mix come to what a naive model finds, and each plan passes an audit", () => {
  let planned = 0;
  forSeeds(6, (random) => {
    const base = randomMill(random, { size: 4, confidence: false });
    for (const recipe of base.recipes) recipe.quantity ??= { max: 900 };
    for (const { stock } of base.constraints ? base.ingredients : []) if (stock) stock.capacity ??= 2000;
    const prices = [0, 1].map(() => random.between(1, 20) / 20);
    const futures = prices.map((price, at) => ({ name: `F${at}`, set: { "ingredients.F1.price": price } }));
    const scenarios = prices.map((price) => ({
      ...base,
      ingredients: base.ingredients.with(0, { ...base.ingredients[0], price }),
    }));
    const [result, peer] = [planDiet({ ...base, futures }), solveNaively(scenarios, highs)];
    if (peer.status === "optimal" || peer.status === "infeasible") expect(result.status).toBe(peer.status);
    if (result.status !== "optimal" || peer.status !== "optimal") return;
    planned++;
    expect(Math.abs(result.objective - peer.objective)).toBeLessThanOrEqual(2e-6 * Math.abs(peer.objective) + 1e-6);
    for (const [at, { plan }] of result.futures.outcomes.entries())
      expect(audit(scenarios[at], plan).faults).toEqual([]);
  });
  expect(planned).toBeGreaterThan(1);
}, 600_000);

test("a price break needs no cap on the store, since no future can use more than its batches", () => {
  const barley = { name: "Barley", price: 2, nutrients: {}, stock: {}, priceBreaks: [{ from: 250, price: 1 }] };
  const { objective } = planDiet({
    periods: ["May", "June"],
    ingredients: [barley],
    recipes: [{ name: "Mix", quantity: 100 }],
    futures: [{ name: "Small" }, { name: "Large", set: { "recipes.Mix.quantity": [100, 300] } }],
  });
  // 250 now, and as much again if June is large, cost 375 on average; 400 now would cost 400.
  expect(objective).toBe(375);
});
