import type { Basis } from "../../model/basis.js";
import type { Claim } from "../../model/solver.js";
import type { LpEngine } from "./engine.js";
import { isPrimalFeasible } from "./feasibility.js";
import type { LpStatus } from "./limits.js";

/** The simplex's optimum always comes with its basis. */
export type LpClaim = Claim &
  ({ readonly status: "optimal"; readonly basis: Basis } | { readonly status: Exclude<Claim["status"], "optimal"> });

/** What an engine's latest solve found. `sign` is -1 if the problem maximises. */
export function claimOf(engine: LpEngine, status: LpStatus, sign: 1 | -1): LpClaim {
  const { method, iterations, state } = engine;
  switch (status) {
    case "optimal":
      return { status, method, iterations, ...pointOf(engine, sign) };
    case "infeasible":
      return { status, method, iterations, certificate: engine.farkas() };
    case "unbounded":
      return { status, method, iterations, values: engine.values(), ray: engine.ray() };
    case "failed":
      return { status, method, iterations, reason: "Rounding errors kept the simplex method from settling" };
    default:
      return { status: "stopped", method, iterations, values: isPrimalFeasible(state) ? engine.values() : undefined };
  }
}

/** The engine's present vertex, with the duals in the problem's own sense. */
export function pointOf(engine: LpEngine, sign: 1 | -1) {
  const duals = engine.duals();
  // Adding 0 turns −0 into 0.
  for (let row = 0; row < duals.length; row++) duals[row] = sign * duals[row] + 0;
  return { values: engine.values(), duals, basis: engine.basis() };
}
