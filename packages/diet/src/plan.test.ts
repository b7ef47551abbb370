import { solve } from "@kilter/core";
import { loadHighs } from "@kilter/highs";
import { expect, test } from "vitest";
import { dietPlanner, planDiet } from "./index.js";
import { audit } from "./testing/audit.js";
import { solveNaively } from "./testing/naive.js";
import { forSeeds, randomMill, randomScenario } from "./testing/scenarios.js";

const highs = await loadHighs();
const feed = (name, price, nutrients, more = {}) => ({ name, price, nutrients, ...more });

/** Van de Panne and Popp's figures. */
const cattle = {
  ingredients: [
    feed("Barley", 24.55, { protein: 12, fat: 2.3 }, { deviations: { protein: Math.sqrt(0.28) } }),
    feed("Oats", 26.75, { protein: 11.9, fat: 5.6 }, { deviations: { protein: Math.sqrt(0.19) } }),
    feed("Sesame", 39, { protein: 41.8, fat: 11.1 }, { deviations: { protein: Math.sqrt(20.5) } }),
    feed("Groundnut", 40.5, { protein: 52.1, fat: 1.3 }, { deviations: { protein: Math.sqrt(0.62) } }),
  ],
  recipes: [{ name: "Cattle", quantity: 1, concentrations: { protein: { min: 21, confidence: 95 }, fat: { min: 5 } } }],
};

test.each([
  ["the plain fields", (random) => randomScenario(random, { size: 6 }), 8],
  ["all fields", randomMill, 14],
])(
  "any mix of %s gives what a naive model finds, and its plan passes an audit",
  (_, generate, seeds) => {
    const seen = new Set();
    forSeeds(seeds, (random) => {
      const scenario = generate(random);
      const before = structuredClone(scenario);
      const [result, peer] = [planDiet(scenario), solveNaively(scenario, highs)];
      seen.add(result.status);
      expect(scenario).toEqual(before);
      expect(JSON.stringify(dietPlanner.report(scenario, result))).not.toMatch(/undefined|NaN/);
      if (peer.status === "optimal" || peer.status === "infeasible") expect(result.status).toBe(peer.status);
      if (result.status !== "optimal") return;
      const { faults, cost, objective } = audit(scenario, result.plan);
      expect(faults).toEqual([]);
      expect(result.plan.cost).toBeCloseTo(cost, 5);
      for (const wanted of [scenario.constraints ? result.objective : objective, peer.objective ?? result.objective])
        expect(Math.abs(result.objective - wanted)).toBeLessThanOrEqual(2e-6 * Math.abs(wanted) + 1e-6);
    });
    expect([...seen].sort()).toEqual(["infeasible", "optimal"]);
  },
  3_600_000,
);

test.each([1e-3, 1, 1e3, 1e6])("a confidence holds exactly in a batch of %d", (quantity) => {
  const scenario = { ...cattle, recipes: [{ ...cattle.recipes[0], quantity }] };
  const { status, objective, plan } = planDiet(scenario);
  expect(status).toBe("optimal");
  expect(objective / quantity).toBeCloseTo(29.89429, 4);
  const { value, margin, binds } = plan.recipes[0].limits[0];
  expect(binds).toBe("min");
  expect(value - margin).toBeCloseTo(21, 5);
});

test("the exported model of a confidence has the plan's optimum", () => {
  expect(solve(dietPlanner.model(cattle)).objective).toBeCloseTo(29.89429, 4);
});

test("on dry matter, the batch sheet shows both weights and names each nutrient's suppliers", () => {
  const { plan } = planDiet({
    basis: "dryMatter",
    ingredients: [
      feed("Silage", 0.03, { protein: 8 }, { dryMatter: 25 }),
      feed("Soya", 0.4, { protein: 48 }, { dryMatter: 80, packSize: 6.25 }),
    ],
    recipes: [{ name: "Cow", quantity: 20, concentrations: { protein: { min: 17 } } }],
  });
  expect(plan.recipes[0].batch).toEqual([
    { ingredient: "Silage", asFed: 60, dryMatter: 15, share: 75, cost: 1.8 },
    { ingredient: "Soya", asFed: 6.25, dryMatter: 5, share: 25, packs: 1, cost: 2.5 },
  ]);
  const suppliers = [
    { ingredient: "Soya", total: 240 },
    { ingredient: "Silage", total: 120 },
  ];
  expect(plan.recipes[0].nutrients).toEqual([{ name: "protein", total: 360, concentration: 18, suppliers }]);
});

test("where no field caps an amount, the cost of a blend does, and failing that the message names the fields", () => {
  const ingredients = [feed("Rice", 1, { energy: 10, iron: 1 }), feed("Beans", 3, { energy: 2, iron: 10 })];
  const recipes = [{ name: "Day", totals: { energy: { min: 100 }, iron: { min: 50 } }, maxIngredients: 1 }];
  expect(planDiet({ ingredients, recipes }).objective).toBe(50);
  const withWater = { ingredients: [...ingredients, feed("Water", 0, { energy: 0, iron: 0 })], recipes };
  expect(() => planDiet(withWater)).toThrow(/"Water".*maxIngredients.*quantity.*amounts.*available/);
});

test.each([
  [0, 80],
  [-1, 60],
])("the cost of a blend also caps an ingredient at a price of %d that may be only a share of it", (price, cost) => {
  const ingredients = [feed("Rice", 1, { energy: 10 }), feed("Whey", price, { energy: 10 }, { minIfUsed: 5 })];
  const recipes = [{ name: "Day", totals: { energy: { min: 1000 } }, shares: { Whey: { max: 20 } } }];
  expect(planDiet({ ingredients, recipes }).objective).toBeCloseTo(cost, 6);
});

