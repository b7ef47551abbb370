import { explained } from "../explain/explained.js";
import { Deadline } from "../model/deadline.js";
import type { Model } from "../model/model.js";
import type { Problem } from "../model/problem.js";
import type { Solution } from "../model/solution.js";
import { validProblem } from "../model/validate.js";
import { solveChecked } from "./checked.js";
import type { SolveOptions } from "./options.js";

/** Solves a linear or integer problem, and checks the answer against it. Only bad input throws. */
export function solve(input: Problem | Model, options: SolveOptions = {}): Solution {
  const problem = validProblem(input);
  const clock = new Deadline(options.timeLimitMs);
  const solution = solveChecked(problem, options);
  return solution.status === "infeasible" && options.explain !== false
    ? explained(problem, solution, options, clock)
    : solution;
}
