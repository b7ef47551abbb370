// The one checker behind every answer about a network. A flow x is optimal when it keeps its bounds, balances every
// node, and has potentials π under which an arc with a positive reduced profit π(from) − π(to) − c is full and one with
// a negative reduced profit is empty; the primal and the dual cost are then equal.
//
// Whole numbers below 2^53 are compared exactly. Other sums are allowed the rounding of their own terms.

import { type Network, nodeName } from "../network/network.js";
import { FLOW_PROOF, NETWORK_IMBALANCE } from "../tolerances.js";

/** Why the flows and potentials do not prove an optimum, or undefined when they do. */
export function checkOptimalFlow(
  network: Network,
  flows: ArrayLike<number>,
  potentials: ArrayLike<number>,
): string | undefined {
  return checkFeasibleFlow(network, flows) ?? checkSlackness(network, flows, potentials);
}

/** Why the flows break a bound or a balance, or undefined. */
export function checkFeasibleFlow(network: Network, flows: ArrayLike<number>): string | undefined {
  const balance = measureBalance(network, flows);
  if (typeof balance === "string") return balance;
  const { excess, tolerance } = balance;
  for (let node = 0; node < network.nodes; node++) {
    if (!(Math.abs(excess[node]) <= tolerance))
      return `Node ${nodeName(network, node)} is out of balance by ${excess[node]}`;
  }
  return undefined;
}

export interface Balance {
  /** Supply plus inflow less outflow. */
  readonly excess: Float64Array;
  readonly tolerance: number;
}

/** The balance of flows that keep their bounds, or else the bound that they break. */
export function measureBalance(network: Network, flows: ArrayLike<number>): Balance | string {
  const { nodes, from, to, supplies, lower, capacities } = network;
  if (flows.length !== from.length) return `There are ${flows.length} flows for ${from.length} arcs`;
  const excess = Float64Array.from(supplies);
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
      return `Arc ${arc + 1} carries ${flow}, outside its bounds`;
    if (flow === 0 && least === 0) continue;
    excess[from[arc]] -= flow;
    excess[to[arc]] += flow;
    volume += Math.abs(flow) + Math.abs(least);
    whole &&= Number.isInteger(flow) && Number.isInteger(least);
  }
  if (!whole) return { excess, tolerance: 4 * NETWORK_IMBALANCE * volume };
  return { excess: volume <= Number.MAX_SAFE_INTEGER ? excess : exactExcess(network, flows), tolerance: 0 };
}

function exactExcess({ from, to, supplies }: Network, flows: ArrayLike<number>): Float64Array {
  const excess = Array.from(supplies, BigInt);
  for (let arc = 0; arc < flows.length; arc++) {
    excess[from[arc]] -= BigInt(flows[arc]);
    excess[to[arc]] += BigInt(flows[arc]);
  }
  return Float64Array.from(excess, Number);
}

function checkSlackness(network: Network, flows: ArrayLike<number>, potentials: ArrayLike<number>): string | undefined {
  const { from, to, costs, lower, capacities } = network;
  let largest = 0;
  let whole = true;
  for (let node = 0; node < network.nodes; node++) {
    largest = Math.max(largest, Math.abs(potentials[node]));
    whole &&= Number.isSafeInteger(potentials[node]);
  }
  if (!Number.isFinite(largest)) return "A potential is not a finite number";
  for (let arc = 0; arc < flows.length; arc++) {
    const profit = potentials[from[arc]] - potentials[to[arc]] - costs[arc];
    if (profit === 0 || flows[arc] === (profit > 0 ? capacities[arc] : lower ? lower[arc] : 0)) continue;
    const tolerance = whole && Number.isInteger(costs[arc]) ? 0 : FLOW_PROOF * largest;
    if (!(Math.abs(profit) <= tolerance))
      return `Arc ${arc + 1} has a reduced profit of ${profit}, but is not ${profit > 0 ? "full" : "empty"}`;
  }
  return undefined;
}
