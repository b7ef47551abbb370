import type { Basis } from "../model/basis.js";
import { type Problem, senseSign } from "../model/problem.js";
import type { Claim, SolverSettings } from "../model/solver.js";
import { presolve, type Reduced } from "../presolve/presolve.js";
import { checkOptimum } from "../proof/optimum.js";
import { claimOf, pointOf } from "./claim.js";
import { LpEngine } from "./engine.js";
import type { SimplexMethod } from "./simplex.js";

/** Solves a problem by the simplex method, whether or not it has variables that must be whole. */
export function solveLp(problem: Problem, settings: SolverSettings, method: SimplexMethod = "auto"): Claim {
  if (settings.presolve && !settings.basis) {
    const presolved = presolve(problem, { deadline: settings.deadline });
    if (presolved.status === "reduced") return solveReduced(problem, presolved, settings, method);
  }
  return solveFrom(problem, settings.basis, settings, method).claim;
}

function solveReduced(problem: Problem, reduced: Reduced, settings: SolverSettings, method: SimplexMethod): Claim {
  const { claim, engine } = solveFrom(reduced.problem, undefined, settings, method);
  if (claim.status === "stopped") return { ...claim, values: claim.values && reduced.restoreValues(claim.values) };
  const restored = reduced.restore(pointOf(engine, senseSign(problem)));
  if (claim.status === "optimal" && checkOptimum(problem, restored).valid) return { ...claim, ...restored };

  // Postsolve has magnified an error, or there is no optimum and the proof of that must be in the original's terms.
  const basis = claim.status === "failed" ? undefined : restored.basis;
  const resumed = solveFrom(problem, basis, settings, "auto").claim;
  return { ...resumed, method: claim.method, iterations: claim.iterations + resumed.iterations };
}

function solveFrom(problem: Problem, basis: Basis | undefined, settings: SolverSettings, method: SimplexMethod) {
  const engine = new LpEngine(problem, { careful: settings.careful });
  if (basis) engine.setBasis(basis);
  const status = engine.solve({ deadline: settings.deadline }, method);
  return { engine, claim: claimOf(engine, status, senseSign(problem)) };
}
