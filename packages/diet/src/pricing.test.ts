import { expect, test } from "vitest";
import { planDiet } from "./index.js";
import { forSeeds, randomScenario } from "./testing/scenarios.js";

function forPlans(count, fields, options, check) {
  let planned = 0;
  forSeeds(count, (random) => {
    const scenario = randomScenario(random, fields);
    const result = planDiet(scenario, options);
    if (result.status !== "optimal") return;
    planned++;
    const after = (change) => {
      const copy = structuredClone(scenario);
      change(copy);
      return planDiet(copy, { gap: 1e-9 });
    };
    check(result, after, random);
  });
  expect(planned).toBeGreaterThan(count / 4);
}

function expectRate(before, after, step, worth) {
  const rate = Math.abs(after.objective - before.objective) / step;
  expect(Math.abs(rate - worth)).toBeLessThanOrEqual(0.02 * worth + (2e-9 * before.objective) / step);
}

test("easing a limit, a stock or the budget gains what a re-solve finds", () => {
  const fields = { concentration: "concentrations", total: "totals", share: "shares", amount: "amounts" };
  forPlans(10, { decisions: false }, {}, (result, after) => {
    for (const [recipe, { limits }] of result.plan.recipes.entries()) {
      for (const { kind, name, binds, worth, ...ends } of limits.filter((limit) => limit.binds)) {
        if (ends[binds] === 0) continue;
        const step = 1e-5 * ends[binds];
        const eased = after(({ recipes }) => {
          const limit = kind === "ratio" ? recipes[recipe].ratios[0] : recipes[recipe][fields[kind]][name];
          limit[binds] += binds === "min" ? -step : step;
        });
        expectRate(result, eased, step, worth);
      }
    }
    for (const [at, { available, worth = 0 }] of result.plan.ingredients.entries())
      if (available !== undefined)
        expectRate(
          result,
          after(({ ingredients }) => (ingredients[at].available += 0.01)),
          0.01,
          worth,
        );
    if (result.plan.maximized)
      expectRate(
        result,
        after(({ maximize }) => (maximize.budget += 0.01)),
        0.01,
        result.plan.maximized.worth,
      );
  });
}, 600_000);

/** Just inside an end the plan is still the best, and just outside it another is better. */
function expectPricesHold({ plan, objective }, after, random) {
  for (const at of [0, 1, 2].map(() => random.between(0, plan.ingredients.length - 1))) {
    const { price, used, priceRange, entryPrice } = plan.ingredients[at];
    const gainAt = (other) => {
      const best = after(({ ingredients }) => (ingredients[at].price = other));
      const gain = plan.maximized ? best.objective - objective : objective + (other - price) * used - best.objective;
      return best.status === "unbounded" ? Infinity : gain;
    };
    for (const [end, outward] of [
      [priceRange?.min ?? entryPrice, -1],
      [priceRange?.max, 1],
    ]) {
      if (end === undefined) continue;
      const step = Math.min(0.002, Math.abs(end) / 2 || 0.002);
      if (Math.abs(end - price) > step) expect(gainAt(end - outward * step)).toBeLessThan(1e-6 * objective);
      expect(gainAt(end + outward * step)).toBeGreaterThan(1e-9 * objective);
    }
    if (priceRange && priceRange.max === undefined) expect(gainAt(20 * price)).toBeLessThan(1e-5 * objective);
  }
}

test("price ranges and entry prices are where a re-solve changes", () => {
  forPlans(12, { decisions: false, confidence: false }, {}, expectPricesHold);
}, 600_000);

test("with explore they are so for whole packs and choices too", () => {
  forPlans(4, { confidence: false, size: 4 }, { explore: true }, (result, after, random) => {
    if (result.plan.explored) expectPricesHold(result, after, random);
  });
}, 600_000);

test("with explore, a minimum weighable amount sets the entry price", () => {
  const scenario = {
    ingredients: [
      { name: "Barley", price: 2, nutrients: { protein: 10 } },
      { name: "Fish meal", price: 9, nutrients: { protein: 50 }, minIfUsed: 4 },
    ],
    recipes: [{ name: "Day", totals: { protein: { min: 100 } } }],
  };
  expect(planDiet(scenario).plan.ingredients[1].entryPrice).toBeUndefined();
  const [barley, fish] = planDiet(scenario, { explore: true }).plan.ingredients;
  expect(barley.priceRange.max).toBeCloseTo(3.6, 6);
  expect(fish.entryPrice).toBeCloseTo(5, 6);
});

test.each([{}, { sellingPrice: 5 }])("stock ties one period's entry price to another's, with %j", (sale) => {
  const scenario = {
    periods: ["May", "June"],
    ingredients: [{ name: "Barley", price: [2, 3], nutrients: {}, stock: { holdingCost: 0.25 } }],
    recipes: [{ name: "Mix", quantity: 100, ...sale }],
  };
  const [may, june] = planDiet(scenario).plan.ingredients;
  expect([may.bought, may.priceRange.max, june.entryPrice]).toEqual([200, 2.75, 2.25]);
  const packed = { ...scenario, ingredients: [{ ...scenario.ingredients[0], packSize: 25 }] };
  expect(planDiet(packed, { explore: true }).plan.ingredients[1].entryPrice).toBeCloseTo(2.25, 6);
});
