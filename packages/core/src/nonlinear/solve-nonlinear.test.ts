import { describe, expect, test } from "vitest";
import { InputError, Model, solve } from "../index.js";
import { solveNonlinear } from "../nonlinear.js";
import { forSeeds } from "../testing/random.js";
import { randomConstraints } from "./testing/problems.js";

const power = (variable, weight, exponent, centre = 0) => ({
  variables: [variable],
  value: ([x]) => weight * (x - centre) ** exponent,
  gradient([x], gradient) {
    gradient[0] = weight * exponent * (x - centre) ** (exponent - 1);
  },
  hessian([x], hessian) {
    hessian[0] = weight * exponent * (exponent - 1) * (x - centre) ** (exponent - 2);
  },
});
const withoutHessian = (element) => ({ ...element, hessian: undefined });
const closeTo = (numbers, digits = 6) => numbers.map((number) => expect.closeTo(number, digits));
const sumOf = (variables) => variables.map((variable) => [1, variable]);

describe.each([
  ["given", (element) => element],
  ["estimated", withoutHessian],
])("with the Hessian %s", (_, form) => {
  test("current divides in a Wheatstone bridge by Kirchhoff's laws, and the duals are the voltages", () => {
    const model = new Model();
    const nodes = [21, 0, 0].map((supply) => model.row("node", [], supply));
    const wires = [
      [0, 1, 1],
      [0, 2, 2],
      [1, 2, 1],
      [1, 3, 2],
      [2, 3, 1],
    ];
    const elements = wires.map(([from, to, ohms]) => {
      const current = model.variable("current", { min: -Infinity });
      model.addTerm(nodes[from], 1, current);
      if (to < 3) model.addTerm(nodes[to], -1, current);
      return form(power(current, ohms / 2, 2));
    });
    const { status, values, duals, residual } = solveNonlinear(model, elements);
    expect(status).toBe("stationary");
    expect([...values]).toEqual(closeTo([12.6, 8.4, 4.2, 8.4, 12.6]));
    expect([...duals]).toEqual(closeTo([29.4, 16.8, 12.6]));
    expect(residual).toBeLessThan(1e-8);
  });

  test("the most entropy is uniform but for a cap", () => {
    const model = new Model("maximize");
    const shares = [0.1, 1, 1, 1].map((max) => model.variable("share", { min: 1e-12, max }));
    model.row("all", sumOf(shares), 1);
    const entropy = (share) => ({
      variables: [share],
      value: ([p]) => -p * Math.log(p),
      gradient: ([p], gradient) => gradient.fill(-Math.log(p) - 1),
      hessian: ([p], hessian) => hessian.fill(-1 / p),
    });
    const { values, reducedCosts } = solveNonlinear(model, shares.map(entropy).map(form));
    expect([...values]).toEqual(closeTo([0.1, 0.3, 0.3, 0.3]));
    expect(reducedCosts[0]).toBeCloseTo(Math.log(3), 6);
  });

  test("Rosenbrock's valley is followed to its end in few steps", () => {
    const model = new Model();
    const variables = ["x", "y"].map((name) => model.variable(name, { min: -Infinity }));
    const valley = {
      variables,
      value: ([x, y]) => 100 * (y - x * x) ** 2 + (1 - x) ** 2,
      gradient: ([x, y], gradient) => gradient.set([-400 * x * (y - x * x) - 2 * (1 - x), 200 * (y - x * x)]),
      hessian: ([x, y], hessian) => hessian.set([1200 * x * x - 400 * y + 2, -400 * x, -400 * x, 200]),
    };
    const { status, values, iterations } = solveNonlinear(model, [form(valley)], { start: [-1.2, 1] });
    expect([status, ...values]).toEqual(["stationary", ...closeTo([1, 1])]);
    expect(iterations).toBeLessThan(100);
  });

  test("a convex optimum over any linear constraints is the optimum of its own tangent", () => {
    forSeeds(80, (random) => {
      const problem = randomConstraints(random, 12);
      const bent = [...problem.costs.keys()].filter(() => random.chance(0.8));
      const sign = problem.sense === "minimize" ? 1 : -1;
      const elements = bent.map((at) =>
        power(at, sign * random.pick([0.01, 1, 30]), random.pick([2, 4]), random.between(-2, 4)),
      );
      const found = solveNonlinear(problem, elements.map(form));
      expect(found.status).toBe("stationary");
      const costs = problem.costs.slice();
      for (const {
        variables: [at],
        gradient,
      } of elements) {
        const slope = [0];
        gradient([found.values[at]], slope);
        costs[at] += slope[0];
      }
      const reached = costs.reduce((total, cost, at) => total + cost * found.values[at], 0);
      const scale = Math.max(1, ...costs.map(Math.abs));
      expect(Math.abs(solve({ ...problem, costs }).objective - reached) / scale).toBeLessThan(1e-6);
    });
  });
});

test("a thousand variables between their bounds take few steps", () => {
  const model = new Model();
  const loads = Array.from({ length: 1000 }, () => model.variable("load"));
  model.row("demand", sumOf(loads), 1500);
  const { values, iterations } = solveNonlinear(
    model,
    loads.map((load) => power(load, 1 + (load % 2), 2)),
  );
  expect([...values]).toEqual(
    closeTo(
      loads.map((load) => 2 - (load % 2)),
      5,
    ),
  );
  expect(iterations).toBeLessThan(50);
});

describe("other endings", () => {
  const line = (options, sense) => {
    const model = new Model(sense);
    model.row("floor", [[1, model.variable("x", options)]], { min: 1 });
    return model;
  };

  test("an impossible problem comes with its conflict", () => {
    expect(solveNonlinear(line({ max: 0.5 }), [power(0, 1, 2)]).conflict.members).toHaveLength(2);
  });

  test("an objective without a top diverges", () => {
    expect(solveNonlinear(line({}, "maximize"), [power(0, 1, 2)]).status).toBe("diverged");
  });

  test("a limit leaves a feasible point and its residual", () => {
    const { status, values, residual } = solveNonlinear(line(), [power(0, 1, 4, 9)], { iterationLimit: 1 });
    expect([status, values[0] >= 1, residual > 0.1]).toEqual(["feasible", true, true]);
  });

  test("a wrong gradient is not taken for an optimum", () => {
    const wrong = { ...power(0, 1, 2), gradient: (_, gradient) => gradient.fill(-1) };
    expect(solveNonlinear(line(), [wrong])).toMatchObject({
      status: "imprecise",
      reason: expect.stringMatching(/checkDerivatives/),
    });
  });

  test.each([
    [line(), [power(7, 1, 2)], {}, "uses variable 7"],
    [line(), [{ name: "cost", variables: [0] }], {}, 'Element "cost" needs a value function'],
    [line(), [power(0, 1, 0.5, 5)], {}, "no finite value or gradient at x = 1"],
    [line({ integer: true }), [], {}, "whole-number"],
    [line(), [], { tolerance: 0 }, "tolerance"],
    [line(), [], { start: [1, 2] }, "start has 2 values"],
  ])("bad input %# is refused", (model, elements, options, message) => {
    expect(() => solveNonlinear(model, elements, options)).toThrow(InputError);
    expect(() => solveNonlinear(model, elements, options)).toThrow(message);
  });
});
