import { type Problem, senseSign } from "../model/problem.js";
import type { Claim, SolverSettings } from "../model/solver.js";
import { claimOf } from "./claim.js";
import { LpEngine } from "./engine.js";
import type { SimplexMethod } from "./simplex.js";

/** Solves a problem by the simplex method, whether or not it has variables that must be whole. */
export function solveLp(problem: Problem, settings: SolverSettings, method: SimplexMethod = "auto"): Claim {
  const engine = new LpEngine(problem, { careful: settings.careful });
  if (settings.basis) engine.setBasis(settings.basis);
  return claimOf(engine, engine.solve({ deadline: settings.deadline }, method), senseSign(problem));
}
