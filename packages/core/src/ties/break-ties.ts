import { withDecisions, withRows } from "../lp/variations.js";
import type { Basis } from "../model/basis.js";
import { Deadline } from "../model/deadline.js";
import { hasIntegers, type Problem, senseSign } from "../model/problem.js";
import { hasPlan, type Solution, type SolvedPlan } from "../model/solution.js";
import { refuse } from "../model/validate.js";
import { type Product, withFirstFactors } from "../nonlinear/bilinear/products.js";
import { checkFeasible } from "../proof/feasible.js";
import { objectiveOf, rowProduct } from "../proof/products.js";
import { solveChecked } from "../solve/checked.js";
import { effortOf } from "../solve/judge.js";
import type { SolveOptions } from "../solve/options.js";
import { TIE_LOSS } from "../tolerances.js";
import { optimalFace } from "./optimal-face.js";

export interface TieOptions extends Pick<SolveOptions, "timeLimitMs" | "solver"> {
  /** How long to search for other whole-number decisions that are just as good. Default 0: they stay. */
  readonly searchMs?: number;
  /** A guess at the answer's basis, from which the first preference's solve begins. */
  readonly basis?: Basis;
  /** The products of a plan from `solveBilinear`. Their first factors stay, which leaves a linear problem. */
  readonly products?: readonly Product[];
}

type Solve = (problem: Problem, options?: SolveOptions) => Solution;

/**
 * Among the plans that are as good as `plan`, the one that costs least by the first preference, then by the second,
 * and so on. A preference has one cost a variable. Whatever goes wrong, the answer is a checked plan that is no worse.
 */
export function breakTies(
  problem: Problem,
  plan: SolvedPlan,
  preferences: readonly Float64Array[],
  { timeLimitMs, solver, basis, searchMs = 0, products = [] }: TieOptions = {},
): SolvedPlan {
  if ([plan.values, ...preferences].some(({ length }) => length !== problem.costs.length))
    refuse([`The plan and each preference need one number for each of the ${problem.costs.length} variables`]);
  if (plan.prices === "none") return plan;
  const deadline = new Deadline(timeLimitMs);
  const solve: Solve = (variation, options) =>
    solveChecked(variation, { timeLimitMs: deadline.remainingMs(), solver, ...options });

  if (products.length > 0) {
    const linear = withFirstFactors(withDecisions(problem, plan.values), products, plan.values);
    const best = solve(linear);
    if (best.status !== "optimal") return plan;
    return settle(linear, plan, bestOnFace(linear, best, preferences, solve, basis));
  }
  const search = new Deadline(Math.min(searchMs, deadline.remainingMs()));
  const decided = hasIntegers(problem) && searchMs > 0 ? redecide(problem, plan, preferences, solve, search) : plan;
  return settle(problem, decided, bestOnFace(problem, decided, preferences, solve, basis));
}

/** The plan with other values, if they pass the check and are no worse. */
function settle(problem: Problem, plan: SolvedPlan, values: Float64Array): SolvedPlan {
  if (!checkFeasible(problem, values).valid || isWorse(problem, values, plan)) return plan;
  const activities = rowProduct(problem, values).sum;
  return { ...plan, objective: objectiveOf(problem, values), values, activities, basis: undefined };
}

function bestOnFace(
  problem: Problem,
  optimum: SolvedPlan,
  preferences: readonly Float64Array[],
  solve: Solve,
  guess?: Basis,
) {
  if (preferences.length === 0) return optimum.values;
  const values = optimum.values.slice();
  const { problem: face, variables, rows } = optimalFace(problem, optimum, preferences[0]);
  const basis = guess && {
    variables: new Uint8Array(variables.map((variable) => guess.variables[variable])),
    rows: new Uint8Array(rows.map((row) => guess.rows[row])),
  };
  const best = variables.length > 0 ? solve(face, { basis }) : undefined;
  if (best?.status !== "optimal") return values;
  const others = preferences.slice(1).map((costs) => Float64Array.from(variables, (variable) => costs[variable]));
  const moves = bestOnFace(face, best, others, solve);
  for (let place = 0; place < moves.length; place++) values[variables[place]] += moves[place];
  return values;
}

/** Searches by each preference in turn, with a row that holds on to each thing that comes before it. */
function redecide(
  problem: Problem,
  plan: SolvedPlan,
  preferences: readonly Float64Array[],
  solve: Solve,
  time: Deadline,
) {
  let stage: Problem = {
    ...problem,
    sense: "minimize",
    offset: 0,
    costs: problem.costs.map((cost) => senseSign(problem) * cost),
  };
  let { values } = plan;
  for (const costs of preferences) {
    const reached = objectiveOf(stage, values);
    const upper = reached + (TIE_LOSS / 2) * Math.max(1, Math.abs(reached));
    stage = { ...withRows(stage, [{ index: [...costs.keys()], value: stage.costs, lower: -Infinity, upper }]), costs };
    const found = solve(stage, { start: values, timeLimitMs: time.remainingMs() });
    if (hasPlan(found) && found.objective < objectiveOf(stage, values)) values = found.values;
  }
  if (values === plan.values) return plan;
  const fixed = solve(withDecisions(problem, values));
  if (fixed.status !== "optimal" || isWorse(problem, fixed.values, plan)) return plan;
  return { ...fixed, ...effortOf(plan), status: plan.status, bound: plan.bound, prices: plan.prices };
}

function isWorse(problem: Problem, values: Float64Array, { objective }: SolvedPlan): boolean {
  return senseSign(problem) * (objectiveOf(problem, values) - objective) > TIE_LOSS * Math.max(1, Math.abs(objective));
}
