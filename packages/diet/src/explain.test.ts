import { expect, test } from "vitest";
import { expectChangesToMend } from "../../scenario/src/testing/mends.js";
import { dietPlanner, planDiet } from "./index.js";
import { audit } from "./testing/audit.js";
import { forSeeds, randomMill, randomScenario } from "./testing/scenarios.js";

const barley = { name: "Barley", price: 0.2, nutrients: { protein: 10, fibre: 5 } };
const sunflower = { name: "Sunflower", price: 0.3, nutrients: { protein: 30, fibre: 25 } };
const grower = (recipe, ingredients = [barley, sunflower], more = {}) =>
  planDiet({ ingredients, recipes: [{ name: "Grower", quantity: 1000, ...recipe }], ...more });
const protein = (limit) => ({ concentrations: { protein: limit } });
const fighting = { concentrations: { protein: { min: 20 }, fibre: { max: 7 } } };

test.each([{}, { quantity: undefined, totals: { protein: { min: 500 } } }])(
  "limits that fight are named, with the nearest blend",
  (size) => {
    const { summary, remedies, nearest } = grower({ ...fighting, ...size });
    expect(summary).toMatch(/protein in Grower at least 20.*fibre in Grower at most 7/);
    expect(remedies).toEqual(["Lower the protein in Grower by 8, from 20 to 12."]);
    expect(nearest.recipes[0].batch.map(({ share }) => share)).toEqual([90, 10]);
  },
);

test("limits that no choice can meet are named, also where another ingredient has no ceiling", () => {
  const recipe = { quantity: undefined, totals: { protein: { min: 500 } }, amounts: { Barley: { min: 5, max: 8 } } };
  const { summary } = grower(
    recipe,
    [barley, sunflower].map((feed) => ({ ...feed, minIfUsed: 10 })),
  );
  expect(summary).toMatch(/amount of Barley in Grower at most 8.*any Barley in Grower at least 10/);
});

test("a confidence that cannot be met is missed by no more than it must be", () => {
  const twins = ["A", "B"].map((name) => ({ ...barley, name, deviations: { protein: 2 } }));
  const { remedies, nearest } = grower(protein({ min: 9, confidence: 95 }), twins);
  // The even blend has 10 − 1.645·2/√2.
  expect(remedies).toEqual(["Lower the protein in Grower (with 95% confidence) by 1.327, from 9 to 7.673."]);
  expect(nearest.recipes[0].batch[0].share).toBeCloseTo(50, 1);
});

test.each([
  ["the use of Sunflower at most 400", protein({ min: 20 }), [barley, { ...sunflower, available: 400, minIfUsed: 5 }]],
  ["the number of ingredients in Grower at most 1", { ...protein({ min: 15, max: 25 }), maxIngredients: 1 }],
  ["any Sunflower in Grower at least 300", protein({ min: 11, max: 12 }), [barley, { ...sunflower, minIfUsed: 300 }]],
  [
    "the change from today's formula in Grower at most 10%",
    { ...protein({ min: 20 }), current: { Barley: 1000 }, maxChange: 10 },
  ],
  ["the final stock of Barley at least 50", {}, [{ ...barley, available: 1000, stock: { final: 50 } }]],
  ["the share of Sunflower in Grower at most 5%", protein({ min: 20 }), [barley, { ...sunflower, share: { max: 5 } }]],
  ["if packs could be split", {}, [{ ...barley, packSize: 30 }]],
  ["the cost at most 100", {}, undefined, { maximize: { nutrient: "protein", budget: 100 } }],
])("it names %s", (words, recipe, ingredients, more) => {
  const { summary, nearest } = grower(recipe, ingredients, more);
  expect(summary).toContain(words);
  expect(nearest.recipes[0].quantity).toBeGreaterThan(900);
});

test("every impossible scenario has a conflict, and a nearest blend that breaks only what the remedies name", () => {
  let explained = 0;
  forSeeds(12, (random) => {
    const scenario = randomScenario(random, { size: 4 });
    const { status, conflict, remedies, nearest } = planDiet(scenario);
    if (status !== "infeasible") return;
    explained++;
    const { faults } = audit(scenario, nearest);
    expect(Math.min(conflict.length, faults.length)).toBeGreaterThan(0);
    expect(faults.filter((fault) => fault.startsWith("packs"))).toEqual([]);
    expect(new Set(faults).size).toBeLessThanOrEqual(remedies.length);
  });
  expect(explained).toBeGreaterThan(1);
}, 600_000);

test.each([
  ["the plain fields", randomScenario],
  ["all fields", randomMill],
])(
  "the changes mend random impossible scenarios with %s",
  (_, generate) => {
    let impossible = 0;
    forSeeds(10, (random) => {
      if (expectChangesToMend(dietPlanner, generate(random, { size: 4 }))) impossible++;
    });
    expect(impossible).toBeGreaterThan(1);
  },
  600_000,
);
