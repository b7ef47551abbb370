import { expect, test, vi } from "vitest";
import { AT_LOWER, BASIC } from "../../../model/basis.js";
import { Model } from "../../../model/model.js";
import { solve } from "../../../solve.js";
import { randomProblem } from "../../../testing/random-problem.js";
import { outcomeOf, seeds } from "../../testing/problems.js";

vi.setConfig({ testTimeout: 120_000 });

function traced(input, options = {}) {
  const steps = [];
  return { solution: solve(input, { ...options, explain: false, onStep: (step) => steps.push(step) }), steps };
}

const story = ({ phase, kind, entering, leaving, values }) =>
  [`phase ${phase}`, kind, entering?.name, leaving?.name, `(${values})`].filter(Boolean).join(" ");

function modelOf(sense, costs, max, rows) {
  const model = new Model(sense);
  const variables = costs.map((cost, at) => model.variable(`x${at + 1}`, { cost, max }));
  for (const [name, coefficients, limit] of rows) {
    const terms = coefficients.map((coefficient, at) => [coefficient, variables[at]]);
    model.row(name, terms, limit);
  }
  return model;
}

const textbook = (difference) =>
  modelOf("maximize", [1, 1], 10, [
    ["sum", [1, 1], { min: 16 }],
    ["difference", [1, -1], { min: difference }],
  ]);

test("the textbook's problem with a single feasible point ends in the first phase", () => {
  const { solution, steps } = traced(textbook(4));
  expect(steps.map(story)).toEqual([
    "phase 1 start (0,0)",
    "phase 1 pivot x1 difference (4,0)",
    "phase 1 pivot x2 x1 (10,6)",
    "phase 2 start (10,6)",
  ]);
  expect(steps.map(({ infeasibility }) => infeasibility)).toEqual([20, 12, 0, 0]);
  expect(solution).toMatchObject({ status: "optimal", objective: 16, method: "primal", iterations: 2 });
});

test("the textbook's wider problem takes a flip and two pivots", () => {
  const { solution, steps } = traced(textbook(-1));
  expect(steps.map(story)).toEqual([
    "phase 1 start (0,0)",
    "phase 1 flip x1 (10,0)",
    "phase 1 pivot x2 sum (10,6)",
    "phase 2 start (10,6)",
    "phase 2 pivot sum x2 (10,10)",
  ]);
  expect(steps.at(-1)).toMatchObject({ direction: 1, stepLength: 4, duals: [0, 0], reducedCosts: [1, 1] });
  expect(solution.objective).toBe(20);
});

test("a caller can give the start", () => {
  const basis = { variables: Uint8Array.of(BASIC, BASIC), rows: Uint8Array.of(AT_LOWER, AT_LOWER) };
  expect(traced(textbook(-1), { basis }).steps.map(story)).toEqual([
    "phase 2 start (7.5,8.5)",
    "phase 2 pivot sum x2 (9,10)",
    "phase 2 pivot difference x1 (10,10)",
  ]);
});

test("Beale's problem cycles under Dantzig's rule until Bland's takes over", () => {
  const beale = modelOf("minimize", [-0.75, 150, -0.02, 6], Infinity, [
    ["a", [0.25, -60, -0.04, 9], { max: 0 }],
    ["b", [0.5, -90, -0.02, 3], { max: 0 }],
    ["c", [0, 0, 1, 0], { max: 1 }],
  ]);
  const { solution, steps } = traced(beale);
  expect(steps[6].basis).toEqual(steps[0].basis);
  expect(solution.objective).toBeCloseTo(-0.05, 12);
});

test("every iteration is reported, none loses ground, and the answer is the usual one", () => {
  for (const seed of seeds(200)) {
    const problem = randomProblem(seed);
    const { solution, steps } = traced(problem);
    const { status, objective } = outcomeOf(solve(problem, { explain: false }));
    expect(outcomeOf(solution), `seed ${seed}`).toEqual({ status, objective: expect.closeTo(objective, 7) });
    expect(steps.filter(({ kind }) => kind !== "start").length, `seed ${seed}`).toBe(solution.iterations);
    const loss = (step) =>
      step.phase === 1 ? step.infeasibility : step.objective * (problem.sense === "minimize" || -1);
    const setbacks = steps.filter((step, at) => step.kind !== "start" && loss(step) > loss(steps[at - 1]) + 1e-9);
    expect(setbacks, `seed ${seed}`).toEqual([]);
  }
});

test("steps that no engine can give are refused", () => {
  expect(() => traced(textbook(4), { method: "dual" })).toThrow(/steps come from the methods/);
  const model = textbook(4);
  model.binary("open");
  expect(() => traced(model)).toThrow(/whole-number/);
});
