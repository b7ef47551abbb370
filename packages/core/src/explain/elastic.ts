// The elastic form of a problem (Brown and Graves, 1975): each requirement that may give way gets a variable for the
// amount, and the objective is the price of them all. A row's is a column with one entry. A bound's is a copy of the
// variable's column that takes over beyond the bound. Both are arcs if the problem is a network, so it stays one.
// A whole-number variable cannot be split like that: its bounds become a row.
import type { Problem } from "../model/problem.js";
import { fromTriplets } from "../sparse/matrix.js";

export interface Elastic {
  /** The problem's own variables, then one for each soft requirement, priced. */
  readonly problem: Problem;
  /** For each added variable, by how much a unit of it moves the variable that it extends: 1, -1 or 0. */
  readonly shift: Int8Array;
}

/** `soft` holds the numbers of the requirements that may give way, and `prices` the price of each. */
export function elasticOf(problem: Problem, soft: readonly number[], prices: readonly number[]): Elastic {
  const { columns, start, index, value } = problem.matrix;
  const width = columns + soft.length;
  const costs = new Float64Array(width);
  const lower = new Float64Array(width);
  const upper = new Float64Array(width).fill(Infinity);
  costs.set(prices, columns);
  lower.set(problem.lower);
  upper.set(problem.upper);
  const rowLower = [...problem.rowLower];
  const rowUpper = [...problem.rowUpper];
  const shift = new Int8Array(soft.length);

  const entries = { row: [] as number[], column: [] as number[], value: [] as number[] };
  const add = (row: number, column: number, coefficient: number) => {
    entries.row.push(row);
    entries.column.push(column);
    entries.value.push(coefficient);
  };
  const copy = (from: number, to: number, factor: number) => {
    for (let entry = start[from]; entry < start[from + 1]; entry++) add(index[entry], to, factor * value[entry]);
  };
  for (let column = 0; column < columns; column++) copy(column, column, 1);

  for (const [at, id] of soft.entries()) {
    const place = id >> 1;
    const outward = id & 1 ? 1 : -1;
    if (place >= columns) add(place - columns, columns + at, -outward);
    else if (problem.integer?.[place]) {
      add(rowLower.length, place, 1);
      add(rowLower.length, columns + at, -outward);
      rowLower.push(id & 1 ? -Infinity : lower[place]);
      rowUpper.push(id & 1 ? upper[place] : Infinity);
      (id & 1 ? upper : lower)[place] = outward * Infinity;
    } else {
      shift[at] = outward;
      copy(place, columns + at, outward);
    }
  }

  const integer = problem.integer && new Uint8Array(width);
  integer?.set(problem.integer ?? []);
  const matrix = fromTriplets(rowLower.length, width, entries);
  const limits = { lower, upper, rowLower: Float64Array.from(rowLower), rowUpper: Float64Array.from(rowUpper) };
  return { problem: { sense: "minimize", offset: 0, costs, integer, matrix, ...limits }, shift };
}
