import { afterEach, expect, test, vi } from "vitest";
import { LpEngine } from "../../lp/simplex/engine.js";
import { Random } from "../../testing/random.js";
import { MipSearch } from "../search.js";
import { familyProblem } from "../testing/families.js";
import { bruteForce, searchOf } from "../testing/references.js";
import { SearchTree } from "./tree.js";

afterEach(() => vi.restoreAllMocks());

/** With no presolve, cut or heuristic to find the answer first. */
function branchAndBound(search) {
  search.propagate();
  const tree = new SearchTree(search, false, () => false);
  while (tree.step());
  return { objective: search.task.incumbent.objective, bound: search.bound };
}

test("the tree alone finds and proves the optimum", () => {
  for (let seed = 0; seed < 36; seed++) {
    const search = searchOf(familyProblem(seed, 6));
    const optimum = bruteForce(search.program) ?? Infinity;
    const { objective, bound } = branchAndBound(search);
    expect(objective, `seed ${seed}`).toBeCloseTo(optimum, 5);
    expect(bound, `seed ${seed}`).toBeCloseTo(optimum, 4);
  }
}, 60_000);

test.each(["failed", "infeasible"])("a simplex that wrongly says %s never prunes the optimum", (lie) => {
  const { solve } = LpEngine.prototype;
  for (let seed = 0; seed < 12; seed++) {
    const search = searchOf(familyProblem(seed, 5));
    const optimum = bruteForce(search.program) ?? Infinity;
    const random = new Random(seed);
    const spy = vi.spyOn(LpEngine.prototype, "solve").mockImplementation(function (...parameters) {
      const status = solve.apply(this, parameters);
      return this === search.relaxation.engine && random.chance(0.6) ? lie : status;
    });
    expect(branchAndBound(search).bound, `seed ${seed}`).toBeLessThanOrEqual(optimum + 1e-6);
    spy.mockRestore();
  }
});

test("a plan that is spoilt on the way back from presolve never prunes the optimum", () => {
  for (let seed = 0; seed < 12; seed++) {
    const { presolved, task, program } = searchOf(familyProblem(seed, 5));
    const search = new MipSearch({ ...presolved, restore: (values) => values.map(() => 1000) }, task);
    expect(branchAndBound(search).bound, `seed ${seed}`).toBeLessThanOrEqual((bruteForce(program) ?? Infinity) + 1e-6);
  }
});
