import { suitsAugmentingPaths } from "./augmenting/augmenting-paths.js";
import { cheapArcsFirst } from "./augmenting/cheap-arcs.js";
import type { EngineClaim, EngineSettings, FlowClaim } from "./claim.js";
import type { FlowMethod } from "./flow-result.js";
import { outOfKilter } from "./out-of-kilter/out-of-kilter.js";
import { networkSimplex } from "./simplex/network-simplex.js";
import { type StandardForm, withoutCosts } from "./standard-form.js";

export interface EngineChoice extends EngineSettings {
  readonly method: "auto" | FlowMethod;
  /** An optimum must be a vertex, and come with its tree. */
  readonly needsTree?: boolean;
}

/** Runs the engine that was named, or else the one that suits the network and the start. */
export function runEngine(form: StandardForm, choice: EngineChoice): FlowClaim {
  const { deadline, start, pricing, onStep, careful, needsTree } = choice;
  const isFree = choice.method === "auto" && !pricing && !careful && !needsTree;
  if (isFree && !start && !onStep && suitsAugmentingPaths(form)) {
    const claim = cheapArcsFirst(form, deadline);
    if (claim) return { ...claim, method: "shortest-augmenting-path" };
  }
  const replans = isFree && start?.potentials !== undefined && !start.tree;
  const method = choice.method === "out-of-kilter" || replans ? "out-of-kilter" : "network-simplex";
  const engine = method === "out-of-kilter" ? outOfKilter : networkSimplex;
  const claim = engine(form, choice);
  const then = (next: EngineClaim) => ({ ...next, method, iterations: claim.iterations + next.iterations }) as const;
  if (claim.status === "cycle") {
    // A negative cycle without a limit makes the network unbounded only if some flow is feasible.
    const feasible = then(engine(withoutCosts(form), { deadline }));
    if (feasible.status === "optimal") return { ...feasible, status: "unbounded", cycle: claim.cycle };
    return feasible.status === "infeasible" ? feasible : { ...feasible, status: "stopped" };
  }
  if (claim.status !== "optimal" || claim.tree || !needsTree) return { ...claim, method };
  const vertex = then(networkSimplex(form, { deadline, start: claim }));
  return vertex.status === "cycle" ? { ...vertex, status: "unbounded", flows: claim.flows } : vertex;
}
