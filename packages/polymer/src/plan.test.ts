import { solve } from "@kilter/core";
import { loadHighs } from "@kilter/highs";
import { expect, test } from "vitest";
import { planPolymer, polymerPlanner } from "./index.js";
import { audit } from "./testing/audit.js";
import { naiveModel } from "./testing/naive.js";
import { forSeeds, randomLines, randomScenario, randomSite } from "./testing/scenarios.js";

const highs = await loadHighs();
const [july, ...others] = polymerPlanner.examples();

test("the textbook's July has the textbook's answers", () => {
  const { status, objective, method, plan } = planPolymer(july);
  expect([status, objective, method]).toEqual(["optimal", 29_274_000, "network-simplex"]);
  const plants = plan.bottlenecks.filter(({ kind }) => kind === "plant");
  expect(plants.map(({ name, value }) => [name, value])).toEqual([
    ["Milan", 600],
    ["Aveiro", 300],
  ]);
  expect(plan.plants.slice(2).map(({ output }) => output[0])).toEqual([2700, 3000]);
  expect(plan.plants.reduce((spare, { capacity, output }) => spare + capacity[0] - output[0], 0)).toBe(390);
  expect(plan.regions.map(({ products }) => products[0].marginalCost[0])).toEqual([2200, 2400, 2400, 2300, 2600]);
});

test.each([
  ["the plain fields", randomScenario, 8],
  ["all fields", randomSite, 14],
  ["lines", randomLines, 3],
])(
  "any mix of %s comes to what a naive model finds, and its plan passes an audit",
  (_, generate, seeds) => {
    const seen = new Set();
    forSeeds(seeds, (random) => {
      const scenario = generate(random);
      const before = structuredClone(scenario);
      const [result, peer] = [planPolymer(scenario), solve(naiveModel(scenario), { solver: highs, explain: false })];
      seen.add(result.status);
      expect(scenario).toEqual(before);
      expect(JSON.stringify(polymerPlanner.report(scenario, result))).not.toMatch(/undefined|NaN/);
      if (peer.status === "imprecise" || peer.status === "feasible") return;
      expect(result.status).toBe(peer.status);
      if (result.status !== "optimal") return;
      expect(Math.abs(result.objective - peer.objective)).toBeLessThanOrEqual(2e-6 * Math.abs(peer.objective) + 1e-4);
      const { faults, cost, objective } = audit(scenario, result.plan);
      expect(faults).toEqual([]);
      for (const [kind, amount] of Object.entries(cost)) expect(result.plan.cost[kind] ?? 0).toBeCloseTo(amount, 3);
      if (!scenario.constraints) expect(result.objective).toBeCloseTo(objective, 3);
    });
    expect([...seen]).toContain("optimal");
  },
  600_000,
);

test("one product without decisions stays a network, over periods and warehouses", () => {
  const { method } = planPolymer({
    periods: ["May", "June"],
    plants: [{ name: "Sines", capacity: [900, 300], cost: 1150 }],
    warehouses: [{ name: "Madrid", capacity: 500, holdingCost: 12, handlingCost: 3, finalStock: 80, minStock: 20 }],
    regions: [{ name: "Spain", demand: [510, 560], price: 1400, shortfallCost: 200, backorderCost: 30 }],
    lanes: [
      { from: "Sines", to: "Madrid", cost: 45, capacity: 850 },
      { from: "Madrid", to: "Spain", cost: 20 },
    ],
  });
  expect(method).toBe("network-simplex");
});

test.each([...others, polymerPlanner.starter()])("the example $name passes an audit", (scenario) => {
  expect(audit(scenario, planPolymer(scenario, { gap: 0.02 }).plan).faults).toEqual([]);
});

test.each([{ via: [] }, { via: [{ name: "Depot" }] }])("a tiny order does not slip out of a huge plant", ({ via }) => {
  const scenario = {
    plants: [
      { name: "Giant", capacity: 1e9, cost: 1, fixedCost: 5000 },
      { name: "Small", capacity: 10, cost: 400 },
    ],
    warehouses: via,
    regions: [{ name: "Lab", demand: 2 }],
    lanes: [
      { from: "Giant", to: via[0]?.name ?? "Lab", cost: 0 },
      { from: "Small", to: "Lab", cost: 0 },
      ...via.map(({ name }) => ({ from: name, to: "Lab", cost: 0 })),
    ],
  };
  expect(planPolymer(scenario).objective).toBe(800);
  expect(Math.max(...polymerPlanner.model(scenario).matrix.value.map(Math.abs))).toBe(2);
});

test("the average cost follows goods through warehouses, with fixed and holding costs", () => {
  const { plan } = planPolymer({
    periods: ["May", "June"],
    plants: [{ name: "Sines", capacity: [100, 0], cost: 10, fixedCost: 200 }],
    warehouses: [
      { name: "Inland", holdingCost: 3 },
      { name: "Port", capacity: 0 },
    ],
    regions: [
      { name: "North", demand: [60, 0] },
      { name: "South", demand: [0, 40] },
    ],
    lanes: [
      { from: "Sines", to: "North", cost: 1 },
      { from: "Sines", to: "Port", cost: 2 },
      { from: "Port", to: "Inland", cost: 4 },
      { from: "Inland", to: "South", cost: 5 },
    ],
  });
  expect(plan.regions.map(({ averageCost }) => averageCost)).toEqual([10 + 2 + 1, 10 + 2 + 2 + 4 + 3 + 5]);
});

test("a region may bear a plant's name, and the chart keeps them apart", () => {
  const scenario = {
    plants: [{ name: "Milan", capacity: 9, cost: 1 }],
    regions: [{ name: "Milan", demand: 5 }],
    lanes: [{ from: "Milan", to: "Milan", cost: 1 }],
  };
  const { charts } = polymerPlanner.report(scenario, planPolymer(scenario));
  expect(charts[0].links).toEqual([{ from: "Milan", to: "Milan (region)", value: 5 }]);
});

test("a round trip that pays is unbounded, by name", () => {
  const result = planPolymer({
    plants: [],
    warehouses: [{ name: "A" }, { name: "B" }],
    regions: [{ name: "North", demand: 0 }],
    lanes: [
      { from: "A", to: "B", cost: -3 },
      { from: "B", to: "A", cost: 1 },
    ],
  });
  expect(result.growing).toEqual(["shipment from A to B", "shipment from B to A"]);
});

test("without time, the plan is to ship nothing where that is allowed", () => {
  const scenario = {
    periods: ["May", "June", "July"],
    products: ["film", "pipe"],
    plants: [{ name: "Line", capacity: 90, cost: 1, changeovers: [{ cost: 5 }], initialProduct: "pipe" }],
    warehouses: ["A", "B"].map((name) => ({ name, initialStock: 10, holdingCost: 1 })),
    regions: ["North", "South"].map((name) => ({ name, demand: 20, shortfallCost: 50 })),
    lanes: ["North", "South", "A"].map((to) => ({ from: "Line", to, cost: 1 })),
  };
  const solver = { name: "idle", run: () => ({ status: "stopped", method: "idle", iterations: 0 }) };
  const { status, objective, plan } = planPolymer(scenario, { solver, timeLimitMs: 0 });
  expect([status, objective]).toEqual(["feasible", 12 * 20 * 50 + 12 * 10]);
  expect(audit(scenario, plan).faults).toEqual([]);
});
