import { expect, test } from "vitest";
import { forSeeds } from "../../testing/random.js";
import { minCostFlow } from "../min-cost-flow.js";
import { asNetwork } from "../reductions.js";
import { assignment } from "./assignment.js";

function randomMatrix(random, most) {
  const workers = random.between(1, most);
  const jobs = random.chance(0.5) ? workers : random.between(1, most);
  const [forbidden, unit, range] = [random.pick([0, 0.3, 0.8]), random.pick([1, 0.1]), random.pick([2, 100])];
  const slope = random.pick([0, 1]);
  const entry = (worker, job) =>
    random.chance(forbidden) ? null : (random.between(-range, range) + slope * worker * job) * unit;
  const costs = Array.from({ length: workers }, (_, worker) =>
    Array.from({ length: jobs }, (_, job) => entry(worker, job)),
  );
  return { costs, sense: random.pick(["minimize", "maximize"]) };
}

function asList({ costs, sense }) {
  const pairs = costs.flatMap((row, worker) =>
    row.flatMap((cost, job) => (cost === null ? [] : [[worker, job, cost]])),
  );
  const [worker, job, listed] = [0, 1, 2].map((field) => pairs.map((pair) => pair[field]));
  return { workers: costs.length, jobs: costs[0].length, worker, job, costs: listed, sense };
}

/** The total of every way to make `pairs` pairs from this worker on. */
function totals(costs, pairs, worker = 0, taken = []) {
  if (pairs === 0) return [0];
  if (worker === costs.length) return [];
  const withJob = (cost, job) =>
    cost === null || taken.includes(job)
      ? []
      : totals(costs, pairs - 1, worker + 1, [...taken, job]).map((rest) => rest + cost);
  return [...totals(costs, pairs, worker + 1, taken), ...costs[worker].flatMap(withJob)];
}

test("equals brute force", () => {
  forSeeds(100, (random) => {
    const problem = randomMatrix(random, 5);
    const { costs } = problem;
    const result = assignment(random.chance(0.5) ? problem : asList(problem));
    const all = totals(costs, Math.min(costs.length, costs[0].length));
    expect(result.status).toBe(all.length > 0 ? "optimal" : "infeasible");
    if (result.status === "infeasible") {
      expect(totals(costs, result.deliverable)).not.toEqual([]);
      expect(totals(costs, result.deliverable + 1)).toEqual([]);
      return;
    }
    expect(result.objective).toBeCloseTo(problem.sense === "minimize" ? Math.min(...all) : Math.max(...all), 9);
    expect([...result.costOf]).toEqual(costs.map((row, worker) => row[result.jobOf[worker]] ?? 0));
    expect(result.jobOf.every((job, worker) => job < 0 || result.workerOf[job] === worker)).toBe(true);
  });
});

test("equals the minimum-cost flow when rows are longer than their shortlists", () => {
  forSeeds(25, (random) => {
    const problem = randomMatrix(random, 50);
    const { network, sign } = asNetwork({ kind: "asn", problem: asList(problem) });
    const [result, expected] = [assignment(problem), minCostFlow(network)];
    expect(result.reason ?? result.status).toBe(expected.status);
    if (result.status === "optimal") expect(result.objective).toBeCloseTo(sign * expected.objective, 7);
  });
});

test("names the workers who share too few jobs", () => {
  const result = assignment({
    costs: [
      [3, null, null],
      [5, Infinity, null],
      [1, 2, 2],
    ],
  });
  expect(result).toMatchObject({ status: "infeasible", shortfall: 1, deliverable: 2 });
  expect(result.crowded).toEqual({ side: "workers", workers: Int32Array.of(0, 1), jobs: Int32Array.of(0) });
});

test("takes an empty matrix, stops at the time limit and names bad cells", () => {
  expect(assignment({ costs: [] })).toMatchObject({ status: "optimal", objective: 0 });
  expect(assignment({ costs: [[1]] }, { timeLimitMs: 0 }).status).toBe("stopped");
  expect(() => assignment({ costs: [[1, NaN], [-Infinity, 2], [3]] })).toThrow(
    /costs\[0\]\[1\] is NaN.*costs\[1\]\[0\] is -Infinity.*costs\[2\] must be a list of 2/s,
  );
});

test.each([
  ["whole", 1, "minimize"],
  ["fractional", 0.1, "minimize"],
  ["negated", -1, "maximize"],
])("%s products, whose searches are long, pair the largest with the smallest", (_, unit, sense) => {
  const size = 200;
  const costs = Array.from({ length: size }, (_, row) =>
    Array.from({ length: size }, (_, at) => unit * (row + 1) * (at + 1)),
  );
  const reversed = Int32Array.from(costs.keys()).reverse();
  expect(assignment({ costs, sense })).toMatchObject({ status: "optimal", jobOf: reversed });
  costs[0][0] = unit * 1e18;
  expect(assignment({ costs, sense })).toMatchObject({ status: "optimal", jobOf: reversed });
});
