import { expect, test } from "vitest";
import { Entries } from "../linalg/matrix.js";
import { disguised, generalProblem, seeds } from "../lp/testing/problems.js";
import { Model } from "../model/model.js";
import { senseSign } from "../model/problem.js";
import { solve } from "../solve.js";
import { randomOf } from "../testing/random.js";

const FREE = { min: -Infinity };

/** A model of x and y whose objective has the terms xx·x² + xy·x·y + yy·y². */
function modelOf([xx, xy, yy], xOptions = {}, yOptions = {}, sense = "minimize") {
  const model = new Model(sense);
  const [x, y] = [model.variable("x", xOptions), model.variable("y", yOptions)];
  model.addQuadratic(xx, x, x);
  model.addQuadratic(xy, x, y);
  model.addQuadratic(yy, y, y);
  return { model, x, y };
}

test("the nearest point of a line, with its dual and reduced costs", () => {
  const { model, x, y } = modelOf([1, 0, 1], { max: 1 });
  model.row(
    "sum",
    [
      [1, x],
      [1, y],
    ],
    { min: 4 },
  );
  const solution = solve(model);
  expect(solution).toMatchObject({ status: "optimal", method: "interior-point", prices: "exact" });
  expect(solution.objective).toBeCloseTo(10, 9);
  expect(solution.values[x]).toBe(1);
  expect(solution.duals[0]).toBeCloseTo(6, 9);
  expect(solution.reducedCosts[x]).toBeCloseTo(-4, 9);
});

test("a concave objective is maximised, without rows or bounds", () => {
  const solution = solve(modelOf([-1, 1, -1], { ...FREE, cost: 3 }, FREE, "maximize").model);
  expect(solution.objective).toBeCloseTo(3, 9);
  expect([...solution.values]).toEqual([expect.closeTo(2, 9), expect.closeTo(1, 9)]);
});

test("no feasible point is better than the optimum, for semi-definite terms of low rank", () => {
  for (const seed of seeds(40)) {
    const random = randomOf(seed);
    const linear = disguised(generalProblem(seed, 12, 18), seed);
    const terms = new Entries();
    for (const _ of seeds(4)) {
      const factor = seeds(4).map(() => [Math.floor(18 * random()), 2 ** Math.floor(6 * random() - 3)]);
      for (const [one, a] of factor) for (const [other, b] of factor) terms.add(one, other, senseSign(linear) * a * b);
    }
    const quadratic = terms.matrix(18, 18);
    const solution = solve({ ...linear, quadratic });
    expect(solution.status, `seed ${seed}`).toBe("optimal");
    // The simplex finds how far the tangent can fall, which bounds how far the objective can.
    const costs = linear.costs.slice();
    for (let at = 0; at < terms.count; at++)
      costs[terms.row[at]] += terms.value[at] * solution.values[terms.column[at]];
    const here = costs.reduce((sum, cost, at) => sum + cost * solution.values[at], 0);
    expect(solve({ ...linear, costs }, { method: "dual" }).objective, `seed ${seed}`).toBeCloseTo(here, 4);
  }
});

test("an optimum far from the start: the nearest convex curve to a wave", () => {
  const model = new Model();
  const points = seeds(1500).map((at) => model.variable(`x${at}`, { ...FREE, cost: -Math.sin(at / 400) }));
  for (const point of points) model.addQuadratic(0.5, point, point);
  for (const point of points.slice(2))
    model.row(
      "convex",
      [
        [1, point],
        [-2, point - 1],
        [1, point - 2],
      ],
      { min: 0 },
    );
  const { status, activities } = solve(model);
  expect(status).toBe("optimal");
  expect(Math.min(...activities)).toBeGreaterThan(-1e-12);
});

test("an infeasible problem has its certificate, and an unbounded one a ray along which the terms are flat", () => {
  const { model, x, y } = modelOf([1, -2, 1], { cost: -1 });
  expect(solve(model)).toMatchObject({ status: "unbounded", growing: [{ label: "x" }, { label: "y" }] });
  model.row(
    "below zero",
    [
      [1, x],
      [1, y],
    ],
    { max: -1 },
  );
  expect(solve(model)).toMatchObject({ status: "infeasible", certificate: expect.any(Float64Array) });
});

test("a ray of the linear terms alone does not make the problem unbounded", () => {
  expect(solve(modelOf([1e-6, 0, 0], { cost: -1 }).model).objective).toBeCloseTo(-250_000, 3);
});

test.each([
  ["a product", [0, 1, 0]],
  ["a saddle", [1, 3, 1]],
  ["a tiny negative square", [1, 0, -1e-9]],
  ["a saddle within the rounding of six digits", [1, 2.000001, 1]],
])("%s is refused with the way to solveBilinear", (_, terms) => {
  const box = { min: -1000, max: 1000 };
  expect(() => solve(modelOf(terms, box, box).model)).toThrow(/not convex.*solveBilinear/);
});

test("a matrix that is convex but for rounding is accepted only where the optimum is provably global", () => {
  const solvedWith = (cost) =>
    solve(modelOf([1, 2.000002, 1], { cost, max: 1000 }, { cost: -cost, min: -1000, max: 0 }).model);
  expect(solvedWith(0.1).objective).toBeCloseTo(0, 9);
  // The origin is still a local optimum, but (1000, −1000) is better by 1.8.
  expect(() => solvedWith(1e-4)).toThrow(/not convex.*more digits/);
});

test("integers and the simplex methods are refused, and a product with a fixed variable is linear", () => {
  expect(() => solve(modelOf([1, 0, 1], { integer: true }).model)).toThrow(/whole-number.*solveBilinear/);
  expect(() => solve(modelOf([1, 0, 1]).model, { method: "dual" })).toThrow(/linear objective only/);
  expect(solve(modelOf([0, 1, 0], { min: 2, max: 2 }, { min: 3 }).model).objective).toBeCloseTo(6, 9);
});

test("the check rejects an engine that drops the quadratic terms", () => {
  const claim = {
    status: "optimal",
    method: "linear",
    iterations: 1,
    values: Float64Array.of(5, 0),
    duals: new Float64Array(),
  };
  const { model } = modelOf([1, 0, 1], { cost: -2, max: 5 });
  expect(solve(model, { solver: { name: "linear", run: () => claim } }).status).toBe("imprecise");
});

test("an exact fit of large numbers, whose constant cancels the rest of the objective", () => {
  const model = new Model();
  const [x, y] = [model.variable("x"), model.variable("y", FREE)];
  for (const [a, b] of [
    [1, 2],
    [3, -1],
    [0.7, 0.1],
  ]) {
    const observed = a * 123456.7 + b * 7654.3;
    model.addQuadratic(a * a, x, x);
    model.addQuadratic(2 * a * b, x, y);
    model.addQuadratic(b * b, y, y);
    model.addCost(-2 * a * observed, x);
    model.addCost(-2 * b * observed, y);
    model.addOffset(observed ** 2);
  }
  expect([...solve(model).values]).toEqual([expect.closeTo(123456.7, 6), expect.closeTo(7654.3, 6)]);
});
