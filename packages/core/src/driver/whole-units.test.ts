import { describe, expect, test } from "vitest";
import { findConflict, leastRelaxation } from "../analysis/index.js";
import { readLp } from "../formats/index.js";
import { checkFeasible } from "../proof/feasible.js";
import { solve } from "../solve.js";
import { switchedRows } from "../testing/big-m.js";
import {
  centsBesideThousands,
  centsMissed,
  exactFitBudgets,
  exactOptimum,
  leastOver,
  problemOf,
  withContinuousCopies,
} from "../testing/money.js";
import { forSeeds } from "../testing/random.js";

const isWithinGap = (objective, best) => Math.abs(objective - best) <= 1e-6 * Math.abs(best) + 1e-5;

describe.each([
  ["cents beside large coefficients", centsBesideThousands, 500],
  ["budgets that fit exactly", exactFitBudgets, 250],
])("%s", (_, generate, count) => {
  test("agree with brute force in whole cents", () => {
    forSeeds(count, (random) => {
      const money = generate(random);
      const best = exactOptimum(money);
      const solution = solve(problemOf(money), { explain: false });
      expect(solution.status).toBe(best === Infinity ? "infeasible" : "optimal");
      if (best === Infinity) return;
      expect(centsMissed(money, [...solution.values])).toBe(0);
      expect(isWithinGap(solution.objective, best), `${solution.objective} for ${best}`).toBe(true);
    });
  });

  test("lose no optimum when some variables are whole only by a row of their own", () => {
    forSeeds(count / 5, (random) => {
      const money = generate(random);
      const best = exactOptimum(money);
      const solution = solve(withContinuousCopies(problemOf(money), random), { explain: false });
      // A continuous variable may use the check's tolerance, so the answer can be better than the exact one.
      if (solution.status === "infeasible") expect(best).toBe(Infinity);
      if (solution.status === "optimal" && solution.objective > best)
        expect(isWithinGap(solution.objective, best)).toBe(true);
    });
  });

  test("are explained to the cent when they are impossible", () => {
    forSeeds(count / 2, (random) => {
      const money = generate(random);
      if (exactOptimum(money) < Infinity) return;
      const problem = problemOf(money);
      const given = ({ kind }) => kind === "variable";
      const relaxation = leastRelaxation(problem, { weight: (requirement) => (given(requirement) ? Infinity : 1) });
      const cents = Math.round(100 * relaxation.total);
      expect(cents).toBe(centsMissed(money, [...relaxation.values]));
      const fewest = leastOver(money, (values) => centsMissed(money, values));
      if (!relaxation.cutShort) expect(cents).toBeLessThanOrEqual(fewest * (1 + 1e-6));

      const { members, irreducible, needsIntegers } = findConflict(problem, { given });
      const optimumWith = (sides) => {
        const has = (row, side) => sides.some((member) => member.index === row && member.side === side);
        const rows = money.rows.map(({ cents, least, most }, row) => ({
          cents,
          least: has(row, "lower") ? least : -Infinity,
          most: has(row, "upper") ? most : Infinity,
        }));
        return exactOptimum({ ...money, rows });
      };
      expect([optimumWith(members), irreducible]).toEqual([Infinity, true]);
      // A conflict that needs no integers is irreducible as one of the linear relaxation.
      for (const at of needsIntegers ? members.keys() : [])
        expect(optimumWith(members.toSpliced(at, 1))).toBeLessThan(Infinity);
    });
  });
});

test("nothing leaks through a big M", () => {
  forSeeds(120, (random) => {
    const { problem, settings } = switchedRows(random);
    const best = Math.min(...settings.map((linear) => solve(linear, { explain: false }).objective ?? Infinity));
    const solution = solve(problem, { explain: false });
    if (solution.status === "infeasible") expect(best).toBe(Infinity);
    if (solution.status === "optimal") expect(isWithinGap(solution.objective, best)).toBe(true);
    if (solution.status === "feasible") expect(solution.objective).toBeGreaterThan(best - 1e-4);
  });
});

test("the check tells a cent in a trillion", () => {
  const within = (limit) => readLp(`Min\n a\nst\n 600000000000.07 a + 399999999999.94 b <= ${limit}\nBin\n a b\nEnd`);
  expect(checkFeasible(within("1000000000000.01"), [1, 1]).valid).toBe(true);
  expect(checkFeasible(within("1000000000000.00"), [1, 1]).valid).toBe(false);
});

test("an odd total of even steps is explained with a proof", () => {
  const { conflict, relaxation } = solve(
    readLp("Min\n 0 a\nst\n 2 a + 2 b = 1\nBounds\n a free\n b free\nGen\n a b\nEnd"),
  );
  expect(conflict).toMatchObject({ irreducible: true, needsIntegers: true });
  expect([relaxation.total, relaxation.cutShort]).toEqual([1, undefined]);
});
