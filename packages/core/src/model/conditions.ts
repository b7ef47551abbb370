// Each condition is a choice among a few sets of plain limits. These are the problems without that choice.

import type { Condition, Problem } from "./problem.js";

/** A problem's limits, as copies that may be changed. */
export type Limits = Record<"lower" | "upper" | "rowLower" | "rowUpper", Float64Array>;

/** The relaxation: indicator rows have no limits, sets are gone, and a semi-continuous range reaches 0. */
export function withoutConditions(problem: Problem): Problem & Limits {
  const { conditions = [], ...rest } = problem;
  const [lower, upper] = [problem.lower.slice(), problem.upper.slice()];
  const [rowLower, rowUpper] = [problem.rowLower.slice(), problem.rowUpper.slice()];
  for (const condition of conditions) {
    if (condition.kind === "indicator") [rowLower[condition.row], rowUpper[condition.row]] = [-Infinity, Infinity];
    if (condition.kind !== "semicontinuous") continue;
    lower[condition.variable] = Math.min(0, lower[condition.variable]);
    upper[condition.variable] = Math.max(0, upper[condition.variable]);
  }
  return { ...rest, lower, upper, rowLower, rowUpper };
}

/**
 * The problem with each choice made as the values make it. They meet the conditions exactly if they meet its limits,
 * and so does every other point that does.
 */
export function withConditionsAt(problem: Problem, values: ArrayLike<number>): Problem {
  const chosen = withoutConditions(problem);
  for (const condition of problem.conditions ?? []) choose(problem, condition, values, chosen);
  return chosen;
}

function choose(problem: Problem, condition: Condition, values: ArrayLike<number>, limits: Limits): void {
  if (condition.kind === "indicator") {
    const value = Math.round(values[condition.variable]);
    restrict(limits, condition.variable, value, value);
    if (value === condition.value) enforce(limits, problem, condition.row);
  } else if (condition.kind === "semicontinuous") {
    const { variable } = condition;
    const [value, lower, upper] = [values[variable], problem.lower[variable], problem.upper[variable]];
    if (Math.abs(value) < Math.max(lower - value, value - upper)) restrict(limits, variable, 0, 0);
    else restrict(limits, variable, lower, upper);
  } else {
    const width = widthOf(condition);
    const first = heaviestWindow(condition.variables, width, values);
    condition.variables.forEach((variable, place) => {
      if (place < first || place >= first + width) restrict(limits, variable, 0, 0);
    });
  }
}

/** How many neighbours of a special ordered set may differ from 0. */
export function widthOf({ kind }: Pick<Condition, "kind">): 1 | 2 {
  return kind === "sos2" ? 2 : 1;
}

function heaviestWindow(variables: readonly number[], width: number, values: ArrayLike<number>): number {
  const weightAt = (first: number) =>
    Math.abs(values[variables[first]]) + (width === 2 ? Math.abs(values[variables[first + 1]]) : 0);
  let heaviest = 0;
  for (let first = 1; first + width <= variables.length; first++)
    if (weightAt(first) > weightAt(heaviest)) heaviest = first;
  return heaviest;
}

export function restrict({ lower, upper }: Limits, variable: number, least: number, most: number): void {
  lower[variable] = Math.max(lower[variable], least);
  upper[variable] = Math.min(upper[variable], most);
}

/** Gives an indicator's row the limits that the problem has for it. */
export function enforce({ rowLower, rowUpper }: Limits, problem: Problem, row: number): void {
  rowLower[row] = problem.rowLower[row];
  rowUpper[row] = problem.rowUpper[row];
}
