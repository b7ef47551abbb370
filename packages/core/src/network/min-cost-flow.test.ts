import { describe, expect, test } from "vitest";
import { InputError } from "../model/input-error.js";
import { solve } from "../solve.js";
import { forSeeds } from "../testing/random.js";
import { minCostFlow } from "./min-cost-flow.js";
import { asProblem } from "./reductions.js";
import { randomNetwork } from "./testing/random.js";
import { lisbonLuanda } from "./testing/textbook.js";

const ways = [
  {},
  { pricing: "first-eligible" },
  { pricing: "largest-violation" },
  { pricing: "block-search" },
  { method: "out-of-kilter" },
];

/** From rows of from, to, capacity and cost. */
function networkOf(supplies, arcs) {
  const [from, to, capacities, costs] = [0, 1, 2, 3].map((field) => arcs.map((arc) => arc[field]));
  return { nodes: supplies.length, supplies, from, to, capacities, costs };
}

test("every method and the general simplex agree on random networks", () => {
  const seen = new Set();
  forSeeds(150, (random) => {
    const network = randomNetwork(random, random.pick([4, 12, 40]));
    const expected = solve(asProblem(network), { method: "dual", explain: false });
    const results = ways.map((way) => minCostFlow(network, way));
    seen.add(expected.status);
    for (const result of results) {
      expect(result.reason ?? result.status).toBe(expected.status);
      if (result.status === "optimal") expect(result.objective).toBeCloseTo(expected.objective, 5);
      if (result.status === "infeasible") expect(result.shortfall).toBeCloseTo(results[0].shortfall, 8);
    }
  });
  expect([...seen].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
});

describe.each(["network-simplex", "out-of-kilter"])("%s", (method) => {
  test("resumes from an earlier result after any change, and changes no input", () => {
    forSeeds(60, (random) => {
      const network = randomNetwork(random, 20);
      const start = minCostFlow(network, { method });
      if (start.status !== "optimal") return;
      expect(minCostFlow(network, { method, start }).iterations).toBe(0);
      const vary = (list, least) =>
        Float64Array.from(list, (value) => value + (random.chance(0.2) ? random.between(least, 3) : 0));
      const [supplies, moved] = [Float64Array.from(network.supplies), random.between(0, 2)];
      supplies[0] += moved;
      supplies[network.nodes - 1] -= moved;
      const changed = { ...network, supplies, costs: vary(network.costs, -3), capacities: vary(network.capacities, 0) };
      const copy = structuredClone({ changed, start });
      const [warm, cold] = [minCostFlow(changed, { method, start }), minCostFlow(changed)];
      expect(warm.status).toBe(cold.status);
      expect(warm.objective ?? 0).toBeCloseTo(cold.objective ?? 0, 6);
      expect({ changed, start }).toEqual(copy);
    });
  });

  test("names the cut that blocks, the shortfall and what can be delivered", () => {
    const result = minCostFlow({ ...lisbonLuanda, capacities: [8, 4, 1, 2] }, { method });
    expect(result).toMatchObject({ status: "infeasible", shortfall: 3, surplus: 3, deliverable: 7 });
    expect(result.cut).toEqual({
      nodes: Int32Array.of(0, 1),
      arcs: Int32Array.of(1, 2, 3),
      supply: 10,
      demand: 10,
      capacity: 7,
    });
  });

  test("names the cycle that is unbounded, but only when a flow is feasible", () => {
    const arcs = [
      [0, 1, Infinity, 1],
      [1, 0, Infinity, -3],
    ];
    const result = minCostFlow(networkOf([0, 0], arcs), { method });
    expect([result.status, result.cycleCost, [...result.cycle].sort()]).toEqual(["unbounded", -2, [0, 1]]);
    expect(minCostFlow(networkOf([1, 0, -1], arcs), { method }).status).toBe("infeasible");
  });

  test("takes a cycle that costs 0 in decimals for free", () => {
    const arcs = [
      [0, 1, Infinity, -0.1],
      [1, 2, Infinity, -0.2],
      [2, 0, Infinity, 0.3],
    ];
    expect(minCostFlow(networkOf([0, 0, 0], arcs), { method })).toMatchObject({ status: "optimal", objective: 0 });
  });

  test("is exact on whole numbers up to 2^53", () => {
    const most = Number.MAX_SAFE_INTEGER;
    const dear = networkOf(
      [1, -1],
      [
        [0, 1, 1, most],
        [0, 1, 1, most - 1],
        [0, 1, 1, most],
      ],
    );
    expect(minCostFlow(dear, { method })).toMatchObject({ objective: most - 1, flows: Float64Array.of(0, 1, 0) });
    const heavy = networkOf(
      [most, -most],
      [
        [0, 1, most - 1, 3],
        [0, 1, Infinity, 4],
      ],
    );
    expect(minCostFlow(heavy, { method }).exactObjective).toBe(`${3n * BigInt(most) + 1n}`);
    expect(minCostFlow(networkOf([most, -most], [[0, 1, most - 1, 3]]), { method }).shortfall).toBe(1);
  });

  test("is right or says that it is not, when sums of costs pass 2^53", () => {
    forSeeds(40, (random) => {
      const costs = Array.from({ length: 8 }, () => Number.MAX_SAFE_INTEGER - random.between(0, 3));
      const network = networkOf(
        [1, 0, 0, 0, -1],
        costs.map((cost, arc) => [arc >> 1, (arc >> 1) + 1, 2, cost]),
      );
      const least = [0, 2, 4, 6].reduce((sum, arc) => sum + BigInt(Math.min(costs[arc], costs[arc + 1])), 0n);
      const result = minCostFlow(network, { method });
      expect(result.exactObjective ?? result.reason).toMatch(new RegExp(`^${least}$|2\\^53`));
    });
  });

  test("does not let a huge cost that is never paid hide small differences", () => {
    forSeeds(40, (random) => {
      const network = randomNetwork(random, 20);
      const expected = minCostFlow(network);
      if (expected.status !== "optimal") return;
      const more = (list, entry) => [...list, ...Array.from({ length: 6 }, entry)];
      const node = () => random.between(0, network.nodes - 1);
      const padded = {
        ...network,
        from: more(network.from, node),
        to: more(network.to, node),
        costs: more(network.costs, () => 1e14),
        capacities: more(network.capacities, () => Infinity),
        lower: network.lower && more(network.lower, () => 0),
      };
      expect(minCostFlow(padded, { method }).objective).toBeCloseTo(expected.objective, 6);
    });
  });

  test("solves the empty network, and stops at the time limit", () => {
    expect(minCostFlow(networkOf([], []), { method })).toMatchObject({ status: "optimal", objective: 0 });
    expect(minCostFlow(lisbonLuanda, { method, timeLimitMs: 0 }).status).toBe("stopped");
  });
});

test("refuses bad input with every fault by name", () => {
  const bad = { ...lisbonLuanda, to: [1, 2, 3, 2], costs: [1, NaN, 3, "5"], capacities: [8, -4, 5, 20] };
  const options = { method: "fast", start: { tree: [9] }, timeLimitMs: -1 };
  expect(() => minCostFlow(bad, options)).toThrow(
    /timeLimitMs is -1.*to\[2\] is 3.*costs\[1\] is NaN.*costs\[3\] is "5".*capacities\[1\] is -4.*"fast".*start.tree\[0\]/s,
  );
  expect(() => minCostFlow(undefined)).toThrow(InputError);
});
