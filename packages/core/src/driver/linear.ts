import type { Problem } from "../model/problem.js";
import type { Solution } from "../model/solution.js";
import type { Solver, SolverSettings } from "../model/solver.js";
import { isInDoubt } from "../proof/first-order.js";
import { judge } from "./judge.js";

/** Runs the engine and checks its answer. One that fails, or only just passes, gets a second, more careful run. */
export function solveLinear(problem: Problem, solver: Solver, settings: SolverSettings): Solution {
  const claim = solver.run(problem, settings);
  const first = judge(problem, claim);
  const isDoubted = first.status === "optimal" && first.iterations > 0 && isInDoubt(problem, first);
  if (first.status !== "imprecise" && !isDoubted) return first;

  // An optimum that narrowly failed is the best place to resume from.
  const basis = claim.status === "optimal" ? claim.basis : undefined;
  const second = judge(problem, solver.run(problem, { ...settings, careful: true, presolve: false, basis }));
  const keepsFirst = isDoubted && second.status !== "optimal" && second.status !== "unbounded";
  return { ...(keepsFirst ? first : second), iterations: first.iterations + second.iterations };
}
