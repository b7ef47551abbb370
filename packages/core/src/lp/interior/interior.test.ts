import { afterEach, expect, test, vi } from "vitest";
import { BASIC } from "../../model/basis.js";
import { Model } from "../../model/model.js";
import { solve } from "../../solve.js";
import { randomOf } from "../../testing/random.js";
import { disguised, generalProblem, outcomeOf, seeds } from "../testing/problems.js";

vi.setConfig({ testTimeout: 120_000 });
afterEach(() => vi.unstubAllGlobals());

const interior = { method: "interior-point", presolve: false };

function expectSameOptimum(problem, label) {
  const solution = solve(problem, interior);
  const { objective } = solve(problem, { method: "dual" });
  expect(solution, label).toMatchObject({ status: "optimal", method: "interior-point" });
  expect(Math.abs(solution.objective - objective), label).toBeLessThan(1e-7 * (1 + Math.abs(objective)));
  return solution;
}

/** The relaxation of a quadratic assignment: very degenerate, with dependent rows and dense factors. */
function assignmentRelaxation(size) {
  const random = randomOf(size);
  const model = new Model();
  const places = [...Array(size).keys()];
  const at = places.map((item) => places.map((place) => model.variable(`x${item}.${place}`)));
  const pairs = new Map();
  const pair = (one, other) => {
    const name = `y${Math.min(one, other)}.${Math.max(one, other)}`;
    if (!pairs.has(name)) pairs.set(name, model.variable(name, { cost: Math.floor(9 * random()) }));
    return pairs.get(name);
  };
  const lines = [...at, ...places.map((place) => at.map((line) => line[place]))];
  for (const line of lines) {
    model.row(
      "once",
      line.map((variable) => [1, variable]),
      1,
    );
    for (const given of at.flat().filter((variable) => !line.includes(variable))) {
      const others = line.filter((other) => !lines.some((shared) => shared.includes(other) && shared.includes(given)));
      model.row("with", [[-1, given], ...others.map((other) => [1, pair(given, other)])], 0);
    }
  }
  return model.compile();
}

test("crossover ends at the optimal vertex, from which a solve takes no iteration", () => {
  for (const seed of seeds(30)) {
    const problem = generalProblem(seed, 30, 45);
    const { basis } = expectSameOptimum(problem, `seed ${seed}`);
    expect([...basis.variables, ...basis.rows].filter((side) => side === BASIC)).toHaveLength(30);
    expect(solve(problem, { basis }).iterations).toBe(0);
  }
});

test("repeated rows and odd units do no harm", () => {
  for (const seed of seeds(20)) expectSameOptimum(disguised(generalProblem(seed, 24, 36), seed), `seed ${seed}`);
});

test("free variables and columns that meet every row: a fit of least absolute errors", () => {
  const random = randomOf(1);
  const model = new Model();
  const weights = seeds(5).map((at) => model.variable(`w${at}`, { min: -Infinity }));
  for (const point of seeds(300)) {
    const errors = [1, -1].map((sign) => [sign, model.variable(`e${point}.${sign}`, { cost: 1 })]);
    model.row(`p${point}`, [...weights.map((weight) => [random() - 0.5, weight]), ...errors], 10 * random());
  }
  expectSameOptimum(model.compile(), "fit");
});

test("where there is no optimum, the answer carries its proof", () => {
  const statuses = new Set();
  for (const seed of seeds(30)) {
    const whole = generalProblem(seed, 8, 12);
    const problem =
      seed % 2 === 0
        ? { ...whole, upper: whole.upper.map(() => Infinity), lower: whole.lower.map(() => -Infinity) }
        : { ...whole, upper: whole.upper.map(() => 0.5) };
    const { status } = solve(problem, { ...interior, explain: false });
    expect(status, `seed ${seed}`).toBe(outcomeOf(solve(problem, { method: "dual", explain: false })).status);
    statuses.add(status);
  }
  expect([...statuses]).toEqual(expect.arrayContaining(["infeasible", "unbounded"]));
});

test("auto changes method where the simplex is losing, and takes the same path every time", () => {
  const problem = assignmentRelaxation(7);
  const first = solve(problem);
  expect(first).toMatchObject({ status: "optimal", method: "interior-point" });
  expect(solve(problem)).toEqual(first);
});

test("a small problem never touches WebAssembly", () => {
  const touched = vi.fn();
  vi.stubGlobal("WebAssembly", new Proxy({}, { get: touched }));
  expect(solve(generalProblem(1, 30, 45))).toMatchObject({ status: "optimal", method: "dual" });
  expect(touched).not.toHaveBeenCalled();
});

test("without WebAssembly the answer is the same to the last bit", () => {
  const problems = [assignmentRelaxation(6), generalProblem(2, 150, 200)];
  const Instance = vi.spyOn(WebAssembly, "Instance");
  const fast = problems.map((problem) => solve(problem, interior));
  expect(Instance.mock.results.map(({ type }) => type)).toEqual(["return", "return"]);
  Instance.mockRestore();
  vi.stubGlobal("WebAssembly", undefined);
  expect(problems.map((problem) => solve(problem, interior))).toEqual(fast);
});

test("a stop is obeyed wherever it comes", () => {
  const problem = assignmentRelaxation(4);
  let polls = 0;
  solve(problem, { ...interior, shouldStop: () => ++polls < 0 });
  for (let last = 0; last < polls - 5; last += 3) {
    let left = last;
    expect(["stopped", "feasible", "optimal"]).toContain(
      solve(problem, { ...interior, shouldStop: () => left-- <= 0 }).status,
    );
    expect(left).toBe(-1);
  }
});
