import { hasIntegers, type Problem } from "../model/problem.js";
import type { Solution } from "../model/solution.js";
import { builtInSolver } from "./built-in.js";
import { solveInteger } from "./integer.js";
import { solveLinear } from "./linear.js";
import { type SolveOptions, settingsOf } from "./options.js";

/** `solve` for the core's own use: the problem is known to be valid, and an infeasible one is not explained. */
export function solveChecked(problem: Problem, options: SolveOptions = {}): Solution {
  const settings = settingsOf(problem, options);
  const solver = options.solver ?? builtInSolver(options);
  return hasIntegers(problem) ? solveInteger(problem, solver, settings) : solveLinear(problem, solver, settings);
}
