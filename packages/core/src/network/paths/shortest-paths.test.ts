import { expect, test } from "vitest";
import { forSeeds } from "../../testing/random.js";
import { minCostFlow } from "../min-cost-flow.js";
import { asNetwork } from "../reductions.js";
import { randomNetwork } from "../testing/random.js";
import { pathTo, shortestPaths } from "./shortest-paths.js";

test("agrees with a unit of flow to every node, and finds the negative cycles", () => {
  const seen = new Set();
  forSeeds(200, (random) => {
    const problem = { ...randomNetwork(random, random.pick([6, 40])), source: 0 };
    // Potentials make costs negative without making a cycle so.
    const levels = problem.supplies.map(() => random.between(0, 30));
    if (random.chance(0.5))
      problem.costs = problem.costs.map(
        (cost, arc) => Math.abs(cost) + 1 + levels[problem.from[arc]] - levels[problem.to[arc]],
      );
    const [result, expected] = [shortestPaths(problem), minCostFlow(asNetwork({ kind: "sp", problem }).network)];
    seen.add(`${result.method} ${result.status}`);
    expect(result.reason ?? result.status).toBe(expected.status);
    const cost = (arcs) => [...arcs].reduce((sum, arc) => sum + problem.costs[arc], 0);
    if (result.status === "unbounded") return expect(cost(result.cycle)).toBeLessThan(-1e-9);
    expect(result.objective).toBeCloseTo(expected.objective, 6);
    const path = pathTo(problem, result, problem.nodes - 1);
    expect(path ? cost(path) : Infinity).toBeCloseTo(result.distances.at(-1), 8);
  });
  expect([...seen].sort()).toEqual(["bellman-ford optimal", "bellman-ford unbounded", "dijkstra optimal"]);
});

test("a cycle that costs 0 in decimals is not negative", () => {
  const result = shortestPaths({ nodes: 3, from: [0, 1, 2], to: [1, 2, 0], costs: [-0.1, -0.2, 0.3], source: 0 });
  expect(result.status).toBe("optimal");
});

test("owns up to a distance that a number cannot hold", () => {
  const result = shortestPaths({ nodes: 3, from: [0, 1], to: [1, 2], costs: [2 ** 53 - 1, 2], source: 0 });
  expect(result.reason).toMatch("2^53");
});

test("stops at the time limit, and refuses a source that is no node", () => {
  const problem = { nodes: 2, from: [0], to: [1], costs: [1], source: 0 };
  expect(shortestPaths(problem, { timeLimitMs: 0 }).status).toBe("stopped");
  expect(() => shortestPaths({ ...problem, source: 2 })).toThrow("source is 2, but must be a node from 0 to 1");
});
