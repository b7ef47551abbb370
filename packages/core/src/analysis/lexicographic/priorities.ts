// Objectives in order of priority. Each is optimised in turn, and a row then keeps it at what it reached.

import { solveGeneral } from "../../driver/conditions/search.js";
import { withoutDuals } from "../../driver/judge.js";
import { checkOptionNames, type SolveOptions } from "../../driver/options.js";
import { Deadline } from "../../model/deadline.js";
import { type Expression, termsOf } from "../../model/expression.js";
import { Extension } from "../../model/extension.js";
import { InputError, refuse } from "../../model/input-error.js";
import { Model } from "../../model/model.js";
import { type Problem, senseSign } from "../../model/problem.js";
import { hasPlan, type Solution, type SolvedPlan } from "../../model/solution.js";
import { validGeneralProblem } from "../../model/validate.js";
import { placesOf } from "../../model/variations.js";
import { objectiveOf } from "../../proof/products.js";
import { explainedInGeneral } from "../conditions.js";

/** An expression, or one cost a variable. */
type Goal = Expression | Float64Array;

export type Priority = ({ readonly minimize: Goal } | { readonly maximize: Goal }) & {
  /** By how much it may fall short of its best, for the sake of the later ones. Default 0. */
  readonly tolerance?: number;
};

/** `objective` and `bound` are the last priority's. The status is "optimal" if every priority's was. */
export type RankedSolution = (SolvedPlan & { readonly objectives: readonly number[] }) | Exclude<Solution, SolvedPlan>;

type Stage = Pick<Problem, "sense" | "costs" | "offset"> & { readonly tolerance: number };

/** Optimises the priorities one after another. The model's own objective, if it has one, comes first. */
export function solveInOrder(
  input: Problem | Model,
  priorities: readonly Priority[],
  options: Omit<SolveOptions, "lazy" | "basis" | "onStep"> = {},
): RankedSolution {
  checkOptionNames(options);
  const deadline = Deadline.of(options);
  const problem = validGeneralProblem(input);
  refuse([
    problem.quadratic && "Priorities take linear objectives only, and the problem has quadratic terms",
    !(priorities?.length > 0) && "solveInOrder needs a list of priorities, such as [{ minimize: cost }]",
    "lazy" in options && "Priorities cannot go with lazy rows",
  ]);
  const stages = priorities.map((priority) => stageOf(priority, problem, input instanceof Model ? input : undefined));
  if (problem.costs.some(Boolean))
    stages.unshift({ sense: problem.sense, costs: problem.costs, offset: problem.offset, tolerance: 0 });

  const kept = new Extension(problem);
  let best: SolvedPlan | undefined;
  let [isProven, iterations] = [true, 0];
  for (const [place, { tolerance, ...objective }] of stages.entries()) {
    const current = kept.problem({ ...problem, ...objective });
    // Each keeps half of the time for those after it, unless it has yet to find any solution.
    const limits = deadline.limits(best && place < stages.length - 1 ? 1 / 2 : 1);
    const solution = solveGeneral(current, { ...options, ...limits, start: best?.values ?? options.start });
    iterations += solution.iterations;
    if (hasPlan(solution)) best = solution;
    else if (solution.status === "unbounded") return solution;
    else if (best) best = { ...withoutDuals(current, best.values, solution), bound: -senseSign(current) * Infinity };
    else return solution.status === "infeasible" ? explainedInGeneral(problem, solution, options, deadline) : solution;
    isProven &&= best.status === "optimal";

    const index = placesOf(current.costs);
    const limit = best.objective - current.offset + senseSign(current) * tolerance;
    const [lower, upper] = current.sense === "minimize" ? [-Infinity, limit] : [limit, Infinity];
    kept.row({ index, value: index.map((variable) => current.costs[variable]), lower, upper });
  }
  const last = best as SolvedPlan;
  const objectives = stages.map((stage) => objectiveOf({ ...problem, ...stage }, last.values));
  return { ...last, status: isProven ? "optimal" : "feasible", iterations, objectives };
}

function stageOf(priority: Priority, problem: Problem, model: Model | undefined): Stage {
  const { tolerance = 0 } = priority;
  refuse([
    "minimize" in priority === "maximize" in priority && 'A priority needs either "minimize" or "maximize"',
    !(tolerance >= 0 && tolerance < Infinity) && `A priority's tolerance must be 0 or more, not ${tolerance}`,
  ]);
  const [sense, goal] =
    "minimize" in priority ? (["minimize", priority.minimize] as const) : (["maximize", priority.maximize] as const);
  if (goal instanceof Float64Array) {
    if (goal.length === problem.costs.length && goal.every(Number.isFinite))
      return { sense, costs: goal, offset: 0, tolerance };
    throw new InputError(`A priority needs a finite cost for each of the ${problem.costs.length} variables`);
  }
  const { terms, constant } = termsOf(goal, model);
  const costs = new Float64Array(problem.costs.length);
  for (const [variable, cost] of terms) costs[variable] = cost;
  return { sense, costs, offset: constant, tolerance };
}
