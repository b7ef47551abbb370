import type { TimeLimit } from "../model/deadline.js";
import type { Network } from "../model/network.js";
import type { EngineStart } from "./claim.js";
import { FINITE, indexRange, validated } from "./faults.js";
import type { FlowMethod } from "./flow-result.js";
import type { FlowObserver } from "./flow-step.js";
import { PRICINGS, type Pricing } from "./simplex/pricing.js";
import type { StandardForm } from "./standard-form.js";
import { checkNetwork } from "./validate.js";

/** Where a method begins. An earlier result will do, whatever has changed since in costs, capacities or supplies. */
export interface FlowStart {
  /** They need not balance, and one outside its bounds is moved to the nearer. */
  readonly flows?: ArrayLike<number>;
  /** For out-of-kilter. */
  readonly potentials?: ArrayLike<number>;
  /** For the network simplex: the basic arcs. Of the others, those with flow begin full. */
  readonly tree?: ArrayLike<number>;
}

export interface FlowOptions extends TimeLimit {
  /** Default "auto". */
  readonly method?: "auto" | FlowMethod;
  /** The network simplex's choice of entering arc. Default: a block search; with `onStep`, the first eligible. */
  readonly pricing?: Pricing;
  readonly start?: FlowStart;
  /** Told of each step. The method then follows the textbook's rules, from `start` or else the artificial start. */
  readonly onStep?: FlowObserver;
}

export function checkInput(network: Network, { timeLimitMs, method, pricing, start, onStep }: FlowOptions): void {
  validated((faults) => {
    checkNetwork(network, faults);
    faults.choice("method", method, ["auto", "network-simplex", "out-of-kilter"]);
    faults.choice("pricing", pricing, PRICINGS);
    if (pricing && method === "out-of-kilter") faults.add(["pricing"], "is for the network simplex only");
    if (onStep !== undefined && typeof onStep !== "function") faults.add(["onStep"], "must be a function");
    const arcs = network.from.length;
    if (start?.flows) faults.list("start.flows", start.flows, arcs, FINITE);
    if (start?.potentials) faults.list("start.potentials", start.potentials, network.nodes, FINITE);
    if (start?.tree) faults.list("start.tree", start.tree, start.tree.length, indexRange(arcs, "an arc"));
  }, timeLimitMs);
}

export function standardStart({ lower }: Network, { capacities }: StandardForm, start: FlowStart): EngineStart {
  const flows = start.flows && new Float64Array(start.flows);
  for (let arc = 0; flows && arc < flows.length; arc++)
    flows[arc] = Math.max(0, Math.min(flows[arc] - (lower ? lower[arc] : 0), capacities[arc]));
  return { flows, potentials: start.potentials, tree: start.tree };
}
