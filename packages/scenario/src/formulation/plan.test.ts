import { expect, test } from "vitest";
import { compareResults, comparisonReport } from "../index.js";
import { brewery, randomBrewery, smallBrewery } from "../testing/brewery.js";
import { forSeeds } from "../testing/random.js";
import { verdictOn } from "./verdict.js";

test("optimal means that the plan's own objective is within the gap of the bound", () => {
  const proven = { status: "optimal", bound: 100 };
  expect(verdictOn([60, 40.00001], proven, "minimize").status).toBe("optimal");
  expect(verdictOn([60, 740], proven, "minimize")).toEqual({ status: "feasible", objective: 800, bound: 100 });
  expect(verdictOn([60, 40.5], proven, "minimize", 0.01)).toEqual({ status: "optimal", objective: 100.5, bound: 100 });
  expect(verdictOn([60, 30], proven, "minimize").status).toBe("imprecise");
  expect(verdictOn([60, 30], proven, "maximize").status).toBe("feasible");
  expect(verdictOn([NaN], proven, "maximize").status).toBe("imprecise");
});

test("one stop ends the building of a large model", () => {
  let polls = 0;
  const prices = Array(200_000).fill(1);
  const result = brewery.plan(smallBrewery({ prices }), { shouldStop: () => ++polls === 2 });
  expect(result).toMatchObject({ status: "stopped", method: "none" });
  expect(polls).toBe(2);
});

test("without time, the plan is to do nothing, if that meets the scenario", () => {
  const solver = { name: "late", run: () => ({ status: "stopped", method: "late", iterations: 0 }) };
  const constraints = [{ name: "Busy", terms: [{ of: "brewed" }], min: 2, penalty: 3 }];
  expect(brewery.plan(smallBrewery({ orders: 0, constraints }), { solver })).toMatchObject({
    status: "feasible",
    objective: 6,
  });
  expect(brewery.plan(smallBrewery({ vats: [{ name: "Copper", capacity: 6, setUp: 1 }] }), { solver }).status).toBe(
    "stopped",
  );
});

test("an earlier result reaches the search as its start, and changes no optimum", () => {
  let started = 0;
  forSeeds(12, (random) => {
    const scenario = randomBrewery(random, { setUps: true });
    const start = JSON.parse(JSON.stringify(brewery.plan(scenario)));
    const changed = { ...scenario, prices: scenario.prices.toReversed() };
    const [cold, warm] = [brewery.plan(changed), brewery.plan(changed, { start })];
    expect(warm.objective ?? 0).toBeCloseTo(cold.objective ?? 0, 4);
    if (start.plan) started++;
  });
  expect(started).toBeGreaterThan(3);
  const start = { status: "optimal", planner: "diet", plan: {} };
  expect(() => brewery.plan(smallBrewery(), { start })).toThrow("start is a result of the diet planner");
  expect(() => brewery.plan(smallBrewery(), { start: { status: "optimal", plan: {} } })).toThrow("start has no plan");
});

test("a comparison gives the objective by kind, and the decisions that differ, largest first", () => {
  const vats = [{ name: "Copper", capacity: 12, setUp: 1 }];
  const constraints = [{ name: "Slow start", terms: [{ of: "brewed", where: { period: 1 } }], max: 5, penalty: 2 }];
  const [a, b] = [{ vats }, { vats, constraints, orders: [4, 4, 7] }].map((more) =>
    JSON.parse(JSON.stringify(brewery.plan(smallBrewery(more)))),
  );
  const comparison = compareResults(brewery, a, b);
  expect(comparison.kinds.map(({ change }) => change)).toEqual([8, 0, 6]);
  expect(comparison.decisions.map(({ period, from, to }) => [period, from, to])).toEqual([
    [2, 2, 7],
    [0, 10, 8],
  ]);
  expect(comparisonReport(comparison).answer).toBe(
    "The objective rises by 14, from 16 in A to 30 in B. 2 decisions differ, first of all the brewed of Copper in period 3, from 2 to 7 hl.",
  );
  expect(() => compareResults(brewery, a, { status: "stopped" })).toThrow("B has no plan to compare");
});
