import { areWhole } from "../linalg/lists.js";
import { Deadline } from "../model/deadline.js";
import type { Network } from "../model/network.js";
import { checkOptimalFlow } from "../proof/flow.js";
import { checkFeasibleFlow } from "../proof/flow-balance.js";
import { checkBlockingCut, checkNegativeCycle } from "../proof/flow-certificates.js";
import { flowCost, pathCost } from "../proof/flow-cost.js";
import { describeCut, reachOfExcess } from "./blocking-cut.js";
import type { FlowClaim } from "./claim.js";
import { runEngine } from "./engines.js";
import { checkInput, type FlowOptions, standardStart } from "./flow-options.js";
import { checked, type FlowResult } from "./flow-result.js";
import type { FlowObserver } from "./flow-step.js";
import { type StandardForm, toStandardForm } from "./standard-form.js";

/** The flow of least cost, or the cut or the cycle that shows why there is none. Every answer is checked. */
export function minCostFlow(network: Network, options: FlowOptions = {}): FlowResult {
  const deadline = new Deadline(options.timeLimitMs, options.shouldStop);
  checkInput(network, options);
  const { method = "auto", pricing } = options;
  const given = toStandardForm(network);
  const start = options.start && standardStart(network, given, options.start);
  const form = start?.flows && !areWhole(start.flows) ? { ...given, wholeFlows: false } : given;
  const onStep = options.onStep && inNetworkTerms(network, form, options.onStep);
  const claim = runEngine(form, { method, deadline, pricing, start, onStep });
  const first = judge(network, form, claim);
  if (first.status !== "imprecise") return first;

  const resumed = claim.status === "optimal" ? claim : undefined;
  const second = judge(network, form, runEngine(form, { method, deadline, start: resumed, careful: true }));
  return { ...second, iterations: first.iterations + second.iterations };
}

function judge(network: Network, form: StandardForm, claim: FlowClaim): FlowResult {
  const effort = { method: claim.method, iterations: claim.iterations };
  if (claim.status === "stopped") return { status: "stopped", ...effort };
  const flows = withLowerBounds(network, form, claim.flows);
  switch (claim.status) {
    case "optimal": {
      const { potentials, tree } = claim;
      const verdict = checkOptimalFlow(network, { flows, potentials });
      return checked(verdict, {
        status: "optimal",
        ...effort,
        ...flowCost(form.costs, flows),
        flows,
        potentials,
        tree,
      });
    }
    case "infeasible": {
      const inside = reachOfExcess(form, claim);
      const verdict = checkBlockingCut(network, inside, flows);
      return checked(verdict, { status: "infeasible", ...effort, ...describeCut(network, inside), flows });
    }
    case "unbounded": {
      const { cycle } = claim;
      const feasible = checkFeasibleFlow(network, flows);
      const verdict = feasible.valid ? checkNegativeCycle(network, cycle) : feasible;
      return checked(verdict, { status: "unbounded", ...effort, cycle, cycleCost: pathCost(form.costs, cycle), flows });
    }
  }
}

function withLowerBounds({ lower, capacities }: Network, form: StandardForm, flows: Float64Array): Float64Array {
  if (!lower) return flows;
  return flows.map((flow, arc) =>
    flow === form.capacities[arc] ? capacities[arc] : Math.min(capacities[arc], lower[arc] + flow),
  );
}

function inNetworkTerms(network: Network, form: StandardForm, onStep: FlowObserver): FlowObserver {
  return (step) => {
    const flows = withLowerBounds(network, form, Float64Array.from(step.flows));
    onStep({ ...step, flows: [...flows], objective: flowCost(form.costs, flows).objective });
  };
}
