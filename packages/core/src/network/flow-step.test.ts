import { describe, expect, test } from "vitest";
import { solve } from "../solve.js";
import { forSeeds } from "../testing/random.js";
import { minCostFlow } from "./min-cost-flow.js";
import { asProblem } from "./reductions.js";
import { randomNetwork } from "./testing/random.js";
import { lisbonLuanda, threeNodes } from "./testing/textbook.js";

function trace(network, options) {
  const steps = [];
  return { steps, result: minCostFlow(network, { ...options, onStep: (step) => steps.push(step) }) };
}

const along = (arc) => ({ arc, forward: true });
const against = (arc) => ({ arc, forward: false });

// The textbook counts arcs and nodes from 1, and the steps from 0.
describe("the worked examples", () => {
  test("three nodes by the network simplex", () => {
    const { steps, result } = trace(threeNodes, { start: { flows: [0, 0, 4, 1], tree: [0, 3] } });
    expect(steps).toMatchObject([
      { kind: "start", flows: [0, 0, 4, 1], objective: 22, reducedProfits: [0, 8, 7, 0] },
      { entering: 1, leaving: 3, stepLength: 1, cycle: [along(1), against(3), along(0)], flows: [1, 1, 4, 0] },
      { entering: 2, leaving: 1, stepLength: 1, cycle: [against(2), along(0), along(1)], flows: [2, 2, 3, 0] },
    ]);
    const { potentials, objective } = steps[2];
    expect(potentials.map((potential) => potential - potentials[1])).toEqual([1, 0, -2]);
    expect([objective, result.objective, result.iterations]).toEqual([13, 13, 2]);
  });

  test("three nodes by out-of-kilter", () => {
    const start = { flows: [0, 0, 4, 1], potentials: [5, 0, -1] };
    expect(trace(threeNodes, { method: "out-of-kilter", start }).steps).toMatchObject([
      { kind: "start", reducedProfits: [4, 0, 3, -4], kilterNumbers: [4, 0, 0, 1], kilterSum: 5 },
      { kind: "primal", arc: 3, cycle: [against(3), along(0), along(1)], flows: [1, 1, 4, 0], kilterSum: 3 },
      { kind: "dual", arc: 0, nodes: [0], stepLength: 3, potentials: [2, 0, -1] },
      { kind: "primal", arc: 0, cycle: [along(0), along(1), against(2)], flows: [2, 2, 3, 0] },
      { kind: "dual", arc: 0, nodes: [0, 2], stepLength: 1, potentials: [1, 0, -2], kilterSum: 0, objective: 13 },
    ]);
  });

  test("Lisbon to Luanda by out-of-kilter, from the artificial start", () => {
    const { steps } = trace(lisbonLuanda, { method: "out-of-kilter" });
    expect(steps[0]).toMatchObject({ flows: [0, 0, 0, 0], artificialFlows: [10, 0, -10], kilterSum: 20 });
    expect(steps.at(-1)).toMatchObject({ flows: [8, 4, 4, 2], objective: 34, potentials: [0, -2, -5], kilterSum: 0 });
  });

  test("the network simplex starts with every node on an artificial arc", () => {
    const { steps } = trace(lisbonLuanda, {});
    expect(steps[0]).toMatchObject({ tree: [4, 5, 6], artificialFlows: [10, 0, -10] });
    expect(steps.at(-1)).toMatchObject({ flows: [8, 4, 4, 2], artificialFlows: [0, 0, 0], objective: 34 });
  });
});

test("no kilter number ever grows, from any start", () => {
  forSeeds(100, (random) => {
    const network = randomNetwork(random);
    const flows = Array.from(network.costs, () => random.between(-5, 20));
    const potentials = Array.from(network.supplies, () => random.between(-9, 9));
    const { steps, result } = trace(network, {
      method: "out-of-kilter",
      start: random.pick([{ flows, potentials }, {}]),
    });
    const numbers = steps.map((step) => [...step.kilterNumbers, ...step.artificialFlows.map(Math.abs)]);
    const grown = numbers.findIndex(
      (now, at) => at > 0 && now.some((number, arc) => number > numbers[at - 1][arc] + 1e-9),
    );
    expect(grown).toBe(-1);
    expect(result.status).toBe(minCostFlow(network).status);
    if (result.status === "optimal") expect(steps.at(-1).kilterSum).toBeCloseTo(0, 9);
  });
});

test.each(["network-simplex", "out-of-kilter"])("each step of %s moves its length round its cycle", (method) => {
  forSeeds(40, (random) => {
    const { steps } = trace(randomNetwork(random), { method });
    for (const [at, step] of steps.entries()) {
      if (!step.cycle) continue;
      const flows = [...steps[at - 1].flows];
      for (const { arc, forward } of step.cycle)
        if (arc < flows.length) flows[arc] += (forward ? 1 : -1) * step.stepLength;
      expect(flows.filter((flow, arc) => Math.abs(flow - step.flows[arc]) > 1e-9)).toEqual([]);
    }
  });
});

test("first eligible and largest violation enter the arcs that they name", () => {
  const network = {
    nodes: 2,
    from: [0, 0, 0],
    to: [1, 1, 1],
    supplies: [1, -1],
    costs: [3, 2, 1],
    capacities: [5, 5, 5],
  };
  const entering = (pricing) => trace(network, { pricing }).steps.flatMap((step) => step.entering ?? []);
  expect(entering("first-eligible")).toEqual([0, 1, 2]);
  expect(entering("largest-violation")).toEqual([2]);
});

test("solve reports the steps of a network method", () => {
  const steps = [];
  solve(asProblem(lisbonLuanda), { method: "out-of-kilter", onStep: (step) => steps.push(step) });
  expect(steps.at(-1)).toMatchObject({ method: "out-of-kilter", flows: [8, 4, 4, 2], kilterSum: 0 });
});
