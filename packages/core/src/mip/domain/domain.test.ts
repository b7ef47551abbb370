import { expect, test } from "vitest";
import { readLp } from "../../formats/index.js";
import { Random } from "../../testing/random.js";
import { programOf } from "../program.js";
import { familyProblem, some } from "../testing/families.js";
import { allPlans, searchOf } from "../testing/references.js";
import { Domain } from "./domain.js";
import { minus, plus, signOf, variableOf } from "./sides.js";

test("a decision is propagated along the rows, and undone", () => {
  const text = "Minimize\n a + n + x\nSubject To\n 7 a - 2 n <= 0\n n + x <= 10\nBinaries\n a\nGenerals\n n\nEnd";
  const domain = new Domain(programOf(readLp(text)));
  domain.propagate();
  domain.open();
  domain.tighten(plus(0), 1);
  expect(domain.propagate()).toBe(true);
  expect(domain.lower(1)).toBe(4);
  expect(domain.upper(2)).toBeCloseTo(6, 9);
  domain.open();
  domain.tighten(minus(1), -3);
  expect(domain.propagate()).toBe(false);
  domain.backtrack(0);
  expect([domain.empty, domain.lower(1), domain.upper(1)]).toEqual([false, 0, 10]);
});

test("neither propagation nor a learnt nogood ever loses a plan", () => {
  let failures = 0;
  for (let seed = 0; seed < 60; seed++) {
    const problem = familyProblem(6 * seed + 3 + (seed % 3), 6);
    const plans = allPlans(problem);
    const random = new Random(seed);
    const search = searchOf(problem);
    const { domain, program, relaxation, conflicts } = search;
    const meets = (plan, side, value) => signOf(side) * plan[variableOf(side)] >= value - 1e-6;
    for (let descent = 0; descent < 10; descent++) {
      domain.backtrack(0);
      domain.impose(conflicts.units.splice(0));
      let alive = domain.propagate();
      let left = plans;
      for (const variable of some(random, [...program.integers], 4)) {
        if (!alive || domain.isFixed(variable)) continue;
        const side = random.pick([plus, minus])(variable);
        const value = domain.bound[side] + 1;
        left = left.filter((plan) => meets(plan, side, value));
        domain.open();
        domain.tighten(side, value);
        alive = search.propagate() && !search.refutes(relaxation.solve(Infinity));
      }
      const kept = left.filter((plan) => alive && domain.bound.every((value, side) => meets(plan, side, value)));
      expect(kept.length, `seed ${seed}`).toBe(left.length);
      failures += +!alive;
    }
  }
  expect(failures).toBeGreaterThan(50);
}, 60_000);
