// Problems made from another, which is left as it is. `Extension` makes larger ones.

import { picked } from "../linalg/lists.js";
import { Entries } from "../linalg/matrix.js";
import { type Problem, senseSign } from "./problem.js";

/** What is left to ask is whether there is any solution. */
export function withoutCosts(problem: Problem): Problem {
  return { ...problem, costs: new Float64Array(problem.costs.length) };
}

export function withoutIntegers(problem: Problem): Problem {
  return { ...problem, integer: undefined };
}

/** The linear problem that is left when the integer variables keep these values. */
export function withDecisions(problem: Problem, values: ArrayLike<number>): Problem {
  const { integer, lower, upper } = problem;
  if (!integer) return problem;
  const fix = (bound: number, variable: number) => (integer[variable] ? Math.round(values[variable]) : bound);
  return { ...problem, integer: undefined, lower: lower.map(fix), upper: upper.map(fix) };
}

/** With other limits: those of the variables, and then those of the rows. The result's are views of these. */
export function withLimits(problem: Problem, lower: Float64Array, upper: Float64Array): Problem {
  const { columns } = problem.matrix;
  return {
    ...problem,
    lower: lower.subarray(0, columns),
    upper: upper.subarray(0, columns),
    rowLower: lower.subarray(columns),
    rowUpper: upper.subarray(columns),
  };
}

/** The same optima, with the objective negated if it was to be maximised. */
export function asMinimum(problem: Problem): Problem {
  const sign = senseSign(problem);
  return {
    ...problem,
    sense: "minimize",
    offset: sign * problem.offset,
    costs: problem.costs.map((cost) => sign * cost),
  };
}

/** Some of the variables and rows, in the order given, and without names. */
export function restrictedTo(problem: Problem, variables: readonly number[], rows: readonly number[]): Problem {
  const { start, index, value } = problem.matrix;
  const newRow = new Int32Array(problem.matrix.rows).fill(-1);
  for (let place = 0; place < rows.length; place++) newRow[rows[place]] = place;
  const entries = new Entries();
  for (let place = 0; place < variables.length; place++)
    for (let entry = start[variables[place]]; entry < start[variables[place] + 1]; entry++)
      if (newRow[index[entry]] >= 0) entries.add(newRow[index[entry]], place, value[entry]);
  return {
    sense: problem.sense,
    offset: problem.offset,
    costs: picked(problem.costs, variables),
    lower: picked(problem.lower, variables),
    upper: picked(problem.upper, variables),
    integer: problem.integer && picked(problem.integer, variables),
    matrix: entries.matrix(rows.length, variables.length),
    rowLower: picked(problem.rowLower, rows),
    rowUpper: picked(problem.rowUpper, rows),
  };
}

/** Where the numbers are not 0. */
export function placesOf(numbers: ArrayLike<number>): number[] {
  const places: number[] = [];
  for (let at = 0; at < numbers.length; at++) if (numbers[at] !== 0) places.push(at);
  return places;
}
