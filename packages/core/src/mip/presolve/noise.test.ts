import { expect, test } from "vitest";
import { readLp } from "../../formats/index.js";
import { fromTriplets } from "../../linalg/matrix.js";
import { senseSign } from "../../model/problem.js";
import { solve } from "../../solve.js";
import { forSeeds } from "../../testing/random.js";
import { branchAndCut } from "../branch-and-cut.js";
import { programOf } from "../program.js";
import { expectOptimum } from "../testing/expectations.js";
import { familyProblem } from "../testing/families.js";
import { searchOf } from "../testing/references.js";
import { withoutNoise } from "./noise.js";

/** With more entries of 1e-14 to 1e-35, in places that `allows`. */
function noisy(problem, random, allows = () => true) {
  const { rows, columns, start, index } = problem.matrix;
  const [row, value] = [[...index], [...problem.matrix.value]];
  const column = row.map((_, entry) => start.findLastIndex((first) => first <= entry));
  for (let count = 0; count < 6; count++) {
    const variable = random.between(0, columns - 1);
    if (!allows(variable)) continue;
    row.push(random.pick(index));
    column.push(variable);
    value.push(random.pick([1, -1]) * 10 ** -random.between(14, 35));
  }
  return { ...problem, matrix: fromTriplets(rows, columns, { row, column, value }) };
}

const exactly = { gap: 0, explain: false };

test("what rounding left of a zero does not change the optimum", () => {
  forSeeds(40, (random, seed) => {
    const problem = familyProblem(seed, 8);
    const { objective } = solve(problem, exactly);
    const changed = noisy(problem, random);
    for (const presolve of [true, false]) expectOptimum(solve(changed, { ...exactly, presolve }), objective, seed);
  });
}, 60_000);

test("even with the noise left in, no bound passes a plan that it does not touch", () => {
  forSeeds(30, (random, seed) => {
    const problem = familyProblem(seed, 6);
    const { values, objective } = solve(problem, exactly);
    if (!values) return;
    const { presolved, task } = searchOf(noisy(problem, random, (variable) => values[variable] === 0));
    const { bound } = branchAndCut(presolved, presolved.program, { ...task, presolve: false, mostWork: 1e6 });
    expect(bound).toBeLessThan(senseSign(problem) * objective + 1e-6 * (1 + Math.abs(objective)));
  });
}, 60_000);

test("a tiny coefficient stays if its variable can make it count", () => {
  const rows = "x + 1e-12 y + 1e-12 z + 1e-12 w <= 3\n w - x <= 1";
  const problem = readLp(`Maximize\n x\nSubject To\n ${rows}\nBounds\n y <= 5\n z <= 1e9\nGenerals\n x\nEnd`);
  expect([...withoutNoise(programOf(problem)).byRow.value]).toEqual([1, 0, 1e-12, 0, -1, 1]);
});
