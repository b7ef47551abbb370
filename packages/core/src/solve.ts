import { explainedInGeneral } from "./analysis/conditions.js";
import { solveGeneral } from "./driver/conditions/search.js";
import { solveLazily } from "./driver/lazy-rows.js";
import { checkOptionNames, type SolveOptions, settingsOf } from "./driver/options.js";
import { InputError } from "./model/input-error.js";
import { Model } from "./model/model.js";
import type { Problem } from "./model/problem.js";
import type { Solution } from "./model/solution.js";
import { validGeneralProblem } from "./model/validate.js";

/** Solves a linear, quadratic or integer problem, and checks the answer against it. Only bad input throws. */
export function solve(input: Problem | Model, options: SolveOptions = {}): Solution {
  checkOptionNames(options);
  const given = validGeneralProblem(input);
  const clock = settingsOf(given, options).deadline;
  const { lazy } = options;
  if (lazy && !(input instanceof Model && typeof lazy === "function"))
    throw new InputError("lazy must be a function, and goes with a Model, on whose handles its rows are written");
  const { solution, problem } =
    lazy && input instanceof Model
      ? solveLazily(input, given, lazy, options, clock)
      : { solution: solveGeneral(given, { ...options, shouldStop: clock.shouldStop }), problem: given };
  return solution.status === "infeasible" && options.explain !== false
    ? explainedInGeneral(problem, solution, options, clock)
    : solution;
}
