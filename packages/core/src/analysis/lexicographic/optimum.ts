// Lexicographic optimisation: each preference is minimised among the optima of all that comes before it.

import { effortOf } from "../../driver/judge.js";
import type { SideSolves } from "../../driver/side-solves.js";
import { picked } from "../../linalg/lists.js";
import type { Basis } from "../../model/basis.js";
import { Extension } from "../../model/extension.js";
import { hasIntegers, type Problem, senseSign } from "../../model/problem.js";
import { hasPlan, type SolvedPlan } from "../../model/solution.js";
import { asMinimum, withDecisions } from "../../model/variations.js";
import { checkFeasible } from "../../proof/feasible.js";
import { objectiveOf, rowProduct } from "../../proof/products.js";
import { TIE_LOSS } from "../../tolerances.js";
import { optimalFace } from "./optimal-face.js";

/** A search that runs out of time leaves some for solving the rest with its decisions. */
const SEARCH_SHARE = 0.9;

/** `breakTies` for a solution with prices, and a linear objective. */
export function lexicographicOptimum(
  problem: Problem,
  plan: SolvedPlan,
  preferences: readonly Float64Array[],
  solves: SideSolves,
  searchMs: number,
  guess?: Basis,
): SolvedPlan {
  const decided = hasIntegers(problem) && searchMs > 0 ? redecide(problem, plan, preferences, solves, searchMs) : plan;
  return settle(problem, decided, bestOnFace(problem, decided, preferences, solves, guess));
}

/** The solution with other values, if they pass the check and are no worse. */
export function settle(problem: Problem, plan: SolvedPlan, values: Float64Array): SolvedPlan {
  if (!checkFeasible(problem, values).valid || isWorse(problem, values, plan)) return plan;
  const activities = rowProduct(problem, values).sum;
  return { ...plan, objective: objectiveOf(problem, values), values, activities, basis: undefined };
}

/** The preferred values among those with the optimum's whole-number decisions. */
export function bestOnFace(
  problem: Problem,
  optimum: SolvedPlan,
  [first, ...others]: readonly Float64Array[],
  solves: SideSolves,
  guess?: Basis,
): Float64Array {
  if (!first || solves.deadline.passed()) return optimum.values;
  const { problem: face, variables, rows } = optimalFace(problem, optimum, first);
  const basis = guess && {
    variables: new Uint8Array(picked(guess.variables, variables)),
    rows: new Uint8Array(picked(guess.rows, rows)),
  };
  const values = optimum.values.slice();
  const best = variables.length > 0 ? solves.run(face, { basis }) : undefined;
  if (best?.status !== "optimal") return values;
  const moves = bestOnFace(
    face,
    best,
    others.map((costs) => picked(costs, variables)),
    solves,
  );
  for (let place = 0; place < moves.length; place++) values[variables[place]] += moves[place];
  return values;
}

/** Searches by each preference in turn, with a row that holds on to each thing that comes before it. */
function redecide(
  problem: Problem,
  plan: SolvedPlan,
  preferences: readonly Float64Array[],
  solves: SideSolves,
  searchMs: number,
): SolvedPlan {
  const time = solves.deadline.within(Math.min(searchMs, SEARCH_SHARE * solves.deadline.remainingMs()));
  let stage = { ...asMinimum(problem), offset: 0 };
  let { values } = plan;
  const stages = new Extension(stage);
  for (const costs of preferences) {
    const reached = objectiveOf(stage, values);
    const upper = reached + (TIE_LOSS / 2) * Math.max(1, Math.abs(reached));
    stages.row({ index: [...costs.keys()], value: stage.costs, lower: -Infinity, upper });
    stage = { ...stages.problem(), costs };
    const found = solves.run(stage, { start: values, timeLimitMs: time.remainingMs() });
    if (hasPlan(found) && found.objective < objectiveOf(stage, values)) values = found.values;
  }
  if (values === plan.values) return plan;
  const fixed = solves.run(withDecisions(problem, values));
  if (fixed.status !== "optimal" || isWorse(problem, fixed.values, plan)) return plan;
  return { ...fixed, ...effortOf(plan), status: plan.status, bound: plan.bound, prices: plan.prices };
}

function isWorse(problem: Problem, values: Float64Array, { objective }: SolvedPlan): boolean {
  return senseSign(problem) * (objectiveOf(problem, values) - objective) > TIE_LOSS * Math.max(1, Math.abs(objective));
}
