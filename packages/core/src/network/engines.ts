import type { FlowMethod } from "./flow-result.js";
import { outOfKilter } from "./out-of-kilter/out-of-kilter.js";
import { networkSimplex } from "./simplex/network-simplex.js";
import { type EngineSettings, type FlowClaim, type StandardForm, withoutCosts } from "./standard-form.js";

export interface EngineChoice extends EngineSettings {
  readonly method: FlowMethod;
  /** An optimum must be a vertex, and come with its tree. */
  readonly needsTree?: boolean;
}

export function runEngine(form: StandardForm, choice: EngineChoice): FlowClaim {
  const engine = choice.method === "out-of-kilter" ? outOfKilter : networkSimplex;
  let claim = engine(form, choice);
  if (claim.status === "optimal" && !claim.tree && choice.needsTree) {
    const vertex = networkSimplex(form, { deadline: choice.deadline, start: claim });
    claim = { ...vertex, iterations: claim.iterations };
  }
  if (claim.status !== "cycle") return claim;

  // A negative cycle without a limit makes the network unbounded only if some flow is feasible.
  const feasible = engine(withoutCosts(form), { deadline: choice.deadline });
  const iterations = claim.iterations + feasible.iterations;
  if (feasible.status === "optimal")
    return { status: "unbounded", cycle: claim.cycle, flows: feasible.flows, iterations };
  return feasible.status === "infeasible" ? { ...feasible, iterations } : { status: "stopped", iterations };
}
