import { solve } from "@kilter/core";
import { expect, test } from "vitest";
import { brewery, randomBrewery, smallBrewery } from "../testing/brewery.js";
import { forSeeds } from "../testing/random.js";

const futures = [
  { name: "Cheap", probability: 75, set: { prices: [3, 1] } },
  { name: "Dear", probability: 25, set: { prices: [3, 7] } },
];
const twoDays = (more) => smallBrewery({ prices: [3, 3], futures, ...more });

test("the first period is decided for the mean price, and for the worst with a risk", () => {
  const result = brewery.plan(twoDays(), { explore: true });
  expect(result.objective).toBe(22);
  expect(result.futures).toMatchObject({ shown: "Cheap", outcomes: [{ objective: 16 }, { objective: 40 }] });
  expect(result.futures).toMatchObject({ meanPlan: { gain: 0 }, foresight: { objective: 18, gain: 4 } });
  const careful = brewery.plan(twoDays({ risk: { weight: 50, tail: 25 } }));
  expect(careful).toMatchObject({ objective: 24, futures: { mean: 24, tailMean: 24 } });

  const report = brewery.report(twoDays(), result);
  expect(report.answer).toContain('expected cost of 22, from 16 in "Cheap" to 40 in "Dear"');
  expect(report.tables.map(({ title }) => title)).toEqual(["Decide now", "Futures", "Cheap: Cellar"]);
});

test("one future equals the plain plan", () => {
  forSeeds(15, (random) => {
    const scenario = randomBrewery(random, { setUps: random.chance(0.5) });
    const [plain, one] = [scenario, { ...scenario, futures: [{ name: "Only" }], risk: { weight: 40, tail: 10 } }].map(
      (own) => brewery.plan(own),
    );
    expect(one.status).toBe(plain.status);
    expect(one.objective ?? 0).toBeCloseTo(plain.objective ?? 0, 4);
  });
}, 600_000);

test("the result lies between the mean plan's and foresight's, and its futures agree on the first periods", () => {
  let between = 0;
  forSeeds(25, (random) => {
    const scenario = randomBrewery(random, { futures: 3, setUps: random.chance(0.3) });
    const { objective, futures } = brewery.plan(scenario, { explore: true });
    if (!futures) return;
    const { foresight, meanPlan, outcomes, now } = futures;
    expect(foresight.objective).toBeLessThanOrEqual(objective + 1e-4);
    expect(meanPlan.objective ?? Infinity).toBeGreaterThanOrEqual(objective - 1e-4);
    if (foresight.gain > 0 && meanPlan.gain > 0) between++;
    for (const { plan } of outcomes)
      for (const { where, period, value } of now)
        expect(plan.brews.find(({ name }) => name === where.vat).amounts[period]).toBeCloseTo(value, 6);
  });
  expect(between).toBeGreaterThan(0);
}, 600_000);

test("decomposition finds what one solve of the exported model finds", () => {
  const seen = new Set();
  forSeeds(16, (random) => {
    const scenario = randomBrewery(random, { futures: 12 });
    const [result, whole] = [brewery.plan(scenario), solve(brewery.model(scenario), { explain: false })];
    expect([result.status, result.method]).toEqual([whole.status, "benders"]);
    expect(result.objective ?? 0).toBeCloseTo(whole.objective ?? 0, 5);
    seen.add(result.status);
  });
  expect([...seen].sort()).toEqual(["infeasible", "optimal"]);
}, 600_000);

test("with many whole numbers, a search that finds nothing leaves the plans found future by future", () => {
  const prices = Array.from({ length: 40 }, (_, period) => 2 + (period % 3));
  const many = [0, 1, 2, 3, 4, 5].map((shift) => ({
    name: `F${shift}`,
    set: { prices: prices.map((price, at) => price + ((at * shift) % 2)) },
  }));
  const scenario = smallBrewery({ prices, vats: [{ name: "Copper", capacity: 10, setUp: 5 }], futures: many });
  const run = (problem) =>
    problem.integer && problem.costs.length > 500
      ? { status: "stopped", method: "none", iterations: 0 }
      : ((own) => (problem.integer ? { ...own, status: "incumbent" } : own))(solve(problem));
  const result = brewery.plan(scenario, { solver: { name: "small only", run } });
  expect(result.status).toBe("feasible");
  expect(result.futures.outcomes).toHaveLength(6);
}, 600_000);

test.each([
  ["must sum to 100, not 1", { futures: [0.75, 0.25].map((probability, at) => ({ name: `F${at}`, probability })) }],
  ["give it for every future or for none", { futures: [{ name: "A", probability: 100 }, { name: "B" }] }],
  [
    'futures "A", set: ordres: the scenario has no "ordres"; did you mean "orders"?',
    { futures: [{ name: "A", set: { ordres: 1 } }] },
  ],
  ['futures "A", set: orders: must be at least 0', { futures: [{ name: "A", set: { orders: -1 } }] }],
  [
    'futures "A", set: prices: has 3 periods, but the scenario has 2',
    { futures: [{ name: "A", set: { prices: [1, 2, 3] } }] },
  ],
  ["stepMinutes is the same in every future", { futures: [{ name: "A", set: { stepMinutes: 15 } }] }],
  ["risk: has no meaning without futures", { futures: undefined, risk: { weight: 10, tail: 10 } }],
  ["firstPeriods: is 3", { firstPeriods: 3 }],
  ["rolling: cannot go with futures", { rolling: { keepHours: 1, windowHours: 2 } }],
])("it refuses with: %s", (words, more) => {
  expect(() => brewery.plan(twoDays(more))).toThrow(words);
});
