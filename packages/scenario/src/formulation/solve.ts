// From a built formulation to its best point, and the prices there.
import {
  breakTies,
  hasPlan,
  Marginals,
  type Problem,
  type Solution,
  type SolvedPlan,
  type SolveOptions,
  solve,
  type Term,
} from "@kilter/core";
import { solveWithMargins, tangentAt } from "@kilter/core/nonlinear";
import { mainLimits, sideLimits } from "../run.js";
import type { Built, Job } from "./build.js";

/** A problem and its chance constraints. */
export type Stated = Pick<Built, "problem" | "margins">;

export function solveStated({ problem, margins }: Stated, options: SolveOptions): Solution {
  return margins.length > 0 ? solveWithMargins(problem, margins, options) : solve(problem, options);
}

export function solveBuilt({ parts, run }: Job<unknown>, built: Built, start?: Float64Array): Solution {
  const { layout, problem } = built;
  const options = { ...mainLimits(run, problem.integer !== undefined), start };
  return parts.solve ? parts.solve(layout, problem, options, run) : solveStated(built, options);
}

export function tangentOf({ problem, margins }: Stated, values: Float64Array): Problem {
  return margins.length > 0 ? tangentAt(problem, margins, values) : problem;
}

/** Of the points that are as good as the one found, the one that the planner prefers. */
export function preferred({ parts, run }: Job<unknown>, { layout, problem, margins }: Built, found: SolvedPlan) {
  const preferences =
    margins.length > 0 || problem.conditions ? undefined : parts.prefer?.(layout, found, { problem, run });
  if (!preferences) return found;
  const costs = preferences.least.map((terms) => costsOf(terms, problem));
  return breakTies(problem, found, costs, { ...run.limits(), ...preferences });
}

function costsOf(terms: Iterable<Term>, { costs }: Problem): Float64Array {
  const own = new Float64Array(costs.length);
  for (const [cost, variable] of terms) own[variable] += cost;
  return own;
}

/** The point to read the plan from, and its prices. Behind gates, it is the best one for its whole-number decisions. */
export function settle(
  job: Job<unknown>,
  built: Built,
  found: SolvedPlan,
): { solution: SolvedPlan; marginals?: Marginals } {
  const { problem, margins, gates } = built;
  const unpriced = (solution: SolvedPlan) => ({ solution: { ...solution, prices: "none" as const } });
  const marginalsOf = (stated: Stated, optimum: SolvedPlan) =>
    new Marginals(tangentOf(stated, optimum.values), optimum, job.run.limits());
  if (problem.conditions) return unpriced(found);
  const chosen = preferred(job, built, found);
  if (!problem.integer || gates.length + margins.length === 0)
    return chosen.prices === "none" ? unpriced(chosen) : { solution: chosen, marginals: marginalsOf(built, chosen) };

  const held = { ...built, problem: withoutGates(withIntegersHeld(problem, chosen.values), gates) };
  const best = solveStated(held, sideLimits(job.run));
  if (!hasPlan(best) || best.prices === "none") return unpriced(chosen);
  const optimum = chosen === found ? best : preferred(job, held, best);
  const { status, bound, method, iterations, nodes } = found;
  const solution = { ...optimum, status, bound, method, iterations, nodes, prices: "decisions-fixed" as const };
  return { solution, marginals: marginalsOf(held, optimum) };
}

export function withIntegersHeld(problem: Problem, values: Float64Array): Problem {
  const hold = (bound: number, variable: number) =>
    problem.integer?.[variable] ? Math.round(values[variable]) : bound;
  return { ...problem, integer: undefined, lower: problem.lower.map(hold), upper: problem.upper.map(hold) };
}

/**
 * An open gate is dropped, and a shut one of the form Σ amounts ≤ 0 becomes bounds on those amounts. Their rows stay,
 * but empty, so that a network is one again and every row keeps its place.
 */
function withoutGates(held: Problem, gates: Built["gates"]): Problem {
  const { lower, matrix } = held;
  const [upper, rowLower, rowUpper] = [held.upper.slice(), held.rowLower.slice(), held.rowUpper.slice()];
  const [KEPT, OPEN, SHUT] = [0, 1, 2];
  const states = new Uint8Array(matrix.rows);
  for (const [row, decision] of gates) {
    if (decision === undefined || lower[decision] > 0.5) states[row] = OPEN;
    else if (rowUpper[row] === 0 && rowLower[row] === -Infinity) states[row] = SHUT;
  }
  const isZero = (variable: number) => lower[variable] === 0 && held.upper[variable] === 0;
  for (let variable = 0; variable < matrix.columns; variable++)
    for (let entry = matrix.start[variable]; entry < matrix.start[variable + 1]; entry++) {
      const isAmount = isZero(variable) || (matrix.value[entry] > 0 && lower[variable] === 0);
      if (states[matrix.index[entry]] === SHUT && !isAmount) states[matrix.index[entry]] = KEPT;
    }

  const [start, index, value] = [matrix.start.slice(), matrix.index.slice(), matrix.value.slice()];
  let count = 0;
  for (let variable = 0; variable < matrix.columns; variable++) {
    for (let entry = matrix.start[variable]; entry < matrix.start[variable + 1]; entry++) {
      const state = states[matrix.index[entry]];
      if (state === SHUT) upper[variable] = 0;
      if (state !== KEPT) continue;
      index[count] = matrix.index[entry];
      value[count++] = matrix.value[entry];
    }
    start[variable + 1] = count;
  }
  for (const [row] of gates) if (states[row] !== KEPT) [rowLower[row], rowUpper[row]] = [-Infinity, Infinity];
  const rest = { ...matrix, start, index: index.subarray(0, count), value: value.subarray(0, count) };
  return { ...held, upper, rowLower, rowUpper, matrix: rest };
}
