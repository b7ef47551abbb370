// Problems made from another, which is left as it is.

import type { Problem } from "../model/problem.js";
import { fromTriplets } from "../sparse/matrix.js";
import type { SparseRow } from "./edit-rows.js";

/** The linear problem that is left when the whole-number variables keep these values. */
export function withDecisions(problem: Problem, values: ArrayLike<number>): Problem {
  const { integer, lower, upper } = problem;
  if (!integer) return problem;
  const fix = (bound: number, variable: number) => (integer[variable] ? Math.round(values[variable]) : bound);
  return { ...problem, integer: undefined, lower: lower.map(fix), upper: upper.map(fix) };
}

/** With more variables, each from 0 up and in no row yet. */
export function withColumns(problem: Problem, costs: readonly number[]): Problem {
  const { matrix, integer } = problem;
  const columns = matrix.columns + costs.length;
  const start = new Int32Array(columns + 1).fill(matrix.start[matrix.columns]);
  start.set(matrix.start);
  const zeros = new Float64Array(costs.length);
  return {
    ...problem,
    costs: joined(problem.costs, costs),
    lower: joined(problem.lower, zeros),
    upper: joined(problem.upper, zeros).fill(Infinity, matrix.columns),
    integer: integer && new Uint8Array(joined(integer, zeros)),
    matrix: { ...matrix, columns, start },
  };
}

export function withRows(problem: Problem, added: readonly SparseRow[]): Problem {
  const { rows, columns, start, index, value } = problem.matrix;
  const entries = { row: [] as number[], column: [] as number[], value: [] as number[] };
  const add = (row: number, column: number, coefficient: number) => {
    entries.row.push(row);
    entries.column.push(column);
    entries.value.push(coefficient);
  };
  for (let column = 0; column < columns; column++)
    for (let entry = start[column]; entry < start[column + 1]; entry++) add(index[entry], column, value[entry]);
  for (const [place, row] of added.entries())
    for (let entry = 0; entry < row.index.length; entry++) add(rows + place, row.index[entry], row.value[entry]);
  return {
    ...problem,
    matrix: fromTriplets(rows + added.length, columns, entries),
    rowLower: joined(
      problem.rowLower,
      added.map(({ lower }) => lower),
    ),
    rowUpper: joined(
      problem.rowUpper,
      added.map(({ upper }) => upper),
    ),
  };
}

function joined(first: ArrayLike<number>, second: ArrayLike<number>): Float64Array {
  const both = new Float64Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
