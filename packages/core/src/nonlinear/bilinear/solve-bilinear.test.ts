import { expect, test } from "vitest";
import { checkFeasible, hasPlan, Model, solve } from "../../index.js";
import { withFirstFactors } from "../../model/product.js";
import { solveBilinear } from "../../nonlinear.js";
import { objectiveOf } from "../../proof/products.js";
import { forSeeds } from "../../testing/random.js";
import { randomConstraints } from "../testing/problems.js";

/** The largest area within a fence of length 10 on three sides: 2.5 by 5. */
function field(options = {}) {
  const model = new Model("maximize");
  const [depth, width] = ["depth", "width"].map((name) => model.variable(name, { max: 10, ...options }));
  model.row(
    "fence",
    [
      [2, depth],
      [1, width],
    ],
    { max: 10 },
  );
  return [model, [[1, depth, width]]];
}

test("without a gap, the best plan comes with McCormick's bound", () => {
  const { status, objective, bound, duals, nodes } = solveBilinear(...field());
  expect([status, nodes]).toEqual(["feasible", 0]);
  expect([objective, bound, duals[0]]).toEqual([12.5, 100 / 3, 2.5].map((value) => expect.closeTo(value, 7)));
});

test.each([
  [{}, 12.5],
  [{ integer: true }, 12],
])("with a gap, the optimum of %j is proven", (options, best) => {
  const { status, objective, bound } = solveBilinear(...field(options), { gap: 1e-6 });
  expect(status).toBe("optimal");
  expect(objective).toBeCloseTo(best, 7);
  expect(bound - best).toBeLessThan(1.01e-6 * best);
});

test("no plan on a grid beats the bound or the proven optimum", () => {
  forSeeds(40, (random) => {
    const problem = randomConstraints(random, 6, random.pick([0, 0.4]));
    const last = problem.costs.length - 1;
    // With the first two variables held, the rest is linear.
    const products = Array.from({ length: 4 }, () => [
      random.between(-5, 5),
      random.between(0, 1),
      random.between(0, last),
    ]);
    const sign = problem.sense === "minimize" ? 1 : -1;
    const steps = (variable) =>
      Array.from(
        { length: 2 * (problem.upper[variable] - problem.lower[variable]) + 1 },
        (_, step) => problem.lower[variable] + step / 2,
      );
    const grid = steps(0).flatMap((x) =>
      steps(1).map((y) => solve(withFirstFactors(problem, products, [x, y]), { explain: false })),
    );
    const best = Math.min(...grid.filter(hasPlan).map(({ objective }) => sign * objective));

    for (const gap of [undefined, 1e-4]) {
      const { status, values, objective, bound } = solveBilinear(problem, products, { gap });
      const linear = problem.costs.reduce((total, cost, at) => total + cost * values[at], 0);
      expect(checkFeasible(problem, values).valid).toBe(true);
      expect(objective).toBeCloseTo(
        products.reduce((total, [weight, x, y]) => total + weight * values[x] * values[y], linear),
        9,
      );
      expect(sign * bound).toBeLessThan(best + 1e-6);
      if (gap && Math.abs(objective) > 1) expect(status).toBe("optimal");
    }
  });
});

test("with whole numbers, also between fractional bounds, the proven optimum is that of enumeration", () => {
  forSeeds(150, (random) => {
    const whole = randomConstraints(random, 4, 1);
    const widened = (bounds, by) => bounds.map((bound) => bound + by * random.pick([0, 0.3, 0.6]));
    const problem = { ...whole, lower: widened(whole.lower, -1), upper: widened(whole.upper, 1) };
    const anyVariable = () => random.between(0, whole.costs.length - 1);
    const products = Array.from({ length: 5 }, () => [random.between(-5, 5), anyVariable(), anyVariable()]);
    const points = whole.lower.reduce(
      (heads, least, at) =>
        heads.flatMap((head) =>
          Array.from({ length: whole.upper[at] - least + 1 }, (_, step) => [...head, least + step]),
        ),
      [[]],
    );
    const objectives = points
      .filter((point) => checkFeasible(problem, point).valid)
      .map((point) => objectiveOf(withFirstFactors(problem, products, point), point));
    const best = (problem.sense === "minimize" ? Math.min : Math.max)(...objectives);
    expect(solveBilinear(problem, products, { gap: 1e-6 })).toMatchObject({
      status: "optimal",
      objective: expect.closeTo(best, 6),
    });
  });
});

test("cuts that hold the residue of rounding hide no plan", () => {
  const model = new Model("maximize");
  const [a, b, c] = [
    [0, 4, 4],
    [-1, 2, -1],
    [0, 2, 4],
    [-2, 2, -5],
  ].map(([min, max, cost]) => model.variable("x", { min, max, cost, integer: true }));
  model.row(
    "tie",
    [
      [1, a],
      [-2, b],
      [-1, c],
    ],
    1,
  );
  const products = [
    [5, 3, 3],
    [2, 1, 3],
    [2, 2, 0],
    [2, 0, 3],
    [-3, 3, 1],
  ];
  expect(solveBilinear(model, products, { gap: 1e-6 })).toMatchObject({ status: "optimal", objective: 54 });
});

test("a listener can stop the search, and is never told a bound that is not valid", () => {
  const heard = [];
  const result = solveBilinear(...field(), { gap: 0, onProgress: ({ bound }) => heard.push(bound) && "stop" });
  expect(result.status).not.toBe("optimal");
  expect(heard).toHaveLength(1);
  expect(heard[0]).toBeGreaterThanOrEqual(12.5);
});

test("an impossible problem comes with its conflict, and an unbounded one with its ray", () => {
  expect(solveBilinear(...field({ min: 4 })).conflict.members).toHaveLength(3);
  const [model, products] = field();
  model.variable("rent", { cost: 1 });
  expect(solveBilinear(model, products).growing).toMatchObject([{ label: "rent" }]);
});

test("bad input is refused", () => {
  const [model, products] = field();
  expect(() => solveBilinear(...field({ max: Infinity }))).toThrow(
    '"depth" stands in a product, so it needs finite bounds',
  );
  expect(() =>
    solveBilinear(model, [
      [NaN, 0, 1],
      [1, 0, 2],
    ]),
  ).toThrow(/Product 1 must be.*\nProduct 2 uses variable 2/);
  expect(() => solveBilinear(model, products, { start: [NaN, 0] })).toThrow("start must hold finite numbers");
  expect(() => solveBilinear(model, products, { gap: -1 })).toThrow("gap must be 0 or more");
});
