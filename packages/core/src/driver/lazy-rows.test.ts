import { expect, test } from "vitest";
import { atLeast, atMost } from "../model/constraint.js";
import { sum } from "../model/expression.js";
import { Model } from "../model/model.js";
import { solve } from "../solve.js";
import { forSeeds } from "../testing/random.js";

function packing(random, integer) {
  const model = new Model("maximize");
  const x = model.variables("x", [5], () => ({ max: 4, cost: random.between(1, 9), integer }));
  const rows = Array.from({ length: 12 }, () => [
    sum(x, (each) => each.times(random.between(0, 5))),
    random.between(5, 30),
  ]);
  return { model, x, rows };
}

test("lazy rows give the optimum of the whole model", () => {
  forSeeds(60, (random) => {
    const { model, rows } = packing(random, random.chance(0.5));
    const lazy = (candidate) =>
      rows
        .filter(([left, most]) => candidate.valueOf(left) > most + 1e-6)
        .slice(0, 2)
        .map((row) => atMost(...row));
    const { status, objective } = solve(model, { lazy: (candidate) => lazy(candidate).concat(atMost(...rows[0])) });
    for (const row of rows) model.require(atMost(...row));
    expect([status, objective]).toEqual(["optimal", expect.closeTo(solve(model).objective, 5)]);
  });
});

test("a stop never returns a candidate that was rejected, and a conflict names a lazy row", () => {
  const model = new Model("maximize");
  const x = model.continuous("x", { max: 10, cost: 1 });
  let asked = false;
  const lazy = () => {
    asked = true;
    return [atMost(x, 3)];
  };
  expect(solve(model, { lazy, shouldStop: () => asked })).toMatchObject({ status: "stopped", bound: 10 });
  const { conflict } = solve(model, { lazy: () => [atLeast(x, 11)] });
  expect(conflict.members.map(({ label }) => label)).toEqual(["lazy row", "x"]);
});
