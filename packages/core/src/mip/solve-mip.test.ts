import { createRequire } from "node:module";
import { afterEach, describe, expect, test, vi } from "vitest";
import { builtInSolver } from "../driver/engines.js";
import { readLp, writeLp } from "../formats/index.js";
import { Model } from "../model/model.js";
import { senseSign } from "../model/problem.js";
import { checkFeasible } from "../proof/feasible.js";
import { objectiveOf } from "../proof/products.js";
import { solve } from "../solve.js";
import { Random } from "../testing/random.js";
import { randomProblem } from "../testing/random-problem.js";
import { PlainSearch } from "./plain/plain-search.js";
import { expectOptimum } from "./testing/expectations.js";
import { familyProblem, marketSplit, nearlyRoundBudgets } from "./testing/families.js";
import { bruteForce, settingsWith, TickingDeadline } from "./testing/references.js";

const exactly = { gap: 0, explain: false };

/** Problems that brute force can solve would otherwise never reach the cuts and the tree. */
const withoutPlainBranching = () => vi.spyOn(PlainSearch.prototype, "atRoot").mockReturnValue(false);

afterEach(() => vi.restoreAllMocks());

describe("random problems", () => {
  test("agree with brute force, with and without presolve", () => {
    withoutPlainBranching();
    for (let seed = 0; seed < 72; seed++) {
      const problem = familyProblem(seed, 5);
      const optimum = bruteForce(problem);
      for (const presolve of [true, false]) expectOptimum(solve(problem, { ...exactly, presolve }), optimum, seed);
    }
  }, 60_000);

  test("agree with brute force when they are degenerate", () => {
    for (let seed = 0; seed < 150; seed++) {
      const problem = randomProblem(seed, { size: 5, integers: 0.7 });
      const solution = solve(problem, exactly);
      if (solution.status !== "unbounded") expectOptimum(solution, bruteForce(problem), seed);
    }
  }, 60_000);

  test("agree with HiGHS when they are too large for brute force", async () => {
    const highs = await createRequire(import.meta.url)("highs")();
    for (let seed = 0; seed < 12; seed++) {
      const problem = familyProblem(seed, 20);
      // HiGHS lets a flow leak through such a coefficient.
      if (problem.matrix.value.some((value) => Math.abs(value) >= 1e6)) continue;
      const peer = highs.solve(writeLp(problem), { mip_rel_gap: 0, output_flag: false });
      expectOptimum(solve(problem, exactly), peer.Status === "Optimal" ? peer.ObjectiveValue : undefined, seed);
    }
  }, 60_000);

  test("keep a true bound under a wide gap, and wherever they are interrupted", () => {
    withoutPlainBranching();
    for (let seed = 0; seed < 24; seed++) {
      const problem = familyProblem(seed, 16);
      const best = solve(problem, exactly);
      if (best.status !== "optimal") continue;
      const limits = [{ gap: 0.1 }, ...[0, 20, 60, 200].map((ticks) => ({ deadline: new TickingDeadline(ticks) }))];
      for (const limit of limits) {
        const claim = builtInSolver({}).run(problem, settingsWith(limit));
        expect(["incumbent", "stopped"], `seed ${seed}`).toContain(claim.status);
        const overshoot = senseSign(problem) * (claim.bound - best.objective);
        expect(overshoot > 1e-7 * (1 + Math.abs(best.objective)), `seed ${seed}`).toBe(false);
      }
    }
  }, 60_000);
});

