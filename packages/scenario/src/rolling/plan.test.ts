import { expect, test } from "vitest";
import { brewery, randomBrewery, smallBrewery } from "../testing/brewery.js";
import { expectChangesToMend } from "../testing/mends.js";
import { forSeeds } from "../testing/random.js";

const rolling = (keepHours, windowHours, more) => smallBrewery({ rolling: { keepHours, windowHours }, ...more });

test("advancing cuts every series, carries the state, and leaves what is left of each rule", () => {
  const constraints = [
    { name: "Total", terms: [{ of: "brewed", times: 2 }], max: 30 },
    { name: "Late", terms: [{ of: "stock", where: { period: [1, 3] } }], eachPeriod: true, max: [9, 8, 7] },
    { name: "Past", terms: [{ of: "stock", where: { period: 1 } }], max: 9 },
  ];
  const scenario = smallBrewery({ orders: [4, 4, 4], times: ["Mon", "Tue", "Wed"], constraints });
  const { plan } = brewery.plan(scenario);
  expect(brewery.advance(scenario, plan, 1)).toEqual({
    ...scenario,
    prices: [5, 2],
    orders: [4, 4],
    times: ["Tue", "Wed"],
    cellar: { capacity: 6, initial: 6 },
    constraints: [
      { ...constraints[0], max: 10 },
      { ...constraints[1], terms: [{ of: "stock", where: { period: [2] } }], max: [8, 7] },
    ],
  });
  expect(() => brewery.advance(scenario, plan, 3)).toThrow("can advance by 1 to 2 whole periods");
});

test("a short window costs more, and the bound shows it", () => {
  const windows = [];
  const result = brewery.plan(rolling(1, 1), { onProgress: ({ window }) => void windows.push(window) });
  expect(result).toMatchObject({ status: "feasible", objective: 32, bound: 14, rolling: { windows: 3 } });
  expect(windows).toEqual([0, 1, 2, 3].map((done) => ({ done, total: 3 })));
  expect(brewery.plan(rolling(1, 2)).objective).toBe(16);
  expect(brewery.plan(rolling(1, 1), { onProgress: () => "stop" }).status).toBe("stopped");
});

test("the report sums by month", () => {
  const scenario = rolling(1, 1, { times: ["2027-01-31 22:00", "2027-01-31 23:00", "2027-02-01 00:00"] });
  expect(brewery.report(scenario, brewery.plan(scenario)).tables[1].rows).toEqual([
    ["2027-01", 2, 24],
    ["2027-02", 1, 8],
  ]);
});

test("a window that cannot see far enough is named", () => {
  const result = brewery.plan(rolling(1, 1, { orders: [4, 4, 15] }));
  expect(result.summary).toContain("The window from period 3 has no plan");
  expect(result.changes).toEqual([{ path: ["rolling", "windowHours"], from: 1, to: 3 }]);
});

test("a rolling plan is no better than the best, equals it with one window, or else can be mended", () => {
  forSeeds(30, (random) => {
    const scenario = randomBrewery(random, { setUps: random.chance(0.5) });
    const [best, once] = [scenario, { ...scenario, rolling: { keepHours: 1, windowHours: 9 } }].map((own) =>
      brewery.plan(own),
    );
    expect(once.objective ?? 0).toBeCloseTo(best.objective ?? 0, 4);
    const short = { ...scenario, rolling: { keepHours: 1, windowHours: 2 } };
    const result = brewery.plan(short);
    if (expectChangesToMend(brewery, short, result)) return;
    expect(result.objective).toBeGreaterThanOrEqual(best.objective - 1e-4);
    expect(result.bound).toBeLessThanOrEqual(best.objective + 1e-4);
  });
}, 600_000);

test.each([
  ["keepHours 2 is above windowHours 1", rolling(2, 1)],
  ["keepHours: must be a whole number of periods of 1 h", rolling(0.5, 1)],
])("it refuses with: %s", (words, scenario) => {
  expect(() => brewery.plan(scenario)).toThrow(words);
});
