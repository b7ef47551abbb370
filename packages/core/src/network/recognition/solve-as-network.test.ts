import { describe, expect, test } from "vitest";
import { readLp } from "../../formats/index.js";
import { BASIC } from "../../model/basis.js";
import { Model } from "../../model/model.js";
import { solve } from "../../solve.js";
import { forSeeds } from "../../testing/random.js";
import { asProblem } from "../reductions.js";
import { inDisguise } from "../testing/disguise.js";
import { randomNetwork } from "../testing/random.js";

const general = { method: "dual", presolve: false, explain: false } as const;

describe.each(["network-simplex", "out-of-kilter"] as const)("solve by %s", (method) => {
  test("agrees with the general simplex on networks in disguise, and hands it an optimal basis", () => {
    const seen = new Set();
    forSeeds(60, (random) => {
      const problem = inDisguise(randomNetwork(random), random);
      const expected = solve(problem, general);
      const solution = solve(problem, { method, explain: false });
      seen.add(solution.status);
      expect(solution).toMatchObject({ status: expected.status, method });
      if (solution.status !== "optimal" || expected.status !== "optimal") return;
      expect(solution.objective).toBeCloseTo(expected.objective, 5);
      const { basis } = solution;
      const basic = [...basis.variables, ...basis.rows].filter((place) => place === BASIC);
      expect(basic).toHaveLength(problem.matrix.rows);
      const resumed = solve(problem, { ...general, basis });
      expect(resumed.iterations).toBe(0);
      for (const [row, dual] of resumed.duals.entries()) expect(solution.duals[row]).toBeCloseTo(dual, 6);
      expect(solve(problem, { method, basis: expected.basis }).objective).toBeCloseTo(expected.objective, 5);
    });
    expect([...seen].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
  });

  test("names what keeps a problem from being a network", () => {
    const model = new Model();
    const [x, y] = [model.variable("x"), model.variable("y")];
    model.row(
      "sum",
      [
        [1, x],
        [1, y],
      ],
      { min: 1 },
    );
    model.row(
      "mix",
      [
        [1, x],
        [2, y],
      ],
      { min: 1 },
    );
    expect(() => solve(model, { method })).toThrow(/needs a pure network.*coefficients of variable "y"/);
    model.row(
      "third",
      [
        [1, x],
        [1, y],
      ],
      { max: 9 },
    );
    expect(() => solve(model, { method })).toThrow(/variable "x" stands in more than two rows/);
    expect(solve(model).method).not.toBe("network-simplex");
    model.binary("z");
    expect(() => solve(model, { method })).toThrow(/must be whole/);
  });
});

test("solve finds a network by itself, and resumes from its own basis without a pivot", () => {
  forSeeds(60, (random) => {
    const problem = inDisguise(randomNetwork(random), random);
    const solution = solve(problem, { explain: false });
    expect(solution.method).toBe("network-simplex");
    // A basis does not say which way a basic variable without bounds flows.
    if (problem.lower.some((bound, column) => bound === -Infinity && problem.upper[column] === Infinity)) return;
    if (solution.status === "optimal") expect(solve(problem, { basis: solution.basis }).iterations).toBe(0);
  });
});

test("a miss within the tolerance of the general simplex is no proof of infeasibility", () => {
  const network = { nodes: 2, from: [0], to: [1], supplies: [1, -1], costs: [1], capacities: [1 - 1e-9] };
  expect(solve(asProblem(network)).status).toBe("optimal");
});

test("stops at the time limit, with a plan if it has one", () => {
  const network = { nodes: 2, from: [0], to: [1], supplies: [1, -1], costs: [1], capacities: [2] };
  expect(solve(asProblem(network), { timeLimitMs: 0 })).toMatchObject({ status: "feasible", objective: 1 });
  expect(solve(asProblem({ ...network, capacities: [0.5] }), { timeLimitMs: 0 }).status).toBe("stopped");
});

test("leaves costs that would overflow to the general simplex", () => {
  const problem = readLp("Minimize\n 1e308 x + 1e308 y + 2 z\nSubject To\n -3 x + 1e-300 y - 1e-300 z <= 1e-300\nEnd");
  expect(solve(problem)).toMatchObject({ status: "optimal", objective: 0 });
  expect(() => solve(problem, { method: "network-simplex" })).toThrow("its costs would overflow");
});

test.each([1e6, 1e9])("a row limit of %d that does not bind leaves the small flows exact", (capacity) => {
  const model = new Model();
  const demands = [0.025, 0.1, 1 / 3].map((amount) => [amount, model.row("demand", [], amount)]);
  const flows = [1, 2].map((cost) => {
    const plant = model.row("capacity", [], { max: capacity });
    return demands.map(([, demand], place) => {
      const flow = model.variable("flow", { cost: place === 1 ? 3 - cost : cost });
      for (const row of [plant, demand]) model.addTerm(row, 1, flow);
      return flow;
    });
  });
  const { method, values, objective } = solve(model, { method: "network-simplex" });
  expect([method, objective]).toEqual(["network-simplex", expect.closeTo(0.125 + 1 / 3, 14)]);
  expect(values[flows[0][0]]).toBeCloseTo(0.025, 14);
});
