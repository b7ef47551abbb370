import type { Basis } from "../model/basis.js";
import { type Problem, senseSign } from "../model/problem.js";
import type { Claim, SolverSettings } from "../model/solver.js";
import { checkProof } from "../proof/claim.js";
import { SIMPLEX_POLISHED } from "../tolerances.js";
import { dualToleranceFor } from "./simplex/accuracy.js";
import { claimOf, type LpClaim, pointOf } from "./simplex/claim.js";
import { LpEngine, type LpStatus } from "./simplex/engine.js";
import { endsSetUp } from "./simplex/limits.js";
import type { SimplexMethod } from "./simplex/simplex.js";
import { solveCold } from "./solve-cold.js";

/** An engine's claim. Without an optimum it may add the vertex at which it ended, for another solve to resume from. */
export type LpAnswer = Claim & {
  readonly lastVertex?: { readonly values: Float64Array; readonly duals: Float64Array; readonly basis: Basis };
};

export type LpMethod = SimplexMethod | "interior-point";

/** Solves a problem as it stands, and ignores integrality. From `settings.basis`, or with care, it takes the simplex. */
export function solveLp(problem: Problem, settings: SolverSettings, method: LpMethod = "auto"): LpAnswer {
  const { basis, careful, deadline } = settings;
  const engine = new LpEngine(problem, { careful });
  if (basis) engine.setBasis(basis);
  else if (endsSetUp(deadline, engine.state.columns)) return { status: "stopped", method: "dual", iterations: 0 };
  if (method === "primal" || method === "dual")
    return answerOf(problem, engine, engine.solve({ deadline }, method), settings);
  if (basis || careful) return answerOf(problem, engine, engine.solve({ deadline }), settings);
  const { status, isInterior, iterations } = solveCold(engine, { deadline }, method);
  const answer = answerOf(problem, engine, status, settings);
  return {
    ...answer,
    method: isInterior ? "interior-point" : answer.method,
    iterations: answer.iterations + iterations,
  };
}

function answerOf(problem: Problem, engine: LpEngine, status: LpStatus, settings: SolverSettings): LpAnswer {
  const { basis, careful } = settings;
  const claim = claimOf(engine, status, senseSign(problem));
  if (claim.status === "infeasible" || claim.status === "unbounded")
    return { ...claim, lastVertex: pointOf(engine, senseSign(problem)) };
  // A basis that is found optimal stays as it is.
  const isFinal = claim.status !== "optimal" || (basis && claim.iterations === 0 && !careful);
  return isFinal ? claim : polished(problem, engine, claim, settings);
}

/** Goes on from an optimum to a tighter tolerance. Rounding may not allow that, and then the first answer stands. */
function polished(problem: Problem, engine: LpEngine, claim: LpClaim, { deadline }: SolverSettings): LpClaim {
  const { state } = engine;
  if (dualToleranceFor(state, SIMPLEX_POLISHED) === state.dualTolerance) return claim;
  const status = engine.solve({ deadline, iterations: 100 + claim.iterations, priceError: SIMPLEX_POLISHED });
  const better = claimOf(engine, status, senseSign(problem));
  const isBetter = (better.status === "optimal" || better.status === "unbounded") && checkProof(problem, better).valid;
  return { ...(isBetter ? better : claim), method: claim.method, iterations: better.iterations };
}
