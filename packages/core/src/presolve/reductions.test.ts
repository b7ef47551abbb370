import { expect, test } from "vitest";
import { readLp } from "../formats/index.js";
import { Deadline } from "../model/deadline.js";
import { solve } from "../solve.js";
import { randomProblem } from "../testing/random-problem.js";
import { presolve } from "./presolve.js";

const deadline = new Deadline();

/** Two rows and three variables that no reduction applies to, with more of each added. */
function kernelWith({ costs = "", first = "", second = "", rows = "", bounds = "", integers = "" }) {
  return readLp(`Maximize 5 x + 4 y + 3 z ${costs}
    Subject To
      first: 2 x + 3 y + z ${first} <= 15
      second: 4 x + y + 2.5 z ${second} <= 17
      ${rows}
    Bounds x <= 4 y <= 4 z <= 9 ${bounds}
    Generals ${integers}
    End`);
}

test("the kernel is left alone", () => {
  expect(presolve(kernelWith({}), { deadline })).toEqual({ status: "unchanged" });
});

test.each([
  ["a singleton row", { rows: "2 x <= 6" }],
  ["a redundant row", { rows: "x + y >= -1" }],
  ["a forcing row", { costs: "+ u + v", first: "+ u", second: "+ v", rows: "u + v <= 0" }],
  ["a parallel row", { rows: "-4 x - 6 y - 2 z >= -28" }],
  ["a doubleton equation", { costs: "+ u", first: "+ u", rows: "u - 2 x = 1", bounds: "u <= 7" }],
  ["an implied-free variable", { costs: "+ u", first: "+ u", rows: "u - x - y = 1" }],
  ["a parallel column", { costs: "+ 10 u", first: "+ 4 u", second: "+ 8 u", bounds: "u <= 1" }],
  ["a dearer parallel column", { costs: "+ 2 u", first: "+ u", second: "+ 2.5 u" }],
  ["a row that the others imply", { rows: "x + y + z <= 15" }],
  ["a variable that nothing holds up", { costs: "- u", first: "+ u", second: "+ u" }],
])("%s goes", (_, parts) => {
  const { rows, columns } = presolve(kernelWith(parts), { deadline });
  expect([rows.length, columns.length]).toEqual([2, 3]);
});

test("a column that a bound on a dual dominates is fixed", () => {
  const problem = readLp("Min 2 buy + 9 dear + x + y st\n buy + 3 dear + 2 x + y >= 6\n dear + x + 3 y <= 4\nEnd");
  expect([...presolve(problem, { deadline }).columns]).not.toContain(1);
});

test("parallel rows are found after a substitution has changed both", () => {
  const rows = "2 u - x = 1\n u + y + 3 z <= 20\n -0.3 u - 0.3 y - 0.9 z <= -1.2";
  const { problem } = presolve(kernelWith({ rows, bounds: "u <= 7" }), { deadline });
  expect([problem.rowLower[2], problem.rowUpper[2], problem.matrix.rows]).toEqual([expect.closeTo(3.5, 9), 19.5, 3]);
});

test("a small flow through a large coefficient still opens its link", () => {
  const problem = readLp("Min 50 open + flow st\n flow - 1e7 open <= 0\n flow = 0.5\nBinaries open\nEnd");
  expect(presolve(problem, { deadline, keepIntegers: true }).problem.offset).toBe(50.5);
});

test("no plan is lost to an equation with a whole-number slack", () => {
  const problem = readLp(`Min x st
    y + slack - 4 x = 1
    Bounds x free y <= 1
    Generals x y slack
    End`);
  expect(solve(problem)).toMatchObject({ status: "optimal", objective: 0 });
});

test("the problem is not changed", () => {
  const problem = randomProblem(3, { size: 40, integers: 0.3, hostile: 0 });
  const copy = structuredClone(problem);
  presolve(problem, { deadline, keepIntegers: true });
  expect(problem).toEqual(copy);
});

test("a long column that is narrowed step by step keeps its optimum", () => {
  const limits = Array.from({ length: 3000 }, (_, at) => `x <= ${5000 - at}`).join("\n");
  const { problem } = presolve(readLp(`Max x st\n${limits}\nEnd`), { deadline });
  expect(solve(problem, { presolve: false }).objective).toBe(2001);
});
