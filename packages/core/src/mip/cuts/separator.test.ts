import { expect, test } from "vitest";
import { readLp } from "../../formats/index.js";
import { Random } from "../../testing/random.js";
import { familyProblem } from "../testing/families.js";
import { allPlans, searchOf } from "../testing/references.js";
import { Separator } from "./separator.js";

/** Cuts the root without looking for solutions, so that every cut must hold for all of them. */
function cutRoot(problem, rounds) {
  const search = searchOf(problem);
  const { relaxation } = search;
  const separator = new Separator(search);
  const cuts = new Set();
  for (let round = 0; search.propagate() && relaxation.optimize(Infinity) === "optimal"; round++) {
    if (round === rounds || !separator.atRoot()) break;
    for (const cut of relaxation.cuts) cuts.add(cut);
  }
  return { cuts, objective: relaxation.objective };
}

test("no cut removes a plan", () => {
  let count = 0;
  for (let seed = 0; seed < 60; seed++) {
    const problem = familyProblem(seed, 5);
    const random = new Random(seed);
    const plans = [problem.costs, problem.costs.map(() => random.next())].flatMap((costs) =>
      allPlans({ ...problem, costs }),
    );
    for (const { index, value, upper } of cutRoot(problem, 5).cuts) {
      const activities = plans.map((plan) => value.reduce((sum, weight, at) => sum + weight * plan[index[at]], 0));
      expect(Math.max(...activities), `seed ${seed}`).toBeLessThanOrEqual(upper + 1e-6);
      count++;
    }
  }
  expect(count).toBeGreaterThan(50);
}, 60_000);

test.each([
  ["a cover", "- a - b - c", "5 a + 6 b + 7 c <= 10", "Binaries\n a b c", -1],
  [
    "a clique",
    "- a - b - c - d",
    "a + b <= 1\n a + c <= 1\n a + d <= 1\n b + c <= 1\n b + d <= 1\n c + d <= 1",
    "Binaries\n a b c d",
    -1,
  ],
  ["rounding", "n + 2 s", "n + s >= 2.25", "Generals\n n", 2.5],
  ["a flow cover", "10 a + 10 b - 3 x - 3 y", "x + y <= 9\n x - 6 a <= 0\n y - 6 b <= 0", "Binaries\n a b", -8],
  [
    "mixing",
    "20 a + 20 b + 20 c + s + t",
    "x - s = 4\n s + y - t = 9\n t + z = 7\n x - 99 a <= 0\n y - 99 b <= 0\n z - 99 c <= 0",
    "Binaries\n a b c",
    43,
  ],
])("the gap that calls for %s is closed", (_, objective, rows, integers, optimum) => {
  const problem = readLp(`Minimize\n ${objective}\nSubject To\n ${rows}\n${integers}\nEnd`);
  expect(cutRoot(problem, 0).objective).toBeLessThan(optimum - 0.1);
  expect(cutRoot(problem, 6).objective).toBeCloseTo(optimum, 6);
});
