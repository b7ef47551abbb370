import type { Problem } from "../../model/problem.js";

/** A problem as plain data in which the order of a column's entries does not matter. */
export function summaryOf(problem: Problem) {
  const { start, index, value } = problem.matrix;
  const entriesOf = (column: number) =>
    Array.from(index.subarray(start[column], start[column + 1]), (row, at) => [row, value[start[column] + at]]);
  return {
    sense: problem.sense,
    offset: problem.offset + 0,
    costs: Array.from(problem.costs, (cost) => cost + 0),
    bounds: Array.from(problem.lower, (lower, at) => [lower + 0, problem.upper[at] + 0]),
    integers: [...problem.costs.keys()].filter((at) => problem.integer?.[at]),
    limits: Array.from(problem.rowLower, (lower, at) => [lower + 0, problem.rowUpper[at] + 0]),
    columns: Array.from(problem.costs, (_, column) => Object.fromEntries(entriesOf(column))),
  };
}
