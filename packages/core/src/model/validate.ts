import { Entries } from "../linalg/matrix.js";
import { MOST_FAULTS, refuse } from "./input-error.js";
import { problemFromJson } from "./json.js";
import { Model } from "./model.js";
import { isPlaceIn, MAX_DIMENSION, MAX_ENTRIES, type Problem, rowName, variableName } from "./problem.js";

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
  const problem = input instanceof Model ? input.compile() : isFromJson(input) ? problemFromJson(input) : input;
  refuse(shapeFaults(problem));
  const { sense, offset } = problem;
  refuse([
    sense !== "minimize" && sense !== "maximize" && `The sense is "${sense}", not "minimize" or "maximize"`,
    !Number.isFinite(offset) && `The objective's constant is ${offset}`,
    ...costFaults(problem),
    ...limitFaults(problem.lower, problem.upper, (variable) => `Variable "${variableName(problem, variable)}"`),
    ...limitFaults(problem.rowLower, problem.rowUpper, (row) => `Row "${rowName(problem, row)}"`),
    ...entryFaults(problem),
    ...quadraticFaults(problem),
    ...conditionFaults(problem),
  ]);
  return problem;
}

/** `JSON.stringify` writes a typed array as an object with no length. */
function isFromJson(problem: Problem): boolean {
  const start = problem?.matrix?.start;
  return start?.[0] === 0 && start.length === undefined;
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

function quadraticFaults(problem: Problem): string[] {
  const { quadratic, costs } = problem;
  if (!quadratic) return [];
  const { rows, columns, start, index, value } = quadratic;
  const isSquare = rows === costs.length && columns === rows && start?.length === columns + 1 && start[0] === 0;
  if (
    !isSquare ||
    start.some((first, column) => first > start[column + 1]) ||
    !(start[columns] <= Math.min(index?.length, value?.length))
  )
    return [`quadratic must be a sparse matrix of ${costs.length} rows and as many columns`];
  const difference = new Entries();
  for (let column = 0; column < columns; column++)
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      if (!isPlaceIn(costs, index[entry]) || !Number.isFinite(value[entry]))
        return [
          `Variable "${variableName(problem, column)}" has the quadratic coefficient ${value[entry]} at ${index[entry]}`,
        ];
      if (index[entry] < column) difference.add(index[entry], column, value[entry]);
      else if (index[entry] > column) difference.add(column, index[entry], -value[entry]);
    }
  return difference.matrix(rows, columns).value.length > 0
    ? ["quadratic must be symmetric, with both triangles stored"]
    : [];
}

function conditionFaults(problem: Problem): string[] {
  const { conditions = [], costs, integer, lower, upper } = problem;
  const switched = new Set<number>();
  const faults = conditions.map((condition, place) => {
    const variables = "variables" in condition ? condition.variables : [condition.variable];
    const name = `Condition ${"name" in condition && condition.name ? `"${condition.name}"` : place + 1}`;
    if (!["indicator", "sos1", "sos2", "semicontinuous"].includes(condition.kind))
      return `${name} has the unknown kind "${condition.kind}"`;
    if (!variables.every((variable) => isPlaceIn(costs, variable)))
      return `${name} names a variable that the problem does not have`;
    if (new Set(variables).size < variables.length) return `${name} names a variable twice`;
    if (condition.kind !== "indicator") return undefined;
    const { row, variable, value } = condition;
    if (!isPlaceIn(problem.rowLower, row) || switched.has(row))
      return `${name} needs a row that exists and has no other indicator`;
    switched.add(row);
    const isBinary =
      integer?.[variable] && lower[variable] >= 0 && upper[variable] <= 1 && (value === 0 || value === 1);
    return isBinary
      ? undefined
      : `Row "${rowName(problem, row)}" is switched by "${variableName(problem, variable)}", which must be binary`;
  });
  return faults.filter((fault) => fault !== undefined).slice(0, MOST_FAULTS);
}
