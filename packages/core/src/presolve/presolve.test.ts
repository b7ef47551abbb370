import { expect, test } from "vitest";
import { solveChecked } from "../driver/checked.js";
import { LpEngine } from "../lp/simplex/engine.js";
import { AT_LOWER, AT_UPPER, BASIC } from "../model/basis.js";
import { Deadline } from "../model/deadline.js";
import { senseSign } from "../model/problem.js";
import { checkFeasible } from "../proof/feasible.js";
import { checkOptimum } from "../proof/optimum.js";
import { objectiveOf, rowProduct } from "../proof/products.js";
import { CAMPAIGN } from "../testing/random.js";
import { randomProblem } from "../testing/random-problem.js";
import { presolve } from "./presolve.js";

const deadline = new Deadline();
const plainly = (problem) => solveChecked(problem, { presolve: false, method: "dual" });

test("presolve on equals presolve off, and the restored basis is optimal with no iteration", () => {
  const seen = new Set();
  for (let seed = 1; seed <= 600 * CAMPAIGN; seed++) {
    const problem = randomProblem(seed, { size: 3 + (seed % 13) });
    const expected = plainly(problem);
    const result = presolve(problem, { deadline });
    const where = `seed ${seed}`;
    seen.add(result.status);
    if (result.status === "infeasible") expect(expected.status, where).toBe("infeasible");
    if (result.status === "unbounded") expect(["infeasible", "unbounded"], where).toContain(expected.status);
    if (result.status !== "reduced") continue;

    const small = plainly(result.problem);
    expect(small.status, where).toBe(expected.status);
    if (small.status !== "optimal") continue;
    const restored = result.restore(small);
    expect(checkOptimum(problem, restored), where).toEqual({ valid: true });
    expect(small.objective, where).toBeCloseTo(expected.objective, 6);
    expect(objectiveOf(problem, result.restoreValues(small.values)), where).toBeCloseTo(expected.objective, 6);
    expect(misplaced(problem, restored), where).toEqual([]);

    const engine = new LpEngine(problem);
    engine.setBasis(restored.basis);
    expect([engine.solve({ deadline }), engine.iterations], where).toEqual(["optimal", 0]);
  }
  expect([...seen]).toEqual(expect.arrayContaining(["reduced", "infeasible", "unbounded"]));
});

/** The variables and rows that are not where the basis says, and "count" if it has too many or too few members. */
function misplaced(problem, { values, basis }) {
  const statuses = [...basis.variables, ...basis.rows];
  const levels = [...values, ...rowProduct(problem, values).sum];
  const lower = [...problem.lower, ...problem.rowLower];
  const upper = [...problem.upper, ...problem.rowUpper];
  const place = (at) => (statuses[at] === AT_LOWER ? lower[at] : statuses[at] === AT_UPPER ? upper[at] : 0);
  const wrong = [...statuses.keys()].filter(
    (at) => statuses[at] !== BASIC && !(Math.abs(levels[at] - place(at)) < 1e-7),
  );
  return statuses.filter((status) => status === BASIC).length === basis.rows.length ? wrong : ["count"];
}

test("with integers kept, the optimum stays and every restored plan is whole and feasible", () => {
  for (let seed = 1; seed <= 300 * CAMPAIGN; seed++) {
    const problem = randomProblem(seed, { size: 2 + (seed % 5), integers: seed % 3 === 0 ? 1 : 0.5, hostile: 0.1 });
    const expected = byEnumeration(problem);
    const result = presolve(problem, { deadline, keepIntegers: true });
    const where = `seed ${seed}`;
    if (result.status === "infeasible") expect(expected.status, where).toBe("infeasible");
    if (result.status === "unbounded") expect(["infeasible", "unbounded"], where).toContain(expected.status);
    if (result.status !== "reduced") continue;

    const small = byEnumeration(result.problem);
    expect(small.status, where).toBe(expected.status);
    if (small.status !== "optimal") continue;
    const values = result.restoreValues(small.values);
    expect(checkFeasible(problem, values), where).toEqual({ valid: true });
    expect(objectiveOf(problem, values), where).toBeCloseTo(expected.objective, 6);
    expect(small.objective, where).toBeCloseTo(expected.objective, 6);
  }
});

/** Splits on a fractional variable until none is left. */
function byEnumeration(problem) {
  const relaxed = plainly({ ...problem, integer: undefined });
  if (relaxed.status === "infeasible") return relaxed;
  const at = relaxed.values.findIndex(
    (value, at) => problem.integer?.[at] && Math.abs(value - Math.round(value)) > 1e-9,
  );
  if (at < 0) return relaxed;
  const down = Math.floor(relaxed.values[at]);
  const branches = [
    { ...problem, upper: problem.upper.with(at, down) },
    { ...problem, lower: problem.lower.with(at, down + 1) },
  ];
  const worth = ({ status, objective }) =>
    status === "optimal" ? senseSign(problem) * objective : status === "unbounded" ? -Infinity : Infinity;
  return branches
    .map((branch) => (branch.lower[at] > branch.upper[at] ? { status: "infeasible" } : byEnumeration(branch)))
    .reduce((best, next) => (worth(next) < worth(best) ? next : best));
}
