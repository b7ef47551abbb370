// People write 1e30 for "no limit". A variable that rests on such a limit drowns every number that it is added to,
// so a problem is first solved without them. An optimum that keeps within them is an optimum with them too.

import { AT_LOWER, AT_UPPER, type Basis } from "../model/basis.js";
import { hasIntegers, type Problem } from "../model/problem.js";
import { hasPlan, type Solution } from "../model/solution.js";
import { checkProof } from "../proof/claim.js";
import { checkFeasible } from "../proof/feasible.js";
import { checkOptimum } from "../proof/optimum.js";
import { FAR_LIMIT, NO_LIMIT } from "../tolerances.js";

export function withFarLimitsLast(
  problem: Problem,
  basis: Basis | undefined,
  solveAsGiven: (problem: Problem) => Solution,
): Solution {
  let iterations = 0;
  let isEndless = false;
  // A search is too dear to repeat for limits that may well bind.
  for (const size of hasIntegers(problem) ? [NO_LIMIT] : [FAR_LIMIT, NO_LIMIT]) {
    const relaxed = withoutFarLimits(problem, size, basis);
    if (relaxed === problem) break;
    const solution = solveAsGiven(relaxed);
    iterations += solution.iterations;
    if (holdsFor(problem, solution)) return { ...solution, iterations };
    isEndless = solution.status === "unbounded" && size === NO_LIMIT;
  }
  const solution = solveAsGiven(problem);
  iterations += solution.iterations;
  if (!isEndless || solution.status !== "imprecise") return { ...solution, iterations };
  const reason = `the objective improves until it meets a limit of ${NO_LIMIT.toExponential()} or more, which drowns the other numbers`;
  return { ...solution, iterations, reason };
}

function holdsFor(problem: Problem, solution: Solution): boolean {
  if (hasPlan(solution))
    return (solution.prices === "exact" ? checkOptimum(problem, solution) : checkFeasible(problem, solution.values))
      .valid;
  // A search that found nothing without these limits finds nothing with them.
  if (solution.status === "unbounded" || (solution.status === "infeasible" && solution.certificate))
    return checkProof(problem, solution).valid;
  return solution.status !== "imprecise";
}

/** The problem without the limits of at least this size, but for those that a basis rests on; itself if it has none. */
export function withoutFarLimits(problem: Problem, size: number, basis: Basis | undefined): Problem {
  let dropped = false;
  const drop = (limits: Float64Array, opposite: Float64Array, side: number, sides?: Uint8Array) => {
    const none = side === AT_UPPER ? Infinity : -Infinity;
    let kept = limits;
    for (let at = 0; at < limits.length; at++) {
      const distance = side === AT_UPPER ? limits[at] : -limits[at];
      if (distance < size || distance === Infinity || limits[at] === opposite[at] || sides?.[at] === side) continue;
      if (kept === limits) kept = limits.slice();
      kept[at] = none;
      dropped = true;
    }
    return kept;
  };
  const lower = drop(problem.lower, problem.upper, AT_LOWER, basis?.variables);
  const upper = drop(problem.upper, problem.lower, AT_UPPER, basis?.variables);
  const rowLower = drop(problem.rowLower, problem.rowUpper, AT_LOWER, basis?.rows);
  const rowUpper = drop(problem.rowUpper, problem.rowLower, AT_UPPER, basis?.rows);
  return dropped ? { ...problem, lower, upper, rowLower, rowUpper } : problem;
}
