// Presolve around any linear engine. Whatever postsolve cannot carry back is finished by the simplex method on the
// original problem, from the basis that the engine reached.

import { type LpAnswer, solveLp } from "../lp/solve-lp.js";
import type { Basis } from "../model/basis.js";
import type { Problem } from "../model/problem.js";
import type { Claim, SolverSettings } from "../model/solver.js";
import { withoutCosts } from "../model/variations.js";
import { presolve, type Reduced } from "../presolve/presolve.js";
import { checkOptimum } from "../proof/optimum.js";

type Run = (problem: Problem, settings: SolverSettings) => LpAnswer;

/** A basis belongs to the problem as it was written, so a solve that resumes from one is not presolved. */
export function solvePresolved(problem: Problem, settings: SolverSettings, run: Run): Claim {
  if (!settings.presolve || settings.basis) return run(problem, settings);
  const presolved = presolve(problem, { deadline: settings.deadline });
  // Setting up an engine takes seconds on the largest problems, and does not read the clock.
  if (settings.deadline.passed()) return { status: "stopped", method: "dual", iterations: 0 };
  if (presolved.status === "reduced") return postsolved(problem, presolved, run(presolved.problem, settings), settings);
  return presolved.status === "infeasible" ? refute(problem, settings, run) : run(problem, settings);
}

function postsolved(problem: Problem, reduced: Reduced, claim: LpAnswer, settings: SolverSettings): Claim {
  if (claim.status === "stopped") return { ...claim, values: claim.values && reduced.restoreValues(claim.values) };
  const vertex = claim.status === "optimal" && claim.basis ? { ...claim, basis: claim.basis } : claim.lastVertex;
  const restored = vertex && reduced.restore(vertex);
  if (claim.status === "optimal" && restored && checkOptimum(problem, restored).valid) return { ...claim, ...restored };

  // Postsolve has magnified an error, or there is no optimum and the proof of that must be in the original's terms.
  const warm = from(restored?.basis, settings);
  const resumed = claim.status === "infeasible" ? refute(problem, warm, solveLp) : solveLp(problem, warm);
  return { ...resumed, method: claim.method, iterations: claim.iterations + resumed.iterations };
}

/** For a problem that seems infeasible. Costs play no part in the proof, and only lead the search astray. */
function refute(problem: Problem, settings: SolverSettings, run: Run): Claim {
  const claim = run(withoutCosts(problem), settings);
  if (claim.status !== "optimal") return claim;
  const resumed = run(problem, from(claim.basis, settings));
  return { ...resumed, iterations: claim.iterations + resumed.iterations };
}

function from(basis: Basis | undefined, settings: SolverSettings): SolverSettings {
  return { ...settings, basis };
}
