import { expect, test } from "vitest";
import { bakery } from "./testing/bakery.js";

const deck = { name: "Deck", capacity: 120, cost: 1 };

test("a conflict and its remedy are told in the user's units, and the nearest plan is marked", () => {
  const scenario = { orders: [60, 144], ovens: [deck] };
  const result = bakery.plan(scenario);
  expect(result.conflict.toSorted()).toEqual([
    "The load of Deck must be at most 120 in period 2.",
    "The order must be exactly 12 dozen in period 2.",
  ]);
  expect(result.remedies).toEqual(["Lower the order by 2 dozen in period 2, from 12 to 10 dozen."]);
  expect(result.nearest).toEqual([60, expect.closeTo(120)]);

  const report = bakery.report(scenario, result);
  expect(report.answer).toContain(result.remedies[0]);
  expect(report.tables[0].title).toBe("Nearest plan: Loaves");
});

test("a change that recurs takes one line", () => {
  expect(bakery.plan({ orders: [132, 144, 156, 0, 168], ovens: [deck] }).remedies).toEqual([
    "Lower the order in period 1 to period 3 and period 5: by 2.5 dozen on average, and 4 dozen at most.",
  ]);
});

test("a crowd of like limits is summed up", () => {
  const ovens = Array.from({ length: 20 }, (_, index) => ({ ...deck, name: `Oven ${index}` }));
  const { conflict } = bakery.plan({ orders: [2412], ovens });
  expect(conflict).toHaveLength(7);
  expect(conflict).toContain("Likewise 15 more ovens.");
});

test("a plan that is not proven says how far it may be from the best", () => {
  const result = { status: "feasible", objective: 200, bound: 197, plan: [], method: "any", warnings: ["Hot."] };
  expect(bakery.report({}, result)).toMatchObject({
    title: "The cheapest bake",
    answer: "Baked. It is not proven best, but no plan is better than 197, which is 1.5% away.",
    notes: [{ title: "Warnings", lines: ["Hot."] }],
  });
});
