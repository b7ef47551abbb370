import { type Network, nodeName } from "../model/network.js";
import { FLOW_PROOF_IMBALANCE } from "../tolerances.js";
import { invalid, VALID, type Verdict } from "./verdict.js";

/** What makes a flow feasible: a network less its costs. */
export type FlowLimits = Omit<Network, "costs">;

export interface Balance {
  readonly valid: true;
  /** Supply plus inflow less outflow. */
  readonly excess: Float64Array;
  /** 0 when the data is whole. */
  readonly tolerance: number;
}

/** Whether the flows keep their bounds and balance every node. */
export function checkFeasibleFlow(network: FlowLimits, flows: ArrayLike<number>): Verdict {
  const balance = measureBalance(network, flows);
  if (!balance.valid) return balance;
  const node = balance.excess.findIndex((excess) => !(Math.abs(excess) <= balance.tolerance));
  return node < 0 ? VALID : invalid(`node ${nodeName(network, node)} is out of balance by ${balance.excess[node]}`);
}

/** The balance of flows that keep their bounds, or else the bound that they break. */
export function measureBalance(network: FlowLimits, flows: ArrayLike<number>): Balance | (Verdict & { valid: false }) {
  const { nodes, from, to, supplies, lower, capacities } = network;
  if (flows.length !== from.length)
    return { valid: false, reason: `there are ${flows.length} flows for ${from.length} arcs` };
  const excess = new Float64Array(supplies);
  let volume = 0;
  let whole = true;
  for (let node = 0; node < nodes; node++) {
    volume += Math.abs(excess[node]);
    whole &&= Number.isInteger(excess[node]);
  }
  for (let arc = 0; arc < flows.length; arc++) {
    const flow = flows[arc];
    const least = lower ? lower[arc] : 0;
    if (!(flow >= least && flow <= capacities[arc] && flow < Infinity))
      return { valid: false, reason: `arc ${arc + 1} carries ${flow}, outside its bounds` };
    if (flow === 0 && least === 0) continue;
    excess[from[arc]] -= flow;
    excess[to[arc]] += flow;
    volume += Math.abs(flow) + Math.abs(least);
    whole &&= Number.isInteger(flow) && Number.isInteger(least);
  }
  if (!whole) return { valid: true, excess, tolerance: FLOW_PROOF_IMBALANCE * volume };
  return {
    valid: true,
    excess: volume <= Number.MAX_SAFE_INTEGER ? excess : exactExcess(network, flows),
    tolerance: 0,
  };
}

function exactExcess({ from, to, supplies }: FlowLimits, flows: ArrayLike<number>): Float64Array {
  const excess = Array.from(supplies, BigInt);
  for (let arc = 0; arc < flows.length; arc++) {
    excess[from[arc]] -= BigInt(flows[arc]);
    excess[to[arc]] += BigInt(flows[arc]);
  }
  return Float64Array.from(excess, Number);
}
