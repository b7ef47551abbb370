import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { biogasPlanner, planBiogas } from "./index.js";
import { audit } from "./testing/audit.js";
import { bruteForce } from "./testing/naive.js";
import { smallScenarios } from "./testing/scenarios.js";

const fixture = (file) => JSON.parse(readFileSync(new URL(`../fixtures/${file}`, import.meta.url), "utf8"));
const total = (values) => values.reduce((a, b) => a + b, 0);
const engine = { name: "Engine", minPower: 500, maxPower: 1000, gas: { idle: 0, perKwh: 0.4 } };

function expectSound(scenario, result, profit) {
  expect(result.status).toBe("optimal");
  const close = expect.closeTo(result.objective, 4);
  expect(audit(scenario, result.plan)).toEqual({ faults: [], profit: close });
  expect(result.plan.money.profit).toEqual(close);
  expect(Math.abs(result.objective - profit)).toBeLessThan(2e-6 * Math.abs(profit) + 1e-6);
}

describe("the textbook's day", () => {
  const [day] = biogasPlanner.examples();
  const result = planBiogas(day);

  test("has the published answer", () => {
    expectSound(day, result, 1107.41328571);
    const [{ gas, emissions, energy }] = result.plan.units;
    expect([total(gas), total(emissions), energy].map(Math.round)).toEqual([4000, 3229, 10743]);
    expect(result.plan.limits.map(({ totalValue }) => totalValue)).toEqual([expect.closeTo(0.3, 9), 0]);
  });

  test("gains over one steady power that burns the same gas", () => {
    const steady = (4000 / 24 - 10) / 0.35;
    const profit = total(day.prices.map((price, hour) => (price * (steady - day.ownUse[hour])) / 1000));
    expect(result.plan.flat).toEqual({
      profit: expect.closeTo(profit, 6),
      gain: expect.closeTo(1107.413286 - profit, 4),
    });
  });
});

test.each(Object.entries(fixture("profits.json")))("%s makes %d", (file, profit) => {
  expectSound(fixture(file), planBiogas(fixture(file)), profit);
});

test("every example plans and reports", () => {
  for (const scenario of [...biogasPlanner.examples(), biogasPlanner.starter()]) {
    const result = planBiogas(scenario);
    expectSound(scenario, result, result.bound);
    expect(result.warnings).toEqual([]);
    const { tables, charts } = biogasPlanner.report(scenario, result);
    expect(tables[0].rows).toHaveLength(scenario.prices.length);
    expect(charts[0].series.at(-1).values).toEqual(scenario.prices);
  }
});

test("any mix of fields agrees with brute force, or is explained", () => {
  const agrees = (scenario) => {
    const [result, best] = [planBiogas(scenario), bruteForce(scenario)];
    if (best !== -Infinity) return expectSound(scenario, result, best);
    expect(result.status).toBe("infeasible");
    expect(result.conflict).not.toEqual([]);
    expect(result.remedies).not.toEqual([]);
  };
  fc.assert(fc.property(smallScenarios, agrees), {
    seed: 1,
    numRuns: 150 * Number(process.env.KILTER_SEEDS ?? 1),
  });
});

test("the value of gas and of each limit is what a re-solve finds", () => {
  const site = {
    prices: [50, 120, 80, 80],
    stepMinutes: 30,
    units: [{ ...engine, minPower: 0, emissions: { idle: 0, perKwh: 1 } }],
    limits: [
      { name: "Blower", on: "gas", perHour: { max: [300, 300, 300, 300] } },
      { name: "Permit", on: "emissions", total: { max: 1100 } },
    ],
    supply: { production: [400, 100, 100, 100], storage: { capacity: 60 }, flare: { cost: 0.02 } },
  };
  const { plan, objective } = planBiogas(site);
  const gainFrom = (change) => {
    const changed = structuredClone(site);
    change(changed);
    return expect.closeTo(planBiogas(changed).objective - objective, 6);
  };
  // 2 m³/h for half an hour is one m³.
  expect(plan.supply.gasValue).toEqual(
    [0, 1, 2, 3].map((period) => gainFrom((s) => (s.supply.production[period] += 2))),
  );
  expect(plan.limits[0].perHourValue).toEqual(
    [0, 1, 2, 3].map((period) => gainFrom((s) => (s.limits[0].perHour.max[period] += 2))),
  );
  expect(plan.limits[1].totalValue).toEqual(gainFrom((s) => s.limits[1].total.max++));
  expect(plan.supply.gasValue[1]).toBeCloseTo(0.3);
});

test("gas that has no room to grow is worth what the last m³ earns", () => {
  const supply = { production: 400, flare: { max: 0 } };
  const { plan } = planBiogas({ prices: [100], units: [{ ...engine, minPower: 0 }], supply });
  expect(plan.supply.gasValue).toEqual([0.25]);
});

test("gas is flared only once the store is full, or as the flare's size demands", () => {
  const site = (flare) => ({
    prices: [-9, -9, -9, -9],
    units: [engine],
    supply: { production: 100, storage: { capacity: 250 }, flare },
  });
  expect(planBiogas(site(undefined)).plan.supply).toMatchObject({
    flare: [0, 0, 50, 100],
    storage: [100, 200, 250, 250],
  });
  expect(planBiogas(site({ max: 60 })).plan.supply.flare).toEqual([0, 30, 60, 60]);
});

test("an engine stands still in an outage, and running flat allows for that", () => {
  const { plan } = planBiogas({ prices: [100, 100, -20], units: [{ ...engine, maxPower: [1000, 0, 1000] }] });
  expect(plan.units[0]).toMatchObject({ on: [true, false, false], power: [1000, 0, 0] });
  expect(plan.flat).toEqual({ profit: 80, gain: 20 });
});

test.each([1e9, 1e12, 1e15])("a maxPower of %d is no limit where the gas sets one", (maxPower) => {
  const fed = smallScenarios.filter(({ supply }) => supply !== undefined);
  const planAt = ({ units: [first, ...others], ...site }, kw) =>
    planBiogas({ ...site, units: [{ ...first, maxPower: kw }, ...others] });
  for (const scenario of fc.sample(fed, { seed: 1, numRuns: 60 })) {
    const { status, objective = 0 } = planAt(scenario, 6000);
    const result = planAt(scenario, maxPower);
    expect([result.status, result.objective ?? 0]).toEqual([status, expect.closeTo(objective, 2)]);
  }
});
