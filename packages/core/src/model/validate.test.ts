import { expect, test } from "vitest";
import { Model } from "./model.js";
import { validProblem } from "./validate.js";

function sound() {
  const model = new Model();
  const x = model.variable("x");
  model.row("first", [[1, x]], 1);
  model.row("second", [[1, x]], 1);
  return model.compile();
}

test("every bad number is named at once", () => {
  const model = new Model();
  const x = model.variable("x", { cost: Number.NaN, min: 3, max: 2 });
  model.row("wood", [[Infinity, x]], { max: Number.NaN });
  expect(() => validProblem(model)).toThrow(
    [
      'Variable "x" has the cost NaN',
      'Variable "x" has crossed bounds: the lower, 3, is above the upper, 2',
      'Row "wood" has the upper bound NaN',
      'Variable "x" has the coefficient Infinity in row "wood"',
    ].join("\n"),
  );
});

test.each([
  [{ index: Int32Array.of(0, 2) }, "row index 2, out of range for 2 rows"],
  [{ index: Int32Array.of(1, 1) }, 'stands twice in row "second"'],
  [{ start: Int32Array.of(0, 3) }, "must each hold 3 entries"],
  [{ start: Int32Array.of(1, 0) }, "matrix.start must rise from 0"],
  [{ rows: 3 }, "rowLower has 2 elements, not 3"],
  [{ rows: 1e9 }, "may have 50000000 rows"],
])("a damaged matrix is refused: %#", (damage, message) => {
  const problem = sound();
  expect(() => validProblem({ ...problem, matrix: { ...problem.matrix, ...damage } })).toThrow(message);
});

test("what is no problem at all is refused", () => {
  expect(() => validProblem("NAME afiro")).toThrow("Expected a Model or a Problem");
  expect(() => validProblem({ ...sound(), costs: [1] })).toThrow("costs must be a Float64Array");
});
