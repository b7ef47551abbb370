import { expect, test } from "vitest";
import { forSeeds } from "../../testing/random.js";
import { minCostFlow } from "../min-cost-flow.js";
import { asNetwork } from "../reductions.js";
import { randomNetwork } from "../testing/random.js";
import { maxFlow } from "./max-flow.js";

test("the maximum flow equals its cut, and the best circulation", () => {
  const seen = new Set();
  forSeeds(150, (random) => {
    const { nodes, from, to, capacities } = randomNetwork(random, random.pick([6, 60]));
    if (nodes < 2) return;
    const problem = { nodes, from, to, capacities: capacities.map(Math.abs), source: nodes - 1, sink: 0 };
    const [result, expected] = [maxFlow(problem), minCostFlow(asNetwork({ kind: "max", problem }).network)];
    seen.add(result.status);
    expect(result.reason ?? result.status).toBe(expected.status);
    if (result.status === "unbounded") {
      expect([from[result.path[0]], to[result.path.at(-1)]]).toEqual([nodes - 1, 0]);
      expect(result.path.every((arc) => capacities[arc] === Infinity)).toBe(true);
      return;
    }
    expect(result.objective).toBeCloseTo(-expected.objective, 8);
    const side = new Set(result.cut.nodes);
    expect([...result.cut.arcs]).toEqual([...from.keys()].filter((arc) => side.has(from[arc]) && !side.has(to[arc])));
    expect(result.cut.arcs.reduce((sum, arc) => sum + problem.capacities[arc], 0)).toBeCloseTo(result.objective, 8);
  });
  expect([...seen].sort()).toEqual(["optimal", "unbounded"]);
});

test.each([3, 0.3])("huge capacities do not swallow a bottleneck of %s", (narrow) => {
  const problem = { nodes: 4, from: [0, 1, 2], to: [1, 2, 3], capacities: [1e18, narrow, 1e18], source: 0, sink: 3 };
  const result = maxFlow(problem);
  expect(result.objective).toBe(narrow);
  for (const flow of result.flows) expect(flow).toBeCloseTo(narrow, 12);
});

test("stops at the time limit, and refuses a sink that is the source", () => {
  const problem = { nodes: 2, from: [0], to: [1], capacities: [1], source: 0, sink: 1 };
  expect(maxFlow(problem, { timeLimitMs: 0 }).status).toBe("stopped");
  expect(() => maxFlow({ ...problem, sink: 0 })).toThrow("must be different nodes");
});
