import { expect, test } from "vitest";
import { outcomeOf, seeds } from "../lp/testing/problems.js";
import { Model } from "../model/model.js";
import { solve } from "../solve.js";
import { randomProblem } from "../testing/random-problem.js";

const boxed = (problem, far) => ({
  ...problem,
  lower: problem.lower.map((at) => Math.max(at, -far)),
  upper: problem.upper.map((at) => Math.min(at, far)),
});

test.each([1e12, 1e30, 1e300])("a limit of %d in place of none changes no optimum", (far) => {
  // The last three are networks.
  for (const seed of [...seeds(40), 127, 194, 317, 1341, 1791, 2095]) {
    const problem = randomProblem(seed, { size: [6, 15, 30][seed % 3], hostile: 0 });
    const { status, objective } = outcomeOf(solve(problem));
    if (status !== "optimal") continue;
    const expected = { status, objective: expect.closeTo(objective, 6) };
    expect(outcomeOf(solve(boxed(problem, far))), `seed ${seed}`).toEqual(expected);
  }
});

test.each(["auto", "dual"])("a far limit that binds is honoured, also by a warm start, with method %s", (method) => {
  const model = new Model("maximize");
  model.row("budget", [[2, model.variable("x", { cost: 1, max: 1e30 })]], { max: 6e12 });
  const { objective, basis } = solve(model, { method });
  expect(objective).toBe(3e12);
  expect(solve(model, { method, basis })).toMatchObject({ objective, iterations: 0 });
});

test("an objective that only a limit of 1e30 stops is named as the cause of an imprecise answer", () => {
  const model = new Model("maximize");
  const [x, y] = [1, 0].map((cost) => model.variable("", { cost, max: 1e30 }));
  model.addTerm(model.row("apart", [[1, x]], 0.5), -1, y);
  expect(solve(model)).toMatchObject({
    status: "imprecise",
    reason: expect.stringMatching(/a limit of 1e\+20 or more/),
  });
});
