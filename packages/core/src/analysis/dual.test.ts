import { expect, test } from "vitest";
import { readLp, writeLp } from "../formats/index.js";
import { checkOptimum } from "../proof/optimum.js";
import { solve } from "../solve.js";
import { randomProblem } from "../testing/random-problem.js";
import { dualOf } from "./dual.js";

const workshop = readLp("Max 3 x + 5 y st\n wood: x + 2 y <= 14\n time: 3 x - y >= 1\n mix: x - y = 2\nEnd");

test("a textbook problem has the textbook's dual, whose dual is the problem again", () => {
  expect(writeLp(dualOf(workshop))).toBe(
    writeLp(
      readLp(`Min 14 wood + time + 2 mix st
        x: wood + 3 time + mix >= 3
        y: 2 wood - time - mix >= 5
        Bounds -inf <= time <= 0
        mix free
        End`),
    ),
  );
  expect(writeLp(dualOf(dualOf(workshop)))).toBe(writeLp(workshop));
});

test("an integer problem has none", () => {
  expect(() => dualOf({ ...workshop, integer: Uint8Array.of(1, 0) })).toThrow("whole-number variables has no dual");
});

test("the dual and the dual of the dual have the primal's optimum, and the dual's prices are the primal's values", () => {
  for (let seed = 1; seed <= 90; seed++) {
    const problem = randomProblem(seed, { size: 6 });
    const [primal, dual, again] = [problem, dualOf(problem), dualOf(dualOf(problem))].map((one) =>
      solve(one, { explain: false }),
    );
    const where = `seed ${seed}`;
    expect(again.status, where).toBe(primal.status);
    if (primal.status === "unbounded") expect(dual.status, where).toBe("infeasible");
    if (primal.status !== "optimal") continue;
    expect(dual.objective, where).toBeCloseTo(primal.objective, 6);
    expect(again.objective, where).toBeCloseTo(primal.objective, 6);
    expect(checkOptimum(problem, { values: dual.duals, duals: primal.duals }), where).toEqual({ valid: true });
  }
}, 60_000);
