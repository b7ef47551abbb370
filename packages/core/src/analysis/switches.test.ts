import { expect, test } from "vitest";
import { Model } from "../model/model.js";
import { solve } from "../solve.js";
import { findCeilings, withSwitches } from "./switches.js";

/** Two goods that together must give 100, of which only one may be used. */
function eitherOf(costs, limit = (_model, _goods) => {}) {
  const model = new Model();
  const goods = costs.map((cost, at) => model.variable(`good ${at}`, { cost }));
  const switches = goods.map((variable) => ({ variable, binary: model.binary("on") }));
  const ones = (variables) => variables.map((variable) => [1, variable]);
  model.row("need", ones(goods), { min: 100 });
  model.row("one", ones(switches.map(({ binary }) => binary)), { max: 1 });
  limit(model, goods);
  return { problem: model.compile(), switches };
}

test("a ceiling passes through the rows that define a variable", () => {
  const { problem, switches } = eitherOf([1, 2], (model, [a, b]) => {
    model.row(
      "total",
      [
        [2, a],
        [4, b],
        [-1, model.variable("total", { max: 1000 })],
      ],
      0,
    );
  });
  expect(findCeilings(problem, switches)).toEqual([500, 250]);
});

test.each([Infinity, 1e12])("under a limit of %d, the cost of some solution gives the ceilings", (max) => {
  const { problem, switches } = eitherOf([1, 2], (model, [a]) => model.row("stock", [[1, a]], { max }));
  const ceilings = findCeilings(problem, switches);
  expect(Math.max(...ceilings)).toBeLessThan(300);
  expect(solve(withSwitches(problem, switches, ceilings)).objective).toBeCloseTo(100, 9);
});

test("a free variable that nothing limits has no ceiling", () => {
  const { problem, switches } = eitherOf([1, 0]);
  expect(findCeilings(problem, switches)[1]).toBe(Infinity);
});
