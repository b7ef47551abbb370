import { expect, test } from "vitest";
import { builtInSolver } from "../../../driver/engines.js";
import { readLp } from "../../../formats/index.js";
import { senseSign } from "../../../model/problem.js";
import { solve } from "../../../solve.js";
import { forSeeds, Random } from "../../../testing/random.js";
import { expectOptimum } from "../../testing/expectations.js";
import { locationProblem } from "../../testing/location.js";
import { bruteForce, settingsWith, TickingDeadline } from "../../testing/references.js";

const exactly = { gap: 0, explain: false };

test("agrees with brute force", () => {
  const methods = new Set();
  forSeeds(80, (random, seed) => {
    const problem = locationProblem(random, random.between(2, 5), random.between(1, 6));
    const solution = solve(problem, exactly);
    methods.add(`${solution.method} ${solution.status}`);
    expectOptimum(solution, bruteForce(problem), seed);
  });
  expect([...methods]).toEqual(expect.arrayContaining(["facility-location optimal", "facility-location infeasible"]));
}, 60_000);

test("agrees with branch and cut, and keeps a true bound under a wide gap, an interruption or little memory", () => {
  forSeeds(12, (random, seed) => {
    const problem = locationProblem(random, 12, 20);
    const { values, bound: optimum, method } = builtInSolver({}).run(problem, settingsWith({ careful: true }));
    expect(method).toBe("branch-and-cut");
    expectOptimum(solve(problem, exactly), values && optimum, seed);
    expectOptimum(solve(problem, { ...exactly, nodeMemoryMb: 1e-3 }), values && optimum, seed);
    if (!values) return;
    for (const limit of [{ gap: 0.05 }, ...[0, 30, 300].map((ticks) => ({ deadline: new TickingDeadline(ticks) }))]) {
      const { bound = -senseSign(problem) * Infinity } = builtInSolver({}).run(problem, settingsWith(limit));
      expect(senseSign(problem) * (bound - optimum)).toBeLessThan(1e-7 * (1 + Math.abs(optimum)));
    }
  });
}, 60_000);

test("decimal capacities that exactly meet the demand do not mislead the fixing of sites", () => {
  const costs = "1.5 a + 1.6 b + 0.4 c + d + 1.1 e + 14 v + 16 w + 17 x + 13 y + 13 z";
  const links = ["v - 0.3 a", "w - 0.4 b", "x - 0.2 c", "y - 0.1 d", "z - 0.4 e"]
    .map((row) => ` ${row} <= 0\n`)
    .join("");
  const text = `Minimize\n ${costs}\nSubject To\n${links} v + w + x + y + z = 0.6\nBinaries\n a b c d e\nEnd`;
  expect(solve(readLp(text), exactly)).toMatchObject({ method: "facility-location", objective: expect.closeTo(10.1) });
});

test("a listener can stop it with the first plan", () => {
  const problem = locationProblem(new Random(1), 12, 20);
  const solution = solve(problem, { onProgress: ({ objective }) => (objective === undefined ? undefined : "stop") });
  expect(solution).toMatchObject({ status: "feasible", method: "facility-location" });
});

test.each([
  ["", true],
  ["a + b <= 1", false],
  ["x1 + y2 <= 2", false],
  ["x1 + x2 >= 4", false],
  ["x1 - 9 b <= 0", false],
  ["x1 + y2 = 3", false],
  ["2 x1 <= 4", false],
  ["x1 <= 2", true],
])("with the extra row '%s' it is a choice of sites: %s", (row, isLocation) => {
  const rows = `x1 + y1 = 3\n x2 + y2 = 3\n x1 + x2 - 6 a <= 0\n y1 + y2 - 6 b <= 0\n ${row}`;
  const problem = readLp(`Minimize\n 10 a + 7 b + x1 + 5 y1 + 6 x2 + y2\nSubject To\n ${rows}\nBinaries\n a b\nEnd`);
  const solution = solve(problem, exactly);
  expect(solution.method === "facility-location").toBe(isLocation);
  expect(solution).toMatchObject({ status: "optimal", objective: expect.closeTo(bruteForce(problem)) });
});
