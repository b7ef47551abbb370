import { explained } from "./analysis/explained.js";
import { solveChecked } from "./driver/checked.js";
import type { SolveOptions } from "./driver/options.js";
import { Deadline } from "./model/deadline.js";
import type { Model } from "./model/model.js";
import type { Problem } from "./model/problem.js";
import type { Solution } from "./model/solution.js";
import { validProblem } from "./model/validate.js";

/** Solves a linear or integer problem, and checks the answer against it. Only bad input throws. */
export function solve(input: Problem | Model, options: SolveOptions = {}): Solution {
  const problem = validProblem(input);
  const clock = Deadline.of(options);
  const solution = solveChecked(problem, { ...options, shouldStop: clock.shouldStop });
  return solution.status === "infeasible" && options.explain !== false
    ? explained(problem, solution, options, clock)
    : solution;
}