describe("honesty", () => {
  test.each([true, false])("no flow leaks through a large coefficient (presolve %s)", (presolve) => {
    const text = `Minimize\n 50 open + x + 900 y\nSubject To\n x + y >= 0.5\n x - 1e9 open <= 0\nBinaries\n open\nEnd`;
    expect(solve(readLp(text), { presolve })).toMatchObject({ status: "optimal", objective: 50.5 });
  });

  test.each([true, false])("no budget is exceeded by a unit (presolve %s)", (presolve) => {
    const rows = "4000000001 a + 6000000000 b + 5000000000 c <= 10000000000\n a + b + c <= 2";
    const problem = readLp(`Maximize\n 5 a + 7 b + 3 c\nSubject To\n ${rows}\nBinaries\n a b c\nEnd`);
    expect(solve(problem, { presolve })).toMatchObject({ status: "optimal", objective: 8 });
  });

  test.each([86, 752, 1, 2, 3])("budgets of billions that are met to a unit lose no plan (seed %i)", (seed) => {
    const problem = nearlyRoundBudgets(new Random(seed));
    const optimum = bruteForce(problem);
    for (const presolve of [true, false]) expectOptimum(solve(problem, { ...exactly, presolve }), optimum, seed);
  });

  test("nor do budgets of millions, whose cuts lose digits", () => {
    expectOptimum(solve(familyProblem(2106, 6), exactly), 133, 2106);
  });

  test("a price within the simplex's tolerance, over a huge range, does not hide the optimum", () => {
    expectOptimum(solve(familyProblem(3277, 14), { ...exactly, presolve: false }), 190.3, 3277);
  });

  test("a bound of 1e11 that stands for none does not spoil the proof", () => {
    withoutPlainBranching();
    for (let seed = 2; seed < 60; seed += 6) {
      const problem = familyProblem(seed, 5);
      const upper = problem.upper.map((bound) => Math.min(bound, 1e11));
      const claim = builtInSolver({}).run({ ...problem, upper }, settingsWith({ presolve: false }));
      expect(claim.bound, `seed ${seed}`).toBeCloseTo(bruteForce(problem), 5);
    }
  });

  test("an unbounded relaxation is unbounded only if there is a whole plan", () => {
    const withLimit = (limit: number) =>
      readLp(`Maximize\n z\nSubject To\n 3 x + 5 y = ${limit}\n z - x >= 0\nGenerals\n x y z\nEnd`);
    expect(solve(withLimit(8), exactly).status).toBe("unbounded");
    expect(solve(withLimit(7), exactly).status).toBe("infeasible");
  });

  test("integers without bounds that can never meet are found infeasible", () => {
    const rows = ["2 x - 2 y = 1", "0.2 x - 0.4 y = 0.1", "3 x - 3 y >= 1\n 3 x - 3 y <= 2"];
    for (const row of rows)
      expect(solve(readLp(`Minimize\n x + y\nSubject To\n ${row}\nGenerals\n x y\nEnd`), exactly).status).toBe(
        "infeasible",
      );
  });

  test("bounds with no whole number between them are infeasible", () => {
    const model = new Model();
    model.variable("x", { min: 0.2, max: 0.8, integer: true });
    for (const presolve of [true, false]) expect(solve(model, { ...exactly, presolve }).status).toBe("infeasible");
  });
});

describe("control", () => {
  const problem = marketSplit(1, 2, 14);
  const best = solve(problem, exactly);

  test("the same input gives the same search, and is not changed", () => {
    const copy = structuredClone(problem);
    expect(best.nodes).toBeGreaterThan(20);
    expect(solve(problem, { ...exactly, onProgress: () => {} })).toEqual(best);
    expect(problem).toEqual(copy);
  });

  test("progress only improves, and ends at once on stop", () => {
    const reports = [];
    const onProgress = (progress) => (reports.push(progress) === 30 ? "stop" : undefined);
    const claim = builtInSolver({}).run(
      marketSplit(1, 4, 30),
      settingsWith({ deadline: new TickingDeadline(Infinity), onProgress }),
    );
    expect(claim.status).toBe("incumbent");
    expect(reports).toHaveLength(30);
    expect(reports[0]).toMatchObject({ bound: -Infinity, gap: Infinity, nodes: 0 });
    for (let at = 1; at < reports.length; at++) {
      expect(reports[at].bound).toBeGreaterThanOrEqual(reports[at - 1].bound);
      expect(reports[at].objective ?? Infinity).toBeLessThanOrEqual(reports[at - 1].objective ?? Infinity);
    }
  });

  test("progress carries the incumbent's values", () => {
    const reports = [];
    solve(problem, { onProgress: (progress) => void reports.push(progress) });
    const { values, objective } = reports.find((report) => report.values);
    expect(checkFeasible(problem, values).valid).toBe(true);
    expect(objectiveOf(problem, values)).toBeCloseTo(objective, 9);
  });

  test("a starting plan is kept even when there is no time", () => {
    const solution = solve(problem, { start: best.values, timeLimitMs: 0 });
    expect(solution.objective).toBeCloseTo(best.objective, 9);
  });

  test("a start that leaves the continuous variables open gives the first plan", () => {
    const start = best.values.map((value, variable) => (problem.integer[variable] ? value : NaN));
    const solution = solve(problem, {
      start,
      onProgress: ({ objective }) => (objective === undefined ? undefined : "stop"),
    });
    expect(solution.objective).toBeCloseTo(best.objective, 9);
  });

  test("a start that is nonsense does no harm", () => {
    expectOptimum(solve(problem, { ...exactly, start: problem.costs.map(() => -7.5) }), best.objective, 1);
  });

  test("little memory still proves the optimum, and too little keeps the bound true", () => {
    expectOptimum(solve(problem, { ...exactly, nodeMemoryMb: 0.02 }), best.objective, 1);
    const starved = solve(problem, { ...exactly, nodeMemoryMb: 0.0005 });
    expect(starved.status).toBe("feasible");
    expect(starved.bound).toBeLessThanOrEqual(best.objective);
  });
});
