// Proofs that a network has no optimum. No flow exists when some set of nodes must send out more than its arcs can
// carry (Gale; Hoffman). A feasible flow and a negative cycle without a limit make the cost fall without end.

import type { Graph, Network } from "../network/network.js";
import { measureBalance } from "./flow.js";
import { flowCost } from "./flow-cost.js";

/**
 * Why a side of a cut does not prove the network infeasible, or undefined. The flows must fill the cut and leave
 * supply only inside it and demand only outside, which also proves that no flow delivers more.
 */
export function checkBlockingCut(
  network: Network,
  side: ArrayLike<number>,
  flows: ArrayLike<number>,
): string | undefined {
  const { from, to, lower, capacities } = network;
  const balance = measureBalance(network, flows);
  if (typeof balance === "string") return balance;
  const inside = new Uint8Array(network.nodes);
  for (let at = 0; at < side.length; at++) inside[side[at]] = 1;
  let spare = 0;
  for (let arc = 0; arc < from.length; arc++) {
    if (inside[from[arc]] === inside[to[arc]]) continue;
    spare += inside[from[arc]] ? capacities[arc] - flows[arc] : flows[arc] - (lower ? lower[arc] : 0);
  }
  let surplus = 0;
  let shortfall = 0;
  for (let node = 0; node < network.nodes; node++) {
    const excess = balance.excess[node];
    if ((inside[node] ? -excess : excess) > balance.tolerance) return "More can be delivered than the cut claims";
    if (inside[node]) surplus += excess;
    else shortfall -= excess;
  }
  if (!(spare <= balance.tolerance)) return `The cut has ${spare} to spare`;
  return Math.max(surplus, shortfall) > spare ? undefined : "The cut blocks nothing";
}

/** Why the arcs are not a directed cycle of negative cost, or undefined. */
export function checkNegativeCycle(
  graph: Graph,
  costs: ArrayLike<number>,
  cycle: ArrayLike<number>,
): string | undefined {
  for (let at = 0; at < cycle.length; at++) {
    if (graph.to[cycle[at]] !== graph.from[cycle[(at + 1) % cycle.length]]) return "The cycle does not close";
  }
  const cost = pathCost(costs, cycle);
  return cost < 0 ? undefined : `The cycle costs ${cost}`;
}

/** The cost of one unit along the arcs. */
export function pathCost(costs: ArrayLike<number>, arcs: ArrayLike<number>): number {
  const terms = Float64Array.from(arcs, (arc) => costs[arc]);
  return flowCost(terms, new Uint8Array(arcs.length).fill(1)).objective;
}
