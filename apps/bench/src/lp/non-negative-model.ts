import type { Problem } from "@kilter/core";

export const OBJECTIVE = "cost";

/**
 * A problem as the tableau solvers take it, with every variable from 0 up. Each is measured from a bound that it has,
 * a second bound becomes a row, and a free variable is the difference of two.
 */
export function nonNegativeModel(problem: Problem) {
  const { costs, lower, upper, matrix } = problem;
  const [rowLower, rowUpper] = [problem.rowLower.slice(), problem.rowUpper.slice()];
  const variables: Record<string, Record<string, number>> = {};
  const constraints: Record<string, { min?: number; max?: number }> = {};
  let { offset } = problem;
  for (let column = 0; column < matrix.columns; column++) {
    const origin = [lower[column], upper[column]].find(Number.isFinite) ?? 0;
    const signs = lower[column] > -Infinity ? [1] : upper[column] < Infinity ? [-1] : [1, -1];
    const terms: [string, number][] = [[OBJECTIVE, costs[column]]];
    offset += costs[column] * origin;
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
      terms.push([`r${matrix.index[entry]}`, matrix.value[entry]]);
      rowLower[matrix.index[entry]] -= matrix.value[entry] * origin;
      rowUpper[matrix.index[entry]] -= matrix.value[entry] * origin;
    }
    if (Number.isFinite(upper[column] - lower[column])) {
      terms.push([`u${column}`, 1]);
      constraints[`u${column}`] = { max: upper[column] - lower[column] };
    }
    for (const sign of signs)
      variables[`x${column}_${sign}`] = Object.fromEntries(terms.map(([row, value]) => [row, sign * value]));
  }
  for (const [row, min] of rowLower.entries()) {
    const max = rowUpper[row];
    constraints[`r${row}`] = { ...(min > -Infinity && { min }), ...(max < Infinity && { max }) };
  }
  return { variables, constraints, offset };
}
