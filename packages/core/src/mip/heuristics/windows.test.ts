import { expect, test } from "vitest";
import { withoutIntegers } from "../../model/variations.js";
import { checkFeasible } from "../../proof/feasible.js";
import { objectiveOf } from "../../proof/products.js";
import { solve } from "../../solve.js";
import { forSeeds, Random } from "../../testing/random.js";
import { partSolver } from "../branch-and-cut.js";
import { searchOf } from "../testing/references.js";
import { storeProblem } from "../testing/structures.js";
import { FixAndOptimise } from "./fix-and-optimise.js";
import { Arm } from "./portfolio.js";
import { relaxAndFix, Timeline } from "./windows.js";

/** A search whose incumbent is that of relax and fix, the relaxation's optimum, and the parts that were solved. */
function relaxedAndFixed(problem) {
  const { program, task } = searchOf(problem);
  const relaxed = solve(withoutIntegers(program));
  const sizes = [];
  const solvePart = (part, limits) => {
    sizes.push(part.costs.length);
    return partSolver(task)(part, limits);
  };
  const point = relaxAndFix(new Timeline(program), relaxed.values, solvePart);
  expect(checkFeasible(program, point)).toMatchObject({ valid: true });
  expect(objectiveOf(program, point) / relaxed.objective).toBeGreaterThan(0.8);
  task.incumbent.offer(point);
  return { task, sizes };
}

test("relax and fix gives a good solution from parts whose size does not grow with the horizon", () => {
  const [short, long] = [200, 800].map((periods) => relaxedAndFixed(storeProblem(new Random(1), periods)).sizes);
  expect(Math.max(...long)).toBe(Math.max(...short));
  expect(long.length).toBeLessThanOrEqual(5 * short.length);
});

test.each(["byWindows", "byGroups"])("fix and optimise %s improves a poor solution", (method) => {
  const problem = storeProblem(new Random(2), 200);
  const groups = problem.stages.map((stage) => stage >> 3);
  const { task } = searchOf({ ...problem, groups });
  task.incumbent.offer(solve({ ...problem, costs: problem.costs.map((cost) => -cost) }, { gap: 1 }).values);
  const before = task.incumbent.objective;
  new FixAndOptimise(task, partSolver(task))[method](new Arm());
  expect(task.incumbent.objective).toBeLessThan(before - 100);
});

test("hints that are nonsense, or too few, change no optimum", () => {
  forSeeds(3, (random) => {
    const problem = storeProblem(random, 24);
    const nonsense = () =>
      problem.stages.slice(random.between(0, 40)).map(() => random.pick([-1, -7, 0, 5, 2 ** 31 - 1]));
    const { objective } = solve({ ...problem, stages: undefined });
    expect(solve({ ...problem, stages: nonsense(), groups: nonsense() }).objective).toBeCloseTo(objective, 3);
  });
});
