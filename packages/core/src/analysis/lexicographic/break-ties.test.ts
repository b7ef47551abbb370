import { expect, test } from "vitest";
import { breakTies, checkFeasible, solve } from "../../index.js";
import { Extension } from "../../model/extension.js";
import { randomConstraints } from "../../nonlinear/testing/problems.js";
import { forSeeds } from "../../testing/random.js";

const costOf = (costs, values) => costs.reduce((total, cost, at) => total + cost * values[at], 0);

test.each([0, 0.5])(
  "ties are broken as by solving for each aim in turn, with a share %d of whole variables",
  (share) => {
    forSeeds(40, (random) => {
      const drawn = randomConstraints(random, 8, share);
      const [costs, ...preferences] = [0, 1, 2].map(() => drawn.costs.map(() => random.pick([0, 0, 0, 1, -1])));
      const problem = { ...drawn, sense: "minimize", costs };
      const plan = solve(problem);
      const before = plan.values.slice();
      const { values } = breakTies(problem, plan, preferences, { searchMs: Infinity });
      expect(checkFeasible(problem, values).valid).toBe(true);
      expect(plan.values).toEqual(before);

      const stages = new Extension(problem);
      for (const aim of [costs, ...preferences]) {
        const { objective } = solve({ ...stages.problem(), costs: aim });
        expect(costOf(aim, values)).toBeCloseTo(objective, 4);
        stages.row({ index: [...aim.keys()], value: aim, lower: -Infinity, upper: objective + 1e-9 });
      }
    });
  },
);

test("a preference of the wrong length is refused", () => {
  forSeeds(1, (random) => {
    const problem = randomConstraints(random, 4);
    expect(() => breakTies(problem, solve(problem), [new Float64Array(9)])).toThrow("one number for each");
  });
});
