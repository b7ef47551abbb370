// Hard integer programs under a time limit. With a seed other than 1, their variables and rows are shuffled first.
import { type Problem, readLp, readMps } from "@kilter/core";
import { casesOf } from "../cases.js";
import type { BenchOptions } from "../options.js";
import { randomOf } from "../random.js";
import { race } from "../search/race.js";

const SECONDS = 60;

export async function run(options: BenchOptions): Promise<void> {
  const entrants = casesOf(options, "search").map(({ name, text, expected }) => {
    const content = text();
    const problem = /^ROWS/m.test(content) ? readMps(content) : readLp(content);
    const copy = options.seed === 1 ? problem : shuffled(problem, randomOf(options.seed));
    return { name, problem: copy, seconds: SECONDS, optimum: expected.objective ?? expected.minimum };
  });
  await race("Hard integer programs (target: a primal integral of at most 0.6 times that of highs)", entrants);
}

function shuffled({ matrix, sense, offset, integer, ...problem }: Problem, random: () => number): Problem {
  const permutation = (length: number) => {
    const keys = Array.from({ length }, random);
    return [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
  };
  const [columns, rows] = [permutation(matrix.columns), permutation(matrix.rows)];
  const newRow = new Int32Array(rows.length);
  for (const [place, row] of rows.entries()) newRow[row] = place;
  const start = [0];
  const entries: number[] = [];
  for (const column of columns) {
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) entries.push(entry);
    start.push(entries.length);
  }
  const picked = (list: Float64Array, places: number[]) => Float64Array.from(places, (place) => list[place]);
  return {
    sense,
    offset,
    costs: picked(problem.costs, columns),
    lower: picked(problem.lower, columns),
    upper: picked(problem.upper, columns),
    integer: integer && Uint8Array.from(columns, (column) => integer[column]),
    rowLower: picked(problem.rowLower, rows),
    rowUpper: picked(problem.rowUpper, rows),
    matrix: {
      ...matrix,
      start: Int32Array.from(start),
      index: Int32Array.from(entries, (entry) => newRow[matrix.index[entry]]),
      value: picked(matrix.value, entries),
    },
  };
}
