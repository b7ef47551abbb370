// When time ends before the search has a plan, doing nothing is often one. It is checked like any other.
import { activitiesAt, checkFeasible, type Problem, type Solution, type Stopped, type Term } from "@kilter/core";
import type { Built, Job } from "./build.js";
import { type Stated, tangentOf } from "./solve.js";

export function orIdle({ parts }: Job<unknown>, built: Built, solution: Solution): Solution {
  if (solution.status !== "stopped" || !parts.idle) return solution;
  return checkedPoint(built, idleValues(built.problem, parts.idle(built.layout)), solution);
}

/** Each variable as given, or nearest to 0. A slack, which harms no row by rising, then makes up what its rows lack. */
export function idleValues(problem: Problem, given: Iterable<Term>): Float64Array {
  const { lower, upper, rowLower, rowUpper } = problem;
  const { start, index, value } = problem.matrix;
  const values = lower.map((least, variable) => Math.max(least, Math.min(0, upper[variable])));
  for (const [level, variable] of given) values[variable] = level;
  const activities = activitiesAt(problem, values);
  for (let variable = 0; variable < values.length; variable++) {
    const [first, end] = [start[variable], start[variable + 1]];
    let rise = 0;
    for (let entry = first; entry < end; entry++) {
      const row = index[entry];
      const [nearer, farther] = value[entry] > 0 ? [rowLower, rowUpper] : [rowUpper, rowLower];
      const isHarmless = end - first === 1 || !Number.isFinite(farther[row]);
      rise = isHarmless ? Math.max(rise, (nearer[row] - activities[row]) / value[entry]) : NaN;
    }
    rise = Math.min(problem.integer?.[variable] ? Math.ceil(rise) : rise, upper[variable] - values[variable]);
    if (!(rise > 0)) continue;
    values[variable] += rise;
    for (let entry = first; entry < end; entry++) activities[index[entry]] += rise * value[entry];
  }
  return values;
}

/** The point as a solution without prices, if it passes the check. */
export function checkedPoint(stated: Stated, values: Float64Array, stopped: Stopped): Solution {
  const { costs, offset, sense, rowLower } = stated.problem;
  if (!checkFeasible(tangentOf(stated, values), values).valid) return stopped;
  return {
    ...stopped,
    status: "feasible",
    objective: costs.reduce((total, cost, variable) => total + cost * values[variable], offset),
    bound: stopped.bound ?? (sense === "minimize" ? -Infinity : Infinity),
    values,
    activities: activitiesAt(stated.problem, values),
    duals: new Float64Array(rowLower.length),
    reducedCosts: new Float64Array(costs.length),
    prices: "none",
  };
}
