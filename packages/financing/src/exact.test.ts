import { expect, test } from "vitest";
import { expectChangesToMend } from "../../scenario/src/testing/mends.js";
import { maybeOf, names } from "../../scenario/src/testing/random.js";
import { financingPlanner, planFinancing } from "./index.js";
import { bestByEnumeration, meetsExactly } from "./testing/enumeration.js";
import { forSeeds, randomScenario } from "./testing/scenarios.js";

function expectBest(scenario) {
  const [result, best] = [planFinancing(scenario), bestByEnumeration(scenario)];
  expect(result.status).toBe(best === -Infinity ? "infeasible" : "optimal");
  if (expectChangesToMend(financingPlanner, scenario, result)) return result;
  expect(Math.abs(result.objective - best)).toBeLessThanOrEqual(1e-6 * Math.abs(best) + 1e-9);
  const delays = result.plan.projects.map(({ share, delay = 0 }) => (share === 1 ? delay : undefined));
  expect(meetsExactly(scenario, delays)).toBe(true);
  for (const { left } of result.plan.budgets) expect(left).toBeGreaterThanOrEqual(0);
  return result;
}

/** Each budget fits some of the projects to the cent, or misses them by one. */
function exactFit(random, carries) {
  const years = names("Y", random.between(carries ? 2 : 1, 3));
  const size = 10 ** random.between(5, 13);
  const needs = names("P", random.between(3, 8)).map(() => years.map(() => Math.floor(random.next() * size)));
  const chosen = needs.map(() => random.chance(0.6));
  const limits = years.map(
    (_, year) => needs.reduce((all, own, at) => all + (chosen[at] ? own[year] : 0), 0) - random.pick([0, 0, 1]),
  );
  if (carries) {
    const early = Math.floor(random.next() * limits[1]);
    [limits[0], limits[1]] = [limits[0] + early, limits[1] - early];
  }
  return {
    funding: "whole",
    budgets: years.map((name, year) => ({
      name,
      limit: limits[year] / 100,
      ...(carries && year === 0 && { carryTo: "Y2" }),
    })),
    projects: needs.map((own, at) => ({
      name: `P${at + 1}`,
      npv: Math.floor((chosen[at] ? 1 + random.next() : random.next()) * size) / 100,
      needs: Object.fromEntries(years.map((name, year) => [name, own[year] / 100])),
      required: chosen[at] && random.chance(0.4),
    })),
  };
}

test.each([false, true])(
  "budgets that fit to the cent, up to 1e12, agree with brute force (carried: %s)",
  (carries) => {
    forSeeds(25, (random) => void expectBest(exactFit(random, carries)));
  },
  600_000,
);

test("delays, kinds of budget and prerequisite groups agree with brute force", () => {
  let late = 0;
  forSeeds(25, (random) => {
    const maybe = maybeOf(random);
    const all = names("P", random.between(3, 5));
    const budgets = [1, 2, 3].flatMap((year) => [
      { name: `Y${year}`, limit: random.between(3, 14), carryTo: maybe(year < 3 ? 0.4 : 0, () => `Y${year + 1}`) },
      { name: `Staff${year}`, kind: "staff", limit: random.between(2, 8) },
    ]);
    const projects = all.map((name) => ({
      name,
      npv: random.between(-4, 20),
      needs: { Y1: random.between(-1, 9), Y2: random.pick([0, 0, 3]), Staff1: random.between(0, 4) },
      maxDelay: maybe(0.8, () => random.between(0, 3)),
      required: random.chance(0.15),
      requires: maybe(0.4, () => [random.pick([...all, "Site", "Site"])]),
    }));
    const groups = [{ name: "Site", members: all.slice(0, 2), max: random.between(1, 2) }];
    const { plan } = expectBest(
      JSON.parse(JSON.stringify({ funding: "whole", discountRate: 7, budgets, projects, groups })),
    );
    if (plan?.projects.some(({ delay }) => delay > 0)) late++;
  });
  expect(late).toBeGreaterThan(5);
}, 600_000);

test("the changes mend any mix of fields", () => {
  let impossible = 0;
  forSeeds(45, (random) => {
    if (expectChangesToMend(financingPlanner, randomScenario(random))) impossible++;
  });
  expect(impossible).toBeGreaterThan(5);
}, 600_000);
