import { solve } from "@kilter/core";
import { loadHighs } from "@kilter/highs";
import { expect, test } from "vitest";
import { financingPlanner, planFinancing } from "./index.js";
import { audit } from "./testing/audit.js";
import { naiveModel } from "./testing/naive.js";
import { forSeeds, randomScenario } from "./testing/scenarios.js";

const highs = await loadHighs();
const expectNear = (value, wanted) =>
  expect(Math.abs(value - wanted)).toBeLessThanOrEqual(2e-6 * Math.abs(wanted) + 1e-4);
const project = (name, npv, need, more = {}) => ({ name, npv, needs: { Year: need }, ...more });
const oneYear = (limit, projects, more = {}) => ({
  funding: "whole",
  budgets: [{ name: "Year", limit }],
  projects,
  ...more,
});

test("any mix of fields earns what a naive model finds, and the plan and the ranking pass an audit", () => {
  const seen = new Set();
  forSeeds(14, (random) => {
    const scenario = randomScenario(random);
    const before = structuredClone(scenario);
    const [result, peer] = [planFinancing(scenario), solve(naiveModel(scenario), { solver: highs, explain: false })];
    seen.add(result.status);
    expect(scenario).toEqual(before);
    expect(result.status).toBe(peer.status);
    expect(financingPlanner.report(scenario, result).answer).not.toMatch(/undefined|NaN/);
    if (result.status === "infeasible") {
      expect(Math.min(result.conflict.length, result.remedies.length)).toBeGreaterThan(0);
      return;
    }
    const { projects, budgets, ranking, npv } = result.plan;
    const found = audit(
      scenario,
      projects.map(({ share }) => share),
    );
    expect(found.faults).toEqual([]);
    for (const value of [result.objective, npv, found.npv]) expectNear(value, peer.objective);
    for (const [at, { limit, carriedIn, used, left }] of budgets.entries())
      for (const value of [left, limit + carriedIn - used]) expectNear(value, found.left[at]);
    if (!ranking) return;
    const ranked = audit(scenario, ranking.shares);
    expect(ranked.faults).toEqual([]);
    expectNear(ranking.gain, npv - ranked.npv);
  });
  expect([...seen].sort()).toEqual(["infeasible", "optimal"]);
}, 600_000);

test("one more unit of a budget adds what a re-solve finds", () => {
  let valued = 0;
  forSeeds(25, (random) => {
    const scenario = randomScenario(random, { decisions: false });
    const result = planFinancing(scenario);
    for (const [at, { marginalValue, limit }] of result.plan?.budgets.entries() ?? []) {
      const step = 1e-5 * Math.max(1, ...scenario.projects.flatMap(({ needs }) => Object.values(needs)));
      const budgets = scenario.budgets.with(at, { ...scenario.budgets[at], limit: limit + step });
      expect((planFinancing({ ...scenario, budgets }).objective - result.objective) / step).toBeCloseTo(
        marginalValue,
        2,
      );
      if (marginalValue > 0) valued++;
    }
  });
  expect(valued).toBeGreaterThan(4);
}, 600_000);

test("the what-ifs are what the changed scenarios give", () => {
  forSeeds(4, (random) => {
    const scenario = randomScenario(random, { size: 8 });
    const { plan } = planFinancing(scenario, { explore: true });
    if (!plan) return;
    const expectSame = ({ status, npv }, change) => {
      const changed = planFinancing({ ...scenario, ...change });
      expect(status).toBe(changed.status);
      expectNear(npv ?? 0, changed.objective ?? 0);
    };
    expect(plan.forcedIn.map(({ name }) => name)).toEqual(
      plan.projects.filter(({ share }) => share === 0).map(({ name }) => name),
    );
    for (const forced of plan.forcedIn)
      expectSame(forced, {
        projects: scenario.projects.map((own) => (own.name === forced.name ? { ...own, required: true } : own)),
      });
    for (const point of plan.budgetCurve)
      expectSame(point, {
        budgets: scenario.budgets.map((own) => ({ ...own, limit: (own.limit * point.percent) / 100 })),
      });
  });
}, 600_000);

test("the plan beats the ranking, and says what a rejected project would displace", () => {
  const scenario = oneYear(100, [
    project("A", 66, 60),
    project("B", 50, 50),
    project("C", 45, 50),
    project("D", 9, 200),
  ]);
  const { plan } = planFinancing(scenario, { explore: true });
  expect(plan.ranking).toEqual({ npv: 66, gain: 29, shares: [1, 0, 0, 0] });
  expect(plan.budgets[0]).toMatchObject({ used: 100, left: 0, marginalValue: 0, divisibleValue: 1 });
  expect(plan.forcedIn).toEqual([
    { name: "A", status: "optimal", npv: 66, cost: 29, displaces: ["B", "C"] },
    { name: "D", status: "infeasible" },
  ]);
  expect(planFinancing(scenario).plan.forcedIn).toBeUndefined();
});

test("a budget is not exceeded by one unit in nine million", () => {
  const projects = [project("A", 4_100_000, 5_000_001), project("B", 3_900_000, 4e6), project("C", 2_050_000, 2.5e6)];
  expect(planFinancing(oneYear(9e6, projects)).objective).toBe(6_150_000);
});

test("required projects beyond the budget are named, with the amount short", () => {
  const required = { required: true };
  const result = planFinancing(
    oneYear(100, [project("Roof", 1, 70, required), project("Boiler", 1, 55, required), project("Other", 9, 5)]),
  );
  expect(result.conflict.join(" ")).toMatch(/Year.*Roof.*Boiler/);
  expect(result.remedies).toEqual(["Raise the spending from Year by 25, from 100 to 125."]);
  expect(result.nearest.projects.map(({ share }) => share)).toEqual([1, 1, 0]);
});

test("money is asked for in the year that is short, not earlier for the interest", () => {
  const budgets = [
    { name: "Before", limit: 100, carryTo: "Year", interest: 10 },
    { name: "Year", limit: 0 },
  ];
  const { remedies } = planFinancing(oneYear(0, [project("Roof", 1, 150, { required: true })], { budgets }));
  expect(remedies).toEqual(["Raise the spending from Year by 40, from 0 to 40."]);
});

test("the example gains over the ranking", () => {
  const [scenario] = financingPlanner.examples();
  const { plan } = planFinancing(scenario);
  expect(
    audit(
      scenario,
      plan.projects.map(({ share }) => share),
    ).faults,
  ).toEqual([]);
  expect(plan.ranking.gain).toBeGreaterThan(1);
});

test.each([
  ["needs npv or cashFlows", oneYear(1, [{ name: "A", needs: {} }])],
  ["has both npv and cashFlows", oneYear(1, [project("A", 1, 1, { cashFlows: [1] })], { discountRate: 5 })],
  ["discountRate: is missing", oneYear(1, [{ name: "A", cashFlows: [1], needs: {} }])],
  ['no budget "Yaer"; did you mean "Year"?', oneYear(1, [{ name: "A", npv: 1, needs: { Yaer: 1 } }])],
  ['no project "Roff"', oneYear(1, [project("Roof", 1, 1), project("B", 1, 1, { requires: ["Roff"] })])],
  [
    "min 2 is above max 1",
    oneYear(1, [project("A", 1, 1)], { groups: [{ name: "G", members: ["A"], min: 2, max: 1 }] }),
  ],
  ["must come later", oneYear(1, [project("A", 1, 1)], { budgets: [{ name: "Year", limit: 1, carryTo: "Year" }] })],
])("it refuses with: %s", (words, scenario) => {
  expect(() => planFinancing(scenario)).toThrow(words);
});
