import { MOST_FAULTS, refuse } from "./input-error.js";
import { Model } from "./model.js";
import { MAX_DIMENSION, MAX_ENTRIES, type Problem, rowName, variableName } from "./problem.js";

/** `validGeneralProblem` for a function that knows only linear rows and costs, and would drop anything else. */
export function validProblem(input: Problem | Model): Problem {
  const problem = validGeneralProblem(input);
  refuse([
    problem.quadratic && "This takes a linear objective only, and the problem has quadratic terms",
    !!problem.conditions?.length &&
      "This takes linear rows only, and the problem has indicators, ordered sets or semi-continuous variables",
  ]);
  return problem;
}

/** The problem behind a model, or the problem itself. Throws an `InputError` that lists what is wrong with it. */
export function validGeneralProblem(input: Problem | Model): Problem {
  const problem = input instanceof Model ? input.compile() : input;
  refuse(shapeFaults(problem));
  const { sense, offset } = problem;
  refuse([
    sense !== "minimize" && sense !== "maximize" && `The sense is "${sense}", not "minimize" or "maximize"`,
    !Number.isFinite(offset) && `The objective's constant is ${offset}`,
    ...costFaults(problem),
    ...limitFaults(problem.lower, problem.upper, (variable) => `Variable "${variableName(problem, variable)}"`),
    ...limitFaults(problem.rowLower, problem.rowUpper, (row) => `Row "${rowName(problem, row)}"`),
    ...entryFaults(problem),
  ]);
  return problem;
}

function shapeFaults(problem: Problem): string[] {
  if (typeof problem?.matrix?.start?.length !== "number") return ["Expected a Model or a Problem"];
  const { rows, columns, start, index, value } = problem.matrix;
  if (rows > MAX_DIMENSION || columns > MAX_DIMENSION || start[columns] > MAX_ENTRIES)
    return [`A problem may have ${MAX_DIMENSION} rows, as many variables and ${MAX_ENTRIES} non-zeros`];

  const faults: string[] = [];
  for (const field of ["costs", "lower", "upper", "rowLower", "rowUpper"] as const) {
    const list = problem[field];
    const length = field.startsWith("row") ? rows : columns;
    if (!(list instanceof Float64Array)) faults.push(`${field} must be a Float64Array`);
    else if (list.length !== length) faults.push(`${field} has ${list.length} elements, not ${length}`);
  }
  if (problem.integer && (problem.integer.length !== columns || problem.integer.some((flag) => flag > 1)))
    faults.push(`integer must hold a 0 or a 1 for each of the ${columns} variables`);
  if (!(start instanceof Int32Array && index instanceof Int32Array && value instanceof Float64Array))
    return [...faults, "matrix.start and matrix.index must be Int32Arrays, and matrix.value a Float64Array"];
  if (start.length !== columns + 1 || start[0] !== 0 || start.some((first, column) => first > start[column + 1]))
    faults.push(`matrix.start must rise from 0 in ${columns + 1} elements`);
  else if (Math.min(index.length, value.length) < start[columns])
    faults.push(`matrix.index and matrix.value must each hold ${start[columns]} entries`);
  return faults;
}

function costFaults(problem: Problem): string[] {
  const { costs } = problem;
  const faults: string[] = [];
  for (let variable = 0; variable < costs.length && faults.length < MOST_FAULTS; variable++)
    if (!Number.isFinite(costs[variable]))
      faults.push(`Variable "${variableName(problem, variable)}" has the cost ${costs[variable]}`);
  return faults;
}

function limitFaults(lower: Float64Array, upper: Float64Array, name: (index: number) => string): string[] {
  const faults: string[] = [];
  for (let at = 0; at < lower.length && faults.length < MOST_FAULTS; at++) {
    if (!(lower[at] < Infinity)) faults.push(`${name(at)} has the lower bound ${lower[at]}`);
    else if (!(upper[at] > -Infinity)) faults.push(`${name(at)} has the upper bound ${upper[at]}`);
    else if (lower[at] > upper[at])
      faults.push(`${name(at)} has crossed bounds: the lower, ${lower[at]}, is above the upper, ${upper[at]}`);
  }
  return faults;
}

function entryFaults(problem: Problem): string[] {
  const { rows, columns, start, index, value } = problem.matrix;
  const faults: string[] = [];
  const lastColumn = new Int32Array(rows).fill(-1);
  const blame = (column: number, what: string) => faults.push(`Variable "${variableName(problem, column)}" ${what}`);
  for (let column = 0; column < columns; column++) {
    for (let entry = start[column]; entry < start[column + 1] && faults.length < MOST_FAULTS; entry++) {
      const row = index[entry];
      if (row < 0 || row >= rows) blame(column, `has the row index ${row}, out of range for ${rows} rows`);
      else if (!Number.isFinite(value[entry]))
        blame(column, `has the coefficient ${value[entry]} in row "${rowName(problem, row)}"`);
      else if (lastColumn[row] === column) blame(column, `stands twice in row "${rowName(problem, row)}"`);
      else lastColumn[row] = column;
    }
  }
  return faults;
}
