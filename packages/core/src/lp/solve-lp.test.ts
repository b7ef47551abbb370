import loadHighs from "highs";
import { describe, expect, test, vi } from "vitest";
import { judge } from "../driver/judge.js";
import { solvePresolved } from "../driver/presolved.js";
import { writeLp } from "../formats/index.js";
import { Deadline } from "../model/deadline.js";
import { Model } from "../model/model.js";
import { randomOf } from "../testing/random.js";
import { randomProblem } from "../testing/random-problem.js";
import { solveLp } from "./solve-lp.js";
import { disguised, generalProblem, outcomeOf, seeds } from "./testing/problems.js";

vi.setConfig({ testTimeout: 120_000 });

const highs = await loadHighs();

/** The first answer, checked, with no careful second run to hide a fault. */
function solved(problem, { method = "auto", ...settings } = {}) {
  const all = { deadline: new Deadline(), gap: 0, careful: false, presolve: true, ...settings };
  return judge(
    problem,
    solvePresolved(problem, all, (reduced, given) => solveLp(reduced, given, method)),
  );
}

function expectSame(solution, reference, seed) {
  const { status, objective } = outcomeOf(reference);
  expect(["optimal", "infeasible", "unbounded"], `seed ${seed}`).toContain(status);
  expect(outcomeOf(solution), `seed ${seed}`).toEqual({ status, objective: expect.closeTo(objective, 6) });
}

const anyProblem = (seed) =>
  seed % 5 === 0 ? generalProblem(seed, 30, 45) : randomProblem(seed, { size: [4, 10, 25][seed % 3] });

test("random and degenerate problems have the optimum that HiGHS finds", () => {
  for (const seed of seeds(120)) {
    const problem = anyProblem(seed);
    const theirs = highs.solve(writeLp(problem), { presolve: "off" });
    const ours = solved(problem);
    expect(ours.status === "optimal", `seed ${seed}: ${theirs.Status}`).toBe(theirs.Status === "Optimal");
    if (ours.status === "optimal") expect(ours.objective, `seed ${seed}`).toBeCloseTo(theirs.ObjectiveValue, 5);
  }
});

