// From a built formulation to its best point, and the prices there.
import {
  breakTies,
  checkFeasible,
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
import { mainLimits, type Run, sideLimits } from "../run.js";
import type { Built, Job } from "./build.js";

type Stated = Pick<Built<unknown>, "problem" | "margins">;

export function solveStated({ problem, margins }: Stated, options: SolveOptions): Solution {
  return margins.length > 0 ? solveWithMargins(problem, margins, options) : solve(problem, options);
}

export function solveBuilt<Scenario, Plan, Layout>(
  { parts, run }: Job<Scenario, Plan, Layout>,
  built: Built<Layout>,
  start?: Float64Array,
): Solution {
  const { layout, problem } = built;
  const options = { ...mainLimits(run, problem.integer !== undefined), start };
  const solution = parts.solve ? parts.solve(layout, problem, options, run) : solveStated(built, options);
  return solution.status === "stopped" && parts.idle ? orIdle(built, solution, parts.idle(layout)) : solution;
}

/** Doing nothing is a plan too, if it passes the check. */
function orIdle(
  { problem, margins }: Stated,
  stopped: Solution & { status: "stopped" },
  idle: Iterable<Term>,
): Solution {
  const { lower, upper, costs, offset, sense, rowLower } = problem;
  const values = lower.map((least, variable) => Math.max(least, Math.min(0, upper[variable])));
  for (const [value, variable] of idle) values[variable] = value;
  if (!checkFeasible(tangentOf({ problem, margins }, values), values).valid) return stopped;
  return {
    ...stopped,
    status: "feasible",
    objective: costs.reduce((total, cost, variable) => total + cost * values[variable], offset),
    bound: stopped.bound ?? (sense === "minimize" ? -Infinity : Infinity),
    values,
    activities: activitiesAt(problem, values),
    duals: new Float64Array(rowLower.length),
    reducedCosts: new Float64Array(costs.length),
    prices: "none",
  };
}

function activitiesAt({ matrix: { rows, columns, start, index, value } }: Problem, values: Float64Array): Float64Array {
  const activities = new Float64Array(rows);
  for (let variable = 0; variable < columns; variable++)
    for (let entry = start[variable]; entry < start[variable + 1]; entry++)
      activities[index[entry]] += value[entry] * values[variable];
  return activities;
}

function tangentOf({ problem, margins }: Stated, values: Float64Array): Problem {
  return margins.length > 0 ? tangentAt(problem, margins, values) : problem;
}

/** The point to read the plan from: the best for its whole-number decisions, and the preferred one of its equals. */
export function settle<Scenario, Plan, Layout>(
  { parts, run }: Job<Scenario, Plan, Layout>,
  built: Built<Layout>,
  found: SolvedPlan,
): { solution: SolvedPlan; marginals?: Marginals } {
  const { layout, problem, margins } = built;
  const preferences = margins.length > 0 ? undefined : parts.prefer?.(layout, found, { problem, run });
  const least = preferences?.least.map((terms) => costsOf(terms, problem));
  const preferred = least ? breakTies(problem, found, least, { ...run.limits(), ...preferences }) : found;
  return priced(built, preferred, run, least);
}

export function costsOf(terms: Iterable<Term>, { costs }: Problem): Float64Array {
  const own = new Float64Array(costs.length);
  for (const [cost, variable] of terms) own[variable] += cost;
  return own;
}

function priced(built: Built<unknown>, found: SolvedPlan, run: Run, preferences?: readonly Float64Array[]) {
  const { problem, margins, gates } = built;
  if (!problem.integer || gates.length + margins.length === 0) {
    if (found.prices === "none") return { solution: found };
    return { solution: found, marginals: new Marginals(tangentOf(built, found.values), found, run.limits()) };
  }
  const held = { problem: withDecisionsHeld(built, found.values), margins };
  const best = solveStated(held, sideLimits(run));
  if (!hasPlan(best) || best.prices === "none") return { solution: { ...found, prices: "none" as const } };
  const optimum = preferences ? breakTies(held.problem, best, preferences, run.limits()) : best;
  const { status, bound, method, iterations, nodes } = found;
  const solution = { ...optimum, status, bound, method, iterations, nodes, prices: "decisions-fixed" as const };
  return { solution, marginals: new Marginals(tangentOf(held, optimum.values), optimum, run.limits()) };
}

function withDecisionsHeld({ problem, gates }: Built<unknown>, values: Float64Array): Problem {
  const hold = (bound: number, variable: number) =>
    problem.integer?.[variable] ? Math.round(values[variable]) : bound;
  const [rowLower, rowUpper] = [problem.rowLower.slice(), problem.rowUpper.slice()];
  for (const [row, decision] of gates)
    if (values[decision] > 0.5) [rowLower[row], rowUpper[row]] = [-Infinity, Infinity];
  return {
    ...problem,
    integer: undefined,
    lower: problem.lower.map(hold),
    upper: problem.upper.map(hold),
    rowLower,
    rowUpper,
  };
}
