import { expect, test, vi } from "vitest";
import { generalProblem, seeds } from "../lp/testing/problems.js";
import { Model } from "../model/model.js";
import { solve } from "../solve.js";
import { randomProblem } from "../testing/random-problem.js";
import { rangesOf } from "./ranging.js";

vi.setConfig({ testTimeout: 120_000 });

function workshop(sense) {
  const model = new Model(sense);
  const sign = sense === "maximize" ? 1 : -1;
  const [doors, windows] = [3, 5].map((profit) => model.variable("", { cost: sign * profit }));
  model.row("frames", [[1, doors]], { max: 4 });
  model.row("glass", [[2, windows]], { max: 12 });
  model.addTerm(model.row("assembly", [[3, doors]], { max: 18 }), 2, windows);
  return model;
}

const ends = (ranges) => ranges.map(({ min, max }) => [min, max].map((end) => +end.toFixed(9) + 0).join(" to "));

test("both senses give the ranges that are found by hand", () => {
  const [most, least] = ["maximize", "minimize"].map((sense) => rangesOf(workshop(sense), solve(workshop(sense))));
  expect(ends(most.costs)).toEqual(["0 to 7.5", "2 to Infinity"]);
  expect(ends(least.costs)).toEqual(["-7.5 to 0", "-Infinity to -2"]);
  for (const { rightHandSides } of [most, least])
    expect(ends(rightHandSides)).toEqual(["2 to Infinity", "6 to 18", "12 to 24"]);
});

test("a solution without a basis has the same ranges", () => {
  for (const seed of seeds(10)) {
    const problem = generalProblem(seed, 6, 9);
    const solution = solve(problem);
    const [given, found] = [solution, { ...solution, basis: undefined }].map((plan) => rangesOf(problem, plan));
    expect(ends(found.costs), `seed ${seed}`).toEqual(ends(given.costs));
    expect(ends(found.rightHandSides), `seed ${seed}`).toEqual(ends(given.rightHandSides));
  }
});

test("the network simplex's solution has the ranges of the simplex's", () => {
  const model = new Model();
  const demand = model.row("demand", [], 10);
  for (const [at, cost] of [2, 3, 7].entries()) {
    const lane = model.variable(`lane ${at}`, { cost });
    model.row(`plant ${at}`, [[1, lane]], { max: 6 });
    model.addTerm(demand, 1, lane);
  }
  for (const method of ["network-simplex", "dual"]) {
    const { costs, rightHandSides } = rangesOf(model, solve(model, { method }));
    expect(ends(costs)).toEqual(["-Infinity to 3", "2 to 7", "3 to Infinity"]);
    expect(ends(rightHandSides)).toEqual(["6 to 12", "4 to 10", "4 to Infinity", "0 to Infinity"]);
  }
});

/** For each end of each range: how far a new solve is from what the old prices predict, just inside and just outside. */
function surprises(problem) {
  const solution = solve(problem, { explain: false });
  if (solution.status !== "optimal") return [];
  const { costs, rightHandSides } = rangesOf(problem, solution);
  const probe = ({ value, min, max }, rate, changed) =>
    [min, max].map((end, side) => {
      const surpriseAt = (number) => {
        const { objective = Infinity } = solve({ ...problem, ...changed(number) }, { explain: false });
        return Math.abs(objective - solution.objective - rate * (number - value));
      };
      const way = 2 * side - 1;
      if (!Number.isFinite(end)) return { inside: surpriseAt(value + 100 * way), outside: Infinity };
      const beyond = end + 0.01 * way * (1 + Math.abs(end));
      return { inside: surpriseAt(value + 0.999 * (end - value)), outside: surpriseAt(beyond) };
    });
  const withLimit = (row, value) => (number) => {
    const [rowLower, rowUpper] = [problem.rowLower, problem.rowUpper].map((limits) =>
      limits[row] === value ? limits.with(row, number) : limits,
    );
    // Limits that cross are bad input, and stand here for a problem with no solution.
    return rowLower[row] > rowUpper[row] ? { offset: 1e9 } : { rowLower, rowUpper };
  };
  return [
    ...costs.flatMap((range, at) =>
      probe(range, solution.values[at], (cost) => ({ costs: problem.costs.with(at, cost) })),
    ),
    ...rightHandSides.flatMap((range, row) =>
      Number.isFinite(range.value) ? probe(range, solution.duals[row], withLimit(row, range.value)) : [],
    ),
  ];
}

test("without ties, prices hold just inside a range and fail just outside", () => {
  for (const seed of seeds(16)) {
    const found = surprises(generalProblem(seed, 5, 7));
    expect(Math.max(...found.map(({ inside }) => inside)), `seed ${seed}`).toBeLessThan(1e-7);
    expect(Math.min(...found.map(({ outside }) => outside)), `seed ${seed}`).toBeGreaterThan(1e-9);
  }
});

test("at a degenerate optimum, prices hold inside a range", () => {
  for (const seed of seeds(40)) {
    const found = surprises(randomProblem(seed, { size: 6 }));
    expect(Math.max(0, ...found.map(({ inside }) => inside)), `seed ${seed}`).toBeLessThan(1e-7);
  }
});

test("without time, each range is its value alone", () => {
  const model = workshop("maximize");
  expect(ends(rangesOf(model, solve(model), { timeLimitMs: 0 }).costs)).toEqual(["3 to 3", "5 to 5"]);
});

test("what has no ranges is refused with the reason", () => {
  const model = workshop("maximize");
  const solution = solve(model);
  expect(() => rangesOf(workshop("minimize"), solution)).toThrow(/not an optimum of this problem/);
  expect(() => rangesOf(model, { status: "infeasible" })).toThrow(/need an optimal solution, not "infeasible"/);
  expect(() => rangesOf(model, solution, { timeLimitMs: -1 })).toThrow(/timeLimitMs/);
  model.binary("open");
  expect(() => rangesOf(model, solution)).toThrow(/linear problems/);
});
