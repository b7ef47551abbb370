import { expect, test } from "vitest";
import { InputError } from "./input-error.js";
import { Model } from "./model.js";

test("a model compiles to a sparse problem that later changes leave alone", () => {
  const model = new Model("maximize");
  const open = model.binary("open", { cost: -5 });
  const made = model.variable("made", { min: -1, cost: 2 });
  const link = model.row("link", [[1, made]], { max: 0 });
  model.addTerm(link, -8, open);
  model.row(
    "twice",
    [
      [1, made],
      [2, made],
    ],
    6,
  );
  model.addCost(1, made);
  model.addOffset(4);
  const problem = model.compile();
  model.variable("later");

  expect(problem).toMatchObject({
    sense: "maximize",
    offset: 4,
    variableNames: ["open", "made"],
    rowNames: ["link", "twice"],
  });
  const { costs, lower, upper, integer, rowLower, rowUpper, matrix } = problem;
  expect([costs, lower, upper, integer, rowLower, rowUpper, matrix.value].map((array) => [...array])).toEqual([
    [-5, 3],
    [0, -1],
    [1, Infinity],
    [1, 0],
    [-Infinity, 6],
    [0, 6],
    [-8, 1, 3],
  ]);
});

test("a variable that the model does not have is refused by row", () => {
  expect(() => new Model().row("wood", [[1, 3]], 0)).toThrow(
    new InputError('Row "wood" uses variable 3, which the model does not have'),
  );
});
