import { expect, test } from "vitest";
import { solveTable } from "./table.js";

const constraints = { wood: { max: 47 }, hours: { min: 3, max: 31 } };
const variables = { desk: { wood: 6, hours: 2, gain: 14 }, stool: { wood: 2, hours: 3, gain: 9 } };
const pairs = (object) => Object.entries(object);

test.each([
  { objective: "gain", constraints, variables, integers: true },
  {
    direction: "maximize",
    objective: "gain",
    constraints: new Map(pairs(constraints)),
    variables,
    integers: new Set(["desk", "stool"]),
  },
  {
    objective: "gain",
    constraints: [...pairs(constraints), ["wood", { max: 90 }]],
    variables: pairs(variables).map(([key, own]) => [key, pairs(own)]),
    integers: ["desk", "stool"],
  },
  { optimize: "gain", opType: "max", constraints, variables, ints: { desk: 1, stool: 1 } },
  {
    optimize: "gain",
    opType: "max",
    constraints,
    variables,
    ints: new Map([
      ["desk", true],
      ["stool", 1],
    ]),
  },
])("each way to write one model gives its optimum", (model) => {
  expect(solveTable(model)).toMatchObject({
    status: "optimal",
    objective: 133,
    values: { desk: 5, stool: 7 },
    variables: [
      ["desk", 5],
      ["stool", 7],
    ],
  });
});

test("defaults and flags follow the library whose words are used", () => {
  expect(solveTable({ optimize: "gain", constraints, variables }).objective).toBeCloseTo(9);
  expect(solveTable({ objective: "gain", constraints, variables, binaries: true }).objective).toBe(23);
  expect(
    solveTable({ optimize: "stool", opType: "max", constraints, variables, ints: { stool: 0 } }).objective,
  ).toBeCloseTo(31 / 3);
  const below = { optimize: "x", constraints: { x: { min: -4 } }, variables: { x: { x: 1 } } };
  expect([solveTable(below).objective, solveTable({ ...below, unrestricted: { x: 1 } }).objective]).toEqual([0, -4]);
  expect(solveTable({ objective: "gain", constraints: { gain: { equal: 20, max: 1 } }, variables })).toMatchObject({
    objective: expect.closeTo(20),
    duals: { gain: expect.closeTo(1) },
  });
});

test("a model without an optimum says so", () => {
  expect(solveTable({ objective: "gain", constraints: {}, variables })).toMatchObject({
    status: "unbounded",
    objective: Infinity,
  });
  const crossed = solveTable({ constraints: { wood: { min: 5, max: 4 } }, variables });
  expect([crossed.status, crossed.objective, crossed.conflict.members.length]).toEqual(["infeasible", NaN, 2]);
});

test.each([
  [{ objective: "gains", constraints, variables }, 'did you mean "gain"?'],
  [{ objective: "gain", constraints: { wood: { maximum: 3 } }, variables }, 'did you mean "max"?'],
  [{ objective: "gain", constraints: { wood: { max: 3, weight: 1 } }, variables }, "is soft"],
  [{ objective: "gain", constraints, variables, integers: ["Desk"] }, 'did you mean "desk"?'],
  [{ objective: "gain", constraints, variables, integer: true }, 'did you mean "integers"?'],
  [{ optimize: { gain: "max", wood: "min" }, constraints, variables }, "one attribute"],
  [{ objective: "gain", direction: "up", constraints, variables }, "The direction"],
])("what would be another model is refused", (model, words) => expect(() => solveTable(model)).toThrow(words));
