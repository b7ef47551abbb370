import { hasIntegers, type Problem } from "../model/problem.js";
import type { Solution } from "../model/solution.js";
import { builtInSolver } from "./engines.js";
import { withFarLimitsLast } from "./far-limits.js";
import { solveInteger } from "./integer.js";
import { solveLinear } from "./linear.js";
import { type SolveOptions, settingsOf } from "./options.js";
import { solveQuadratic } from "./quadratic.js";

/** `solve` for the core's own use: the problem is known to be valid, and an infeasible one is not explained. */
export function solveChecked(problem: Problem, options: SolveOptions = {}): Solution {
  const settings = settingsOf(problem, options);
  if (problem.quadratic?.value.every((term) => term === 0))
    return solveChecked({ ...problem, quadratic: undefined }, options);
  if (problem.quadratic) {
    const solveSide = (linear: Problem) =>
      solveChecked(linear, { solver: options.solver, ...settings.deadline.limits() });
    return solveQuadratic(problem, options, settings, solveSide);
  }
  const solver = options.solver ?? builtInSolver(options);
  const solveAsGiven = (given: Problem) => (hasIntegers(given) ? solveInteger : solveLinear)(given, solver, settings);
  // A trace shows the problem as it was written.
  return options.onStep && !hasIntegers(problem)
    ? solveAsGiven(problem)
    : withFarLimitsLast(problem, settings.basis, solveAsGiven);
}
