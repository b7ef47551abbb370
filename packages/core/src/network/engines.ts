import type { FlowMethod } from "./flow-result.js";
import { networkSimplex } from "./simplex/network-simplex.js";
import {
  type EngineClaim,
  type EngineSettings,
  type FlowClaim,
  type StandardForm,
  withoutCosts,
} from "./standard-form.js";

export interface EngineChoice extends EngineSettings {
  readonly method: FlowMethod;
  /** An optimum must be a vertex, and come with its tree. */
  readonly needsTree?: boolean;
}

export function runEngine(form: StandardForm, choice: EngineChoice): FlowClaim {
  const engine = networkSimplex;
  const claim: EngineClaim = engine(form, choice);
  if (claim.status !== "cycle") return claim;

  // A negative cycle without a limit makes the network unbounded only if some flow is feasible.
  const feasible = engine(withoutCosts(form), { deadline: choice.deadline });
  const iterations = claim.iterations + feasible.iterations;
  if (feasible.status === "optimal")
    return { status: "unbounded", cycle: claim.cycle, flows: feasible.flows, iterations };
  return feasible.status === "infeasible" ? { ...feasible, iterations } : { status: "stopped", iterations };
}
