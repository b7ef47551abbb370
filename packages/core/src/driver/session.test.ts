import { expect, test } from "vitest";
import { atLeast, atMost } from "../model/constraint.js";
import { Model } from "../model/model.js";
import { solve } from "../solve.js";
import { forSeeds } from "../testing/random.js";
import { randomProblem } from "../testing/random-problem.js";
import { openSession } from "./session.js";

test.each([0, 0.3])("after any change it answers as a fresh solve does, with %d of the variables whole", (integers) => {
  forSeeds(integers ? 40 : 200, (random, seed) => {
    const original = randomProblem(seed, { integers });
    const untouched = structuredClone(original);
    const session = openSession(original);
    for (let step = 0; step < 10; step++) {
      const { rows, columns } = session.problem().matrix;
      const [variable, row] = [random.between(0, columns - 1), random.between(0, rows - 1)];
      const limits = { min: random.between(-4, 0), max: random.between(0, 6) };
      const some = (count) =>
        [...Array(count).keys()].filter(() => random.chance(0.4)).map((at) => [random.between(-2, 3), at]);
      random.pick([
        () => session.setBounds(variable, limits),
        () => session.setCost(variable, random.between(-3, 3)),
        () => rows > 0 && session.setLimit(row, limits),
        () => rows > 0 && session.removeRow(row),
        () => session.addRow("more", some(columns), limits),
        () => session.addVariable("new", { ...limits, cost: random.between(-3, 3) }, some(rows)),
      ])();
      const [warm, cold] = [session.solve(), solve(session.problem(), { explain: false })];
      expect(warm.status).toBe(cold.status);
      if (cold.status === "optimal") expect(warm.objective).toBeCloseTo(cold.objective, 5);
    }
    expect(original).toEqual(untouched);
  });
});

test("it takes a model's handles, and a limit is on the expression as it was written", () => {
  const model = new Model();
  const [x, y] = [model.continuous("x", { cost: 1 }), model.continuous("y", { cost: 3 })];
  const need = model.require(atLeast(x.plus(y).plus(2), 10));
  const session = openSession(model);
  expect(session.solve().objective).toBe(8);
  session.setLimit(need, { min: 12 });
  const cap = session.require(atMost(x, 4));
  const result = model.read(session.solve());
  expect([result.valueOf(y), result.dualOf(need), result.dualOf(cap)]).toEqual([6, 3, -2]);
  expect(session.solve().iterations).toBe(0);
  expect(() => session.setCost(new Model().continuous("z"), 1)).toThrow('"z" belongs to another model');
  expect(() => session.setBounds(x, { max: -1 })).toThrow("cannot have the lower limit 0 and the upper limit -1");
  session.addVariable("extra", {});
  expect(() => session.setCost(model.continuous("later"), 1)).toThrow('The session has no variable "later"');
});
