import { expect, test, vi } from "vitest";
import { transpose } from "../../linalg/matrix.js";
import { BASIC } from "../../model/basis.js";
import { Deadline } from "../../model/deadline.js";
import { senseSign } from "../../model/problem.js";
import { checkInfeasible } from "../../proof/infeasible.js";
import { checkOptimum } from "../../proof/optimum.js";
import { columnProduct } from "../../proof/products.js";
import { randomOf } from "../../testing/random.js";
import { generalProblem, seeds } from "../testing/problems.js";
import { pointOf } from "./claim.js";
import { LpEngine } from "./engine.js";

vi.setConfig({ testTimeout: 120_000 });

const limits = { deadline: new Deadline() };

function solvedEngine(seed) {
  const problem = generalProblem(seed, 24, 36);
  const engine = new LpEngine(problem);
  expect(engine.solve(limits)).toBe("optimal");
  return { problem, engine };
}

function expectProof(problem, engine, seed) {
  const verdict =
    engine.solve(limits) === "optimal"
      ? checkOptimum(problem, pointOf(engine, senseSign(problem)))
      : checkInfeasible(problem, engine.farkas());
  expect(verdict, `seed ${seed}`).toEqual({ valid: true });
}

test("each answer along a dive of changed bounds is proven", () => {
  for (const seed of seeds(20)) {
    const { problem, engine } = solvedEngine(seed);
    const random = randomOf(seed);
    const [lower, upper] = [problem.lower.slice(), problem.upper.slice()];
    for (let step = 0; step < 30; step++) {
      const variable = Math.floor(random() * 12);
      lower[variable] = step % 2 ? problem.lower[variable] : problem.upper[variable] * random();
      upper[variable] = step % 2 ? problem.upper[variable] : lower[variable];
      engine.setBounds(variable, lower[variable], upper[variable]);
      expectProof({ ...problem, lower, upper }, engine, seed);
    }
  }
});

test("a saved vertex comes back after trials, with nothing left to do", () => {
  for (const seed of seeds(10)) {
    const { problem, engine } = solvedEngine(seed);
    engine.save();
    const values = engine.values();
    for (let variable = 0; variable < 12; variable++) {
      engine.setBounds(variable, 0, 0);
      engine.solve({ ...limits, iterations: 3 });
      engine.restore();
    }
    const { iterations } = engine;
    expect(engine.values(), `seed ${seed}`).toEqual(values);
    expectProof(problem, engine, seed);
    expect(engine.iterations, `seed ${seed}`).toBe(iterations);
  }
});

test("rows that are removed and added again lead back to the optimum", () => {
  for (const seed of seeds(10)) {
    const { problem, engine } = solvedEngine(seed);
    const { start, index, value } = transpose(problem.matrix);
    const lastRows = [18, 19, 20, 21, 22, 23].map((row) => ({
      index: index.subarray(start[row], start[row + 1]),
      value: value.subarray(start[row], start[row + 1]),
      lower: problem.rowLower[row],
      upper: problem.rowUpper[row],
    }));
    engine.replaceRows(new Uint8Array(24).fill(1, 18), []);
    expect(engine.solve(limits), `seed ${seed}`).toBe("optimal");
    engine.addRows(lastRows);
    expectProof(problem, engine, seed);
  }
});

test("a cutoff ends the solve only if the optimum lies above it", () => {
  for (const seed of seeds(10)) {
    const { problem, engine } = solvedEngine(seed);
    const optimum = engine.objective();
    expect(new LpEngine(problem).solve({ ...limits, cutoff: optimum + 1e-6 }), `seed ${seed}`).toBe("optimal");
    expect(new LpEngine(problem).solve({ ...limits, cutoff: optimum - 50 }), `seed ${seed}`).toBe("cutoff");
  }
});

test("a row of the inverse isolates its basic variable", () => {
  const { problem, engine } = solvedEngine(1);
  for (let position = 0; position < engine.rows; position++) {
    const multipliers = engine.inverseRow(position).value;
    const tableau = [...columnProduct(problem, multipliers).sum, ...multipliers.map((multiplier) => -multiplier)];
    for (const [column, entry] of tableau.entries())
      if (engine.status(column) === BASIC) expect(entry).toBeCloseTo(+(column === engine.basicAt(position)), 9);
  }
});

test("new costs are taken up from the present basis", () => {
  for (const seed of seeds(20)) {
    const { problem, engine } = solvedEngine(seed);
    const costs = problem.costs.map((cost, variable) =>
      Number.isFinite(problem.upper[variable] - problem.lower[variable]) ? 3 - cost : cost,
    );
    for (const [variable, cost] of costs.entries()) engine.setCost(variable, senseSign(problem) * cost);
    expectProof({ ...problem, costs }, engine, seed);
    expect(engine.method).toBe("primal");
  }
});

test("costs are perturbed from the start unless there are none, when any feasible vertex will do", () => {
  const isPerturbed = (problem) => {
    const engine = new LpEngine(problem);
    const altered = vi.spyOn(engine.state, "markCostsAltered");
    expect(engine.solve(limits)).toBe("optimal");
    return altered.mock.calls.length > 0;
  };
  const problem = generalProblem(1, 60, 180);
  expect(isPerturbed(problem)).toBe(true);
  expect(isPerturbed({ ...problem, costs: problem.costs.map(() => 0) })).toBe(false);
});
