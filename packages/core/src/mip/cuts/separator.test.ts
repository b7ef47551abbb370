import { expect, test } from "vitest";
import { readLp } from "../../formats/index.js";
import { objectiveOf } from "../../proof/products.js";
import { forSeeds, Random } from "../../testing/random.js";
import { partSolver } from "../branch-and-cut.js";
import { familyProblem } from "../testing/families.js";
import { allPlans, searchOf } from "../testing/references.js";
import { blockProblem, parityProblem } from "../testing/structures.js";
import { FractionalPoint } from "./point.js";
import { CutPool } from "./pool.js";
import { RowCutter } from "./row-cutter.js";
import { Separator } from "./separator.js";
import { VariableBounds } from "./variable-bounds.js";
import { separateZeroHalf } from "./zero-half.js";

/** Cuts the root without looking for solutions, so that every cut must hold for all of them. */
function cutRoot(problem, rounds, byBlocks = false) {
  const search = searchOf(problem);
  const { relaxation } = search;
  const separator = new Separator(search);
  const cuts = new Set();
  for (let round = 0; search.propagate() && relaxation.optimize(Infinity) === "optimal"; round++) {
    if (round === rounds || !(byBlocks ? separator.byBlocks(partSolver(search.task)) : separator.atRoot())) break;
    for (const cut of relaxation.cuts) cuts.add(cut);
  }
  return { cuts, objective: relaxation.objective };
}

function zeroHalfCuts(problem) {
  const { relaxation, domain, program } = searchOf(problem);
  if (!domain.propagate() || relaxation.optimize(Infinity) !== "optimal") return [];
  const [bounds, pool] = [new VariableBounds(domain), new CutPool(relaxation)];
  const point = new FractionalPoint(relaxation, bounds);
  point.read();
  separateZeroHalf(new RowCutter(point, pool, program.matrix, bounds.isBoundRow), program.matrix.rows, () => true);
  return pool.select(Infinity, Infinity);
}

test("no cut removes a plan", () => {
  let count = 0;
  for (let seed = 0; seed < 60; seed++) {
    const problem = familyProblem(seed, 5);
    const random = new Random(seed);
    const plans = [problem.costs, problem.costs.map(() => random.next())].flatMap((costs) =>
      allPlans({ ...problem, costs }),
    );
    count += expectValid(cutRoot(problem, 5).cuts, plans);
  }
  expect(count).toBeGreaterThan(50);
}, 60_000);

test("a saved basis brings back the cuts on which it rested, and is optimal at once", () => {
  let restored = 0;
  for (let seed = 0; seed < 30; seed++) {
    const search = searchOf(familyProblem(seed, 8));
    const { relaxation, monitor } = search;
    const isSolved = () => search.propagate() && relaxation.optimize(Infinity) === "optimal";
    if (!isSolved()) continue;
    const withoutCuts = relaxation.saveBasis();
    if (!new Separator(search).atRoot() || !isSolved()) continue;
    const [withCuts, { objective }] = [relaxation.saveBasis(), relaxation];
    relaxation.loadBasis(withoutCuts);
    relaxation.replaceCuts(0, []);
    expect(relaxation.cuts).toEqual([]);

    relaxation.loadBasis(withCuts);
    const { iterations } = monitor;
    expect([isSolved(), monitor.iterations - iterations]).toEqual([true, 0]);
    expect(relaxation.objective).toBeCloseTo(objective, 6);
    restored += relaxation.cuts.length;
  }
  expect(restored).toBeGreaterThan(10);
});

/** Returns how many cuts there were. */
function expectValid(cuts, plans) {
  for (const { index, value, upper } of cuts) {
    const activities = plans.map((plan) => value.reduce((sum, weight, at) => sum + weight * plan[index[at]], 0));
    expect(Math.max(...activities)).toBeLessThanOrEqual(upper + 1e-6);
  }
  return cuts.size;
}

test("nor does a zero-half cut", () => {
  let count = 0;
  forSeeds(150, (random) => {
    const problem = parityProblem(random, 7);
    const cuts = zeroHalfCuts(problem);
    if (cuts.length > 0) count += expectValid(new Set(cuts), allPlans(problem));
  });
  expect(count).toBeGreaterThan(20);
}, 60_000);

test("a zero-half cut closes an odd cycle", () => {
  const rows = "a + b <= 1\n b + c <= 1\n c + d <= 1\n d + e <= 1\n e + a <= 1";
  const [cut] = zeroHalfCuts(readLp(`Maximize\n a + b + c + d + e\nSubject To\n ${rows}\nBinaries\n a b c d e\nEnd`));
  expect(cut).toMatchObject({ value: Float64Array.of(1, 1, 1, 1, 1), upper: 2 });
});

test("block cuts remove no plan, and close most of the gap", () => {
  let [before, after] = [0, 0];
  forSeeds(8, (random) => {
    const problem = blockProblem(random, 5, 1, 1);
    const plans = allPlans(problem);
    const optimum = Math.min(...plans.map((plan) => objectiveOf(problem, plan)));
    const { cuts, objective } = cutRoot(problem, 20, true);
    expectValid(cuts, plans);
    before += optimum - cutRoot(problem, 0).objective;
    after += optimum - objective;
  });
  expect(after).toBeLessThan(0.3 * before);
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