test("both methods agree, with presolve and without, and prove each kind of answer", () => {
  const statuses = new Set();
  for (const seed of seeds(250)) {
    const problem = anyProblem(seed);
    const reference = solved(problem);
    statuses.add(reference.status);
    expectSame(solved(problem, { method: "primal" }), reference, seed);
    for (const method of ["primal", "dual"]) expectSame(solved(problem, { method, presolve: false }), reference, seed);
  }
  expect([...statuses].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
});

test("permuting, scaling and duplicating rows keeps the optimum", () => {
  for (const seed of seeds(200)) {
    const problem = anyProblem(seed);
    expectSame(solved(disguised(problem, seed), { presolve: seed % 2 === 0 }), solved(problem), seed);
  }
});

test("a problem that takes several factorizations is solved by both methods", () => {
  const problem = generalProblem(1, 300, 450);
  const dual = solved(problem, { presolve: false });
  expect(dual.iterations).toBeGreaterThan(200);
  expectSame(solved(problem, { method: "primal", presolve: false }), dual, 1);
});

describe("a warm start", () => {
  const nudged = (numbers, random, size) => numbers.map((number) => number + (random() < 0.2 ? size * random() : 0));
  const changes = {
    costs: (problem, random) => ({ costs: nudged(problem.costs, random, -2) }),
    bounds: (problem, random) => ({
      lower: nudged(problem.lower, random, -1),
      upper: nudged(problem.upper, random, 1).map((upper, at) => (at === 0 ? Infinity : upper)),
    }),
    "right-hand sides": ({ rowLower, rowUpper }, random) => {
      const shift = nudged(new Float64Array(rowLower.length), random, 2);
      const shifted = (limits) => limits.map((limit, row) => limit + shift[row]);
      return { rowLower: shifted(rowLower), rowUpper: shifted(rowUpper) };
    },
  };

  test("takes no iteration on an unchanged problem", () => {
    for (const seed of seeds(200)) {
      const problem = anyProblem(seed);
      const { basis } = solved(problem);
      if (basis) expect(solved(problem, { basis }), `seed ${seed}`).toMatchObject({ status: "optimal", iterations: 0 });
    }
  });

  test.each(Object.keys(changes))("reaches the cold answer in fewer iterations after a change of %s", (kind) => {
    const iterations = { warm: 0, cold: 0 };
    for (const seed of seeds(100)) {
      const problem = anyProblem(seed);
      const { basis } = solved(problem);
      if (!basis) continue;
      const changed = { ...problem, ...changes[kind](problem, randomOf(seed)) };
      const [warm, cold] = [solved(changed, { basis }), solved(changed, { presolve: false })];
      expectSame(warm, cold, seed);
      iterations.warm += warm.iterations;
      iterations.cold += cold.iterations;
    }
    expect(iterations.warm).toBeLessThan(iterations.cold / 2);
  });

  test("goes on after rows and variables are appended", () => {
    const model = new Model("maximize");
    const [x, y] = [3, 2].map((cost) => model.variable("", { cost, max: 3 }));
    const total = model.row("total", [], { max: 4 });
    for (const variable of [x, y]) model.addTerm(total, 1, variable);
    const { basis } = solved(model.compile());
    model.row("less x", [[1, x]], { max: 2 });
    const cut = solved(model.compile(), { basis });
    expect(cut).toMatchObject({ objective: 10, method: "dual", iterations: 1 });
    model.addTerm(total, 1, model.variable("z", { cost: 2.5 }));
    expect(solved(model.compile(), { basis: cut.basis })).toMatchObject({ objective: 11, method: "primal" });
  });

  test("mends a basis that is nonsense", () => {
    for (const seed of seeds(150)) {
      const problem = anyProblem(seed);
      const random = randomOf(seed);
      const sides = (numbers) => Uint8Array.from(numbers, () => (random() < (seed % 4) / 3 ? 0 : 6 * random()));
      const basis = { variables: sides(problem.costs), rows: sides(problem.rowLower) };
      expectSame(solved(problem, { basis, method: seed % 2 ? "primal" : "auto" }), solved(problem), seed);
    }
  });
});

describe.each([
  { method: "dual", presolve: true },
  { method: "dual", presolve: false },
  { method: "primal", presolve: false },
])("$method, presolve $presolve", (settings) => {
  test("solves an empty problem, empty rows and free variables", () => {
    const model = new Model();
    model.addOffset(2);
    expect(solved(model.compile(), settings)).toMatchObject({ status: "optimal", objective: 2 });
    model.row("empty", [], { max: 1 });
    model.variable("idle", { min: -Infinity });
    model.row("floor", [[2, model.variable("free", { min: -Infinity, cost: 1 })]], { min: -6 });
    expect(solved(model.compile(), settings)).toMatchObject({ status: "optimal", objective: -1 });
  });

  test("calls a problem infeasible although it has a ray", () => {
    const model = new Model("maximize");
    model.variable("endless", { cost: 1 });
    model.row("impossible", [[1, model.variable("x", { max: 1 })]], { min: 2 });
    expect(solved(model.compile(), settings).status).toBe("infeasible");
  });

  test("does not overlook a gain that is tiny beside the other costs", () => {
    const model = new Model();
    const [x, y] = [1, -2e-8].map((cost) => model.variable("", { cost }));
    model.row("floor", [[1, x]], { min: 1 });
    model.row("ceiling", [[1, y]], { max: 1e6 });
    expect(solved(model.compile(), settings).objective).toBeCloseTo(0.98, 12);
  });

  test("stops when there is no time", () => {
    expect(solved(generalProblem(1, 30, 45), { ...settings, deadline: new Deadline(0) }).status).toBe("stopped");
  });
});
