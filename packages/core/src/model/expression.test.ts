import { expect, test } from "vitest";
import { solve } from "../solve.js";
import { atLeast, atMost, equal } from "./constraint.js";
import { sum } from "./expression.js";
import { problemFromJson, solutionFromJson, toJson } from "./json.js";
import { Model } from "./model.js";

function transport() {
  const model = new Model();
  const ship = model.variables("ship", [["Porto", "Vigo"], 2], (plant, week) => ({ cost: plant.length + week }));
  const need = model.requireEach("need", [2], (week) => atLeast(ship.at("Porto", week).plus(ship.at("Vigo", week)), 5));
  model.require(atMost(ship.at("Vigo", 0).times(2).plus(1), ship.at("Porto", 0).plus(5)), { name: "share" });
  return { model, ship, need };
}

test("expressions compile to the problem that terms give", () => {
  const terms = new Model();
  const [a, b, c, d] = ["Porto,0", "Porto,1", "Vigo,0", "Vigo,1"].map((keys, at) =>
    terms.variable(`ship[${keys}]`, { cost: [5, 6, 4, 5][at] }),
  );
  terms.row(
    "need[0]",
    [
      [1, a],
      [1, c],
    ],
    { min: 5 },
  );
  terms.row(
    "need[1]",
    [
      [1, b],
      [1, d],
    ],
    { min: 5 },
  );
  terms.row(
    "share",
    [
      [2, c],
      [-1, a],
    ],
    { max: 4 },
  );
  expect(transport().model.compile()).toEqual(terms.compile());
});

test("a solution is read by handle and by name", () => {
  const { model, ship, need } = transport();
  const result = model.read(solve(model));
  expect(result.valueOf(sum(ship).minus(1))).toBeCloseTo(9);
  expect(result.valueOf("ship[Vigo,0]")).toBeCloseTo(3);
  expect([result.dualOf(need.at(1)), result.dualOf("need[1]"), result.reducedCostOf(ship.at("Porto", 1))]).toEqual([
    5, 5, 1,
  ]);
  expect(result.nonzero(ship).map((entry) => entry.slice(0, 2))).toEqual([
    ["Porto", 0],
    ["Vigo", 0],
    ["Vigo", 1],
  ]);
  expect(() => result.valueOf("ship[Vigo,7]")).toThrow("did you mean");
  expect(() => result.valueOf(model.continuous("late"))).toThrow("added after the solve");
  model.require(equal(sum(ship), 1), { name: "little" });
  expect(() => model.read(solve(model))).toThrow(/infeasible.*"little"/);
});

test("a chain of any length is summed, and a product expands", () => {
  const model = new Model();
  const [x, y] = [model.continuous("x"), model.continuous("y")];
  let chain = sum([]);
  for (let count = 0; count < 100_000; count++) chain = chain.plus(x);
  model.minimize(
    x
      .plus(1)
      .times(x.minus(y.times(3)).plus(2))
      .times(2)
      .plus(chain),
  );
  const { costs, offset, quadratic } = model.compile();
  expect([[...costs], offset, [...quadratic.value], [...quadratic.index]]).toEqual([
    [100_006, -6],
    4,
    [4, -6, -6],
    [0, 1, 0],
  ]);
});

test("a constraint that is refused leaves no terms behind", () => {
  const { model, ship } = transport();
  const before = model.compile();
  expect(() => model.require(atMost(ship.at("Vigo", 0).plus(new Model().continuous("z")), 1))).toThrow("another model");
  expect(model.compile()).toEqual(before);
});

test.each([toJson, JSON.stringify])("problems and solutions survive JSON", (write) => {
  const { model, ship } = transport();
  model.when(model.boolean("open", { cost: -1 }), atMost(model.continuous("free", { min: -Infinity }), 1));
  const solution = solve(model);
  expect(problemFromJson(write(model.compile()))).toEqual(model.compile());
  expect(solve(JSON.parse(JSON.stringify(model.compile()))).objective).toBe(solution.objective);
  expect(solutionFromJson(write(solution))).toEqual(solutionFromJson(toJson(solution)));
  expect(model.read(JSON.parse(write(solution))).valueOf(ship.at("Vigo", 1))).toBe(5);
});

test.each([
  [(m, x) => m.row("r", [[1, x]], { equal: 9 }), "give the number itself"],
  [(m, x) => m.row("r", [[1, x]], { upper: 3 }), 'no option "upper"; did you mean "max"?'],
  [(m, x) => m.row("r", [[1, x]], { min: 1, maximum: 3 }), 'did you mean "max"?'],
  [(m, x) => m.row("r", [[1, x]], { mx: 3 }), 'did you mean "max"?'],
  [(m, x) => m.row("r", [[1, x]], { limit: 3 }), 'it takes "min" and "max"'],
  [(m, x) => m.row("r", [[1, x]], "5"), 'not the text "5"'],
  [(m, x) => m.row("r", [[1, x]], [1, 5]), "not a list"],
  [(m) => m.variable("y", { max: null }), "max: null"],
  [(m) => m.variable("y", { cost: 1, binary: true }), "model.binary"],
  [(m) => m.variable("y", { interger: true }), 'did you mean "integer"?'],
  [(m) => m.binary("y", { ub: 0 }), 'did you mean "max"?'],
  [(m) => solve(m, { timeLimit: 5 }), 'did you mean "timeLimitMs"?'],
  [(m) => solve(m, { mip_gap: 0.1 }), 'did you mean "gap"?'],
  [(m, x) => m.require(atMost(x, 5)), "model.handle"],
  [(m, x) => m.handle(x) <= 5, "Operators do not work"],
  [(m, x) => m.handle(x).times(undefined), "not undefined"],
  [(m) => m.binaries("b", ["Ana"], ["Mon"]), "its axes in one list"],
  [(m) => m.binaries("b", [["Ana"]]).at("Anna"), 'did you mean "Ana"?'],
  [(m, x) => m.when(x, atMost(m.handle(x), 1)), "must be a binary variable"],
])("%s is refused", (mistake, words) => {
  const model = new Model();
  expect(() => mistake(model, model.variable("x"))).toThrow(words);
});

test("records with fields of their own still pass as options", () => {
  const model = new Model("maximize");
  const x = model.variable("x", {
    cost: "2",
    max: 9,
    name: "Oats",
    mix: 3,
    coat: 1,
    group: "grain",
    stage: 2026,
    min: null,
  });
  model.row("r", [[1, x]], { max: 4, min: null, unit: "kg", id: 7 });
  model.row("free", [[1, x]], { unit: "kg" });
  expect(solve(model, { gap: 0, verbose: true }).objective).toBe(8);
  expect([...model.compile().stages]).toEqual([0]);
});