test("it warns of contents left out, a confidence without deviations, and an empty blend", () => {
  const { warnings } = planDiet({
    ingredients: [feed("Maize", 1, { protein: 8 }), feed("Oil", 2, {})],
    recipes: [{ name: "Mix", concentrations: { protein: { min: 5, confidence: 90 } } }],
  });
  expect(warnings).toEqual([
    "No protein is given for Oil, so it counts as 0.",
    expect.stringContaining("its confidence changes nothing"),
    expect.stringContaining("Mix is empty"),
  ]);
});

test.each([
  ["The dryMatter of Oil is in percent: 0.9 means 0.9%, not 90%", { dryMatter: 0.9 }],
  ["share limits are in percent", { share: { max: 0.3 } }],
  ["The plan uses Oil", { nutrients: {}, price: 0.5 }],
  ["starts at 30, above its capacity of 20", { stock: { initial: 30, capacity: 20 } }],
  ["No price break of Oil", { priceBreaks: [{ from: 5, price: 3 }] }],
])("it warns that: %s", (words, fields) => {
  const { warnings } = planDiet({
    ingredients: [feed("Maize", 1, { protein: 8 }), feed("Oil", 2, { protein: 0 }, fields)],
    recipes: [{ name: "Mix", quantity: 100, concentrations: { protein: { min: 5 } } }],
  });
  expect(warnings).toEqual([expect.stringContaining(words)]);
});

test("today's formula is costed, checked against the limits and compared", () => {
  const { plan } = planDiet({
    ingredients: [feed("Barley", 0.2, { protein: 10 }), feed("Soya", 0.4, { protein: 50 })],
    recipes: [
      { name: "Mix", quantity: 1000, concentrations: { protein: { min: 18 } }, current: { Barley: 850, Soya: 100 } },
    ],
  });
  expect(plan.recipes[0].current).toEqual({
    cost: 210,
    broken: [
      { limit: "batch size", value: 950, min: 1000, max: 1000 },
      { limit: "protein", value: expect.closeTo(13_500 / 950, 9), min: 18 },
    ],
    changes: [
      { ingredient: "Soya", from: 100, to: 200 },
      { ingredient: "Barley", from: 850, to: 800 },
    ],
  });
});

test("a free nutrient without a limit is unbounded, by name", () => {
  const ingredients = [feed("Grass", 0, { fibre: 30 })];
  const { growing } = planDiet({ ingredients, recipes: [{ name: "Day" }], maximize: { nutrient: "fibre", budget: 1 } });
  expect(growing).toContain("Grass in Day");
});

test.each([...dietPlanner.examples(), dietPlanner.starter()])("the example $name passes an audit", (scenario) => {
  expect(audit(scenario, planDiet(scenario).plan).faults).toEqual([]);
});

test.each([
  ['no ingredient with the nutrient "protien"; did you mean "protein"?', { totals: { protien: { min: 1 } } }],
  ['nutrient "fta"', { ratios: [{ numerator: "protein", denominator: "fta", min: 1 }] }],
  ["protein: min 20 is above max 18", { concentrations: { protein: { min: 20, max: 18 } } }],
  ['no ingredient or group "Oast"', { shares: { Oast: { max: 5 } } }],
  ["must be under 100", { totals: { protein: { min: 1, confidence: 100 } } }],
  ["quantity: has 2 values", { quantity: [1, 2] }],
  ["quantity: min 5 is above max 4", { quantity: { min: 5, max: 4 } }],
  ["maxChange: needs today's amounts", { maxChange: 10 }],
  ['no ingredient or group "Oast"', { ingredients: ["Oast"] }],
  ["cannot go with maximize", { sellingPrice: 1 }, { maximize: { nutrient: "fat", budget: 1 } }],
  [
    "from: must be above",
    {},
    {
      ingredients: [
        feed(
          "A",
          3,
          {},
          {
            priceBreaks: [
              { from: 9, price: 2 },
              { from: 5, price: 1 },
            ],
          },
        ),
      ],
    },
  ],
  ["final 9 is above capacity 5", {}, { ingredients: [feed("A", 3, {}, { stock: { final: 9, capacity: 5 } })] }],
  ["is named like an ingredient", {}, { groups: { Oats: ["Barley"] } }],
  ['"Barley", dryMatter: is missing', {}, { basis: "dryMatter" }],
])("it refuses with: %s", (words, recipe, more) => {
  expect(() => planDiet({ ...cattle, recipes: [{ name: "Mix", ...recipe }], ...more })).toThrow(words);
});

test.each([1e6, 1e12])("with %d available, minimum amounts leave the cheapest blend at 46.75", (available) => {
  const feed = (name, price, protein, fibre, dryMatter, rules) => ({
    name,
    price,
    nutrients: { protein, fibre },
    dryMatter,
    ...rules,
  });
  const result = planDiet({
    basis: "dryMatter",
    ingredients: [
      feed("A", 0.65, 25, 0, 60, { available, minIfUsed: 10 }),
      feed("B", 0.2, 41, 17, 40, { available, packSize: 12.5 }),
      feed("C", 0.25, 43, 14, 80, { packSize: 25 }),
      feed("D", 0.4, 33, 13, 50, { available, minIfUsed: 60 }),
      feed("E", 0.35, 14, 0, 100, { available, packSize: 10 }),
      feed("F", 0.7, 24, 0, 100, { minIfUsed: 10 }),
    ],
    recipes: [
      {
        name: "Mix",
        concentrations: { protein: { min: 25, max: 37 }, fibre: { max: 12 } },
        totals: { protein: { min: 5000 } },
      },
    ],
  });
  expect(result).toMatchObject({ status: "optimal", objective: expect.closeTo(46.75, 6) });
});
