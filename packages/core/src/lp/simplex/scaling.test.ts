import { expect, test } from "vitest";
import { readLp } from "../../formats/index.js";
import { fromTriplets } from "../../linalg/matrix.js";
import { solve } from "../../solve.js";
import { randomOf } from "../../testing/random.js";
import { generalProblem, seeds } from "../testing/problems.js";
import { scaleUnits } from "./scaling.js";

test("units are powers of two that bring the entries near 1", () => {
  const matrix = fromTriplets(2, 2, { row: [0, 0, 1, 1], column: [0, 1, 0, 1], value: [1e6, 3e9, -1e-5, 2e-2] });
  const units = scaleUnits(matrix);
  expect(units.map(Math.log2).every(Number.isInteger)).toBe(true);
  for (const [entry, value] of matrix.value.entries()) {
    const scaled = Math.abs(value * units[entry >> 1]) / units[2 + matrix.index[entry]];
    expect(Math.abs(Math.log2(scaled))).toBeLessThan(2);
  }
});

test("entries that are only the residue of rounding change no optimum", () => {
  for (const seed of seeds(40)) {
    const problem = generalProblem(seed, 12, 18);
    const random = randomOf(seed);
    const { start, index, value } = problem.matrix;
    const column = Array.from(index, (_, entry) => start.findLastIndex((first) => first <= entry));
    const triplets = { row: [...index], column, value: [...value] };
    for (let row = 0; row < 12; row += 2) {
      triplets.row.push(row);
      triplets.column.push(Math.floor(18 * random()));
      triplets.value.push(10 ** (-14 - 20 * random()));
    }
    const littered = { ...problem, matrix: fromTriplets(12, 18, triplets) };
    for (const presolve of [true, false])
      expect(solve(littered, { presolve }).objective, `seed ${seed}`).toBeCloseTo(solve(problem).objective, 6);
  }
});

test("such a residue bounds nothing when the rest of its row is fixed", () => {
  const problem = readLp("Max x st\n y + 1e-20 x <= 1\nBounds\n y = 1\n x <= 5\nEnd");
  expect(solve(problem, { method: "dual" }).objective).toBe(5);
});
