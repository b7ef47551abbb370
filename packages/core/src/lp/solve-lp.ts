import type { Basis } from "../model/basis.js";
import { type Problem, senseSign } from "../model/problem.js";
import type { Claim, SolverSettings } from "../model/solver.js";
import { withoutCosts } from "../model/variations.js";
import { presolve, type Reduced } from "../presolve/presolve.js";
import { checkProof } from "../proof/claim.js";
import { checkOptimum } from "../proof/optimum.js";
import { SIMPLEX_POLISHED } from "../tolerances.js";
import { dualToleranceFor } from "./accuracy.js";
import { claimOf, type LpClaim, pointOf } from "./claim.js";
import { LpEngine } from "./engine.js";
import type { SimplexMethod } from "./simplex.js";

/** Solves a problem by the simplex method, whether or not it has variables that must be whole. */
export function solveLp(problem: Problem, settings: SolverSettings, method: SimplexMethod = "auto"): Claim {
  if (settings.presolve && !settings.basis) {
    const presolved = presolve(problem, { deadline: settings.deadline });
    // Setting up the simplex takes seconds on the largest problems, and does not read the clock.
    if (settings.deadline.passed())
      return { status: "stopped", method: method === "auto" ? "dual" : method, iterations: 0 };
    if (presolved.status === "reduced") return solveReduced(problem, presolved, settings, method);
    if (presolved.status === "infeasible") return refute(problem, undefined, settings, method);
  }
  return solveFrom(problem, settings.basis, settings, method).claim;
}

function solveReduced(problem: Problem, reduced: Reduced, settings: SolverSettings, method: SimplexMethod): Claim {
  const { claim, engine } = solveFrom(reduced.problem, undefined, settings, method);
  if (claim.status === "stopped") return { ...claim, values: claim.values && reduced.restoreValues(claim.values) };
  const restored = reduced.restore(claim.status === "optimal" ? claim : pointOf(engine, senseSign(problem)));
  if (claim.status === "optimal" && checkOptimum(problem, restored).valid) return { ...claim, ...restored };

  // Postsolve has magnified an error, or there is no optimum and the proof of that must be in the original's terms.
  const basis = claim.status === "failed" ? undefined : restored.basis;
  const resumed =
    claim.status === "infeasible"
      ? refute(problem, basis, settings, "auto")
      : solveFrom(problem, basis, settings, "auto").claim;
  return { ...resumed, method: claim.method, iterations: claim.iterations + resumed.iterations };
}

/** For a problem that seems infeasible. Costs play no part in the proof, and only lead the search astray. */
function refute(problem: Problem, basis: Basis | undefined, settings: SolverSettings, method: SimplexMethod): Claim {
  const { claim } = solveFrom(withoutCosts(problem), basis, settings, method);
  if (claim.status !== "optimal") return claim;
  const resumed = solveFrom(problem, claim.basis, settings, method).claim;
  return { ...resumed, iterations: claim.iterations + resumed.iterations };
}

function solveFrom(problem: Problem, basis: Basis | undefined, settings: SolverSettings, method: SimplexMethod) {
  const engine = new LpEngine(problem, { careful: settings.careful });
  if (basis) engine.setBasis(basis);
  const claim = claimOf(engine, engine.solve({ deadline: settings.deadline }, method), senseSign(problem));
  // The caller's own basis, if it is found optimal, stays as it is.
  const isFinal = claim.status !== "optimal" || (settings.basis && claim.iterations === 0 && !settings.careful);
  return { engine, claim: isFinal ? claim : polished(problem, engine, claim, settings) };
}

/** Goes on from an optimum to a tighter tolerance. Rounding may not allow that, and then the first answer stands. */
function polished(problem: Problem, engine: LpEngine, claim: LpClaim, { deadline }: SolverSettings): LpClaim {
  const { vertex } = engine;
  if (dualToleranceFor(vertex, SIMPLEX_POLISHED) === vertex.dualTolerance) return claim;
  const status = engine.solve({ deadline, iterations: 100 + claim.iterations, priceError: SIMPLEX_POLISHED });
  const better = claimOf(engine, status, senseSign(problem));
  const isBetter = (better.status === "optimal" || better.status === "unbounded") && checkProof(problem, better).valid;
  return { ...(isBetter ? better : claim), method: claim.method, iterations: better.iterations };
}
