import { Deadline } from "../model/deadline.js";
import { checkFeasibleFlow, checkOptimalFlow } from "../proof/flow.js";
import { checkBlockingCut, checkNegativeCycle, pathCost } from "../proof/flow-certificates.js";
import { flowCost } from "../proof/flow-cost.js";
import { describeCut, reachOfExcess } from "./blocking-cut.js";
import { Faults } from "./faults.js";
import type { FlowMethod, FlowResult } from "./flow-result.js";
import type { FlowObserver } from "./flow-step.js";
import type { Network } from "./network.js";
import { runEngine } from "./engines.js";
import type { Pricing } from "./simplex/pricing.js";
import { checkNetwork, toStandardForm } from "./standard-form.js";

export interface FlowOptions {
  readonly method?: "auto" | FlowMethod;
  readonly timeLimitMs?: number;
  readonly pricing?: Pricing;
  readonly onStep?: FlowObserver;
}

/** The flow of least cost, or the cut or the cycle that shows why there is none. Every answer is checked. */
export function minCostFlow(network: Network, options: FlowOptions = {}): FlowResult {
  const deadline = new Deadline(options.timeLimitMs);
  const faults = new Faults();
  checkNetwork(network, faults);
  faults.throwIfAny();
  const form = toStandardForm(network);
  const method = "network-simplex";
  const claim = runEngine(form, { method, deadline, pricing: options.pricing });
  const effort = { method, iterations: claim.iterations } as const;
  const checked = (reason: string | undefined, result: FlowResult): FlowResult =>
    reason === undefined ? result : { status: "imprecise", reason, ...effort };
  if (claim.status === "stopped") return { status: "stopped", ...effort };
  const { lower, capacities } = network;
  const flows = lower
    ? claim.flows.map((flow, arc) =>
        flow === form.capacities[arc] ? capacities[arc] : Math.min(capacities[arc], lower[arc] + flow),
      )
    : claim.flows;
  if (claim.status === "infeasible") {
    const cut = describeCut(network, reachOfExcess(form, claim));
    return checked(checkBlockingCut(network, cut.cut.nodes, flows), { status: "infeasible", ...cut, flows, ...effort });
  }
  if (claim.status === "unbounded")
    return checked(checkFeasibleFlow(network, flows) ?? checkNegativeCycle(network, form.costs, claim.cycle), {
      status: "unbounded",
      cycle: claim.cycle,
      cycleCost: pathCost(form.costs, claim.cycle),
      flows,
      ...effort,
    });
  const { potentials, tree } = claim;
  return checked(checkOptimalFlow(network, flows, potentials), {
    status: "optimal",
    ...flowCost(form.costs, flows),
    flows,
    potentials,
    tree,
    ...effort,
  });
}
