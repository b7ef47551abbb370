import { describe, expect, test } from "vitest";
import { readLp } from "../formats/index.js";
import { Model } from "../model/model.js";
import { checkFeasible, checkInfeasible, checkOptimum, checkUnbounded } from "./index.js";

/** Variables as options, rows as `[coefficients, limit]`. */
function problemOf(variables, rows, sense = "minimize") {
  const model = new Model(sense);
  for (const [index, options] of variables.entries()) model.variable(`x${index}`, options);
  for (const [index, [coefficients, limit]] of rows.entries())
    model.row(
      `r${index}`,
      coefficients.map((coefficient, variable) => [coefficient, variable]),
      limit,
    );
  return model.compile();
}

const refusal = (words) => ({ valid: false, reason: expect.stringContaining(words) });

describe("an optimum", () => {
  const workshop = problemOf([{ cost: 30 }, { cost: 80, max: 12 }], [[[2, 5], { max: 100 }]], "maximize");

  test("passes with its duals", () => {
    expect(checkOptimum(workshop, { values: [20, 12], duals: [15] })).toEqual({ valid: true });
  });

  test.each([
    ["a broken row", [21, 12], [15], 'row "r0"'],
    ["a broken bound", [17.5, 13], [15], '"x1" is 13'],
    ["a worse vertex", [50, 0], [15], "differ by 60"],
    ["slack in a priced row", [19, 12], [15], "differ by 30"],
    ["a dual that is too small", [20, 12], [14], '"x0" could improve'],
    ["a dual that is too large", [20, 12], [15.01], "differ by"],
    ["NaN", [Number.NaN, 12], [15], "NaN"],
    ["too few duals", [20, 12], [], "0 duals, not 1"],
  ])("is refused with %s", (_, values, duals, words) => {
    expect(checkOptimum(workshop, { values, duals })).toEqual(refusal(words));
  });

  test("is refused with a dual of the wrong sign", () => {
    const problem = problemOf([{ cost: -1, max: 5 }], [[[1], { min: 1 }]]);
    expect(checkOptimum(problem, { values: [1], duals: [-1] })).toEqual(refusal("wrong sign"));
  });

  test("is refused when a tiny cost has far to go", () => {
    const problem = problemOf([{ cost: 1 }, { cost: -1e-8, max: 1e9 }], []);
    expect(checkOptimum(problem, { values: [0, 0], duals: [] })).toEqual(refusal("differ by 10"));
  });
});

describe("a plan is refused when it", () => {
  test("exceeds a large budget by a unit", () => {
    expect(checkFeasible(problemOf([{ integer: true }], [[[1e10 + 1], { max: 1e10 }]]), [1])).toEqual(refusal("by 1"));
  });

  test.each([
    [true, 5e-8, -1e7],
    [false, -5e-8, 1e7],
  ])("leaks through a large coefficient (integer: %s)", (integer, open, link) => {
    expect(checkFeasible(problemOf([{ integer }, {}], [[[link, 1], { max: 0 }]]), [open, 0.5]).valid).toBe(false);
  });

  test("breaks a row of tiny coefficients", () => {
    expect(checkFeasible(problemOf([{}], [[[1e-9], { min: 1e-7 }]]), [0])).toEqual(refusal("r0"));
  });

  test("is not whole", () => {
    expect(checkFeasible(problemOf([{ integer: true }], []), [0.5])).toEqual(refusal("not whole"));
  });
});

describe("a certificate", () => {
  const crossed = problemOf(
    [{}, {}],
    [
      [[1, 1], { min: 5 }],
      [[1, 1], { max: 3 }],
    ],
  );

  test("passes at any scale", () => {
    for (const scale of [1e-9, 1, 1e9]) expect(checkInfeasible(crossed, [scale, -scale])).toEqual({ valid: true });
  });

  test.each([[[0, 0]], [[-1, 1]], [[1, -0.5]], [[1, -2]]])("is refused as %j", (certificate) => {
    expect(checkInfeasible(crossed, certificate).valid).toBe(false);
  });

  test("cannot rest on rounding or on a small coefficient", () => {
    expect(checkInfeasible(problemOf([{ min: 0.1 }, { min: 0.2 }], [[[1, 1], { max: 0.3 }]]), [-1]).valid).toBe(false);
    expect(checkInfeasible(problemOf([{}], [[[1e-12], { min: 1 }]]), [1]).valid).toBe(false);
  });
});

describe("a ray", () => {
  const open = problemOf([{ cost: -1 }, {}], [[[1, -1], { max: 1 }]]);

  test("passes from a feasible point", () => {
    expect(checkUnbounded(open, { values: [0, 0], ray: [1, 1] })).toEqual({ valid: true });
  });

  test.each([
    [[5, 0], [1, 1], 'row "r0" is 5'],
    [[0, 0], [1, 0], "runs into"],
    [[0, 0], [0, 1], "does not improve"],
  ])("is refused from %j along %j", (values, ray, words) => {
    expect(checkUnbounded(open, { values, ray })).toEqual(refusal(words));
  });
});

describe("huge terms", () => {
  test("do not hide a budget exceeded by a unit", () => {
    const budget = problemOf([{ integer: true }], [[[1e13 + 1], { max: 1e13 }]]);
    expect(checkFeasible(budget, [1])).toEqual(refusal('row "r0"'));
  });

  test("that cancel prove nothing", () => {
    const far = { min: -1e30, max: 1e30 };
    const pair = problemOf([{ cost: 1 }, far, far], [[[1, 1, -1], 0]]);
    expect(checkFeasible(pair, [5, 1e30, 1e30])).toEqual(refusal('row "r0"'));
    expect(checkFeasible(pair, [5, 1, 6])).toEqual({ valid: true });
  });
});

test("the checks drop neither quadratic terms nor conditions", () => {
  const bowl = readLp("Min\n - 2 x + [ 2 x ^ 2 ] / 2\nEnd");
  expect([1, 2].map((x) => checkOptimum(bowl, { values: [x], duals: [] }).valid)).toEqual([true, false]);
  expect(checkUnbounded(bowl, { values: [0], ray: [1] }).valid).toBe(false);

  const either = readLp("Max\n x + y\nst\n on = 1 -> x <= -1\nBin\n on\nSOS\n s: S1:: x:1 y:2\nEnd");
  expect([0, 1].map((y) => checkFeasible(either, [1, y, 0]).valid)).toEqual([true, false]);
  expect(checkInfeasible(either, [-1]).valid).toBe(false);
  expect([0, 1].map((y) => checkUnbounded(either, { values: [0, y, 0], ray: [1, 0, 0] }).valid)).toEqual([true, false]);
});
