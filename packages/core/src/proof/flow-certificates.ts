// Proofs by a cut or a cycle. No flow exists when some set of nodes must send out more than its arcs can carry (Gale;
// Hoffman), and none is larger than one that fills a cut (Ford and Fulkerson). A feasible flow and a negative cycle
// without a limit make the cost fall without end.

import type { Graph, MaxFlowProblem } from "../model/network.js";
import { type FlowLimits, measureBalance } from "./flow-balance.js";
import { pathCost } from "./flow-cost.js";
import { invalid, VALID, type Verdict } from "./verdict.js";

/**
 * Whether a side of a cut (1 for each node inside) proves the network infeasible. The flows must fill the cut and
 * leave supply only inside it and demand only outside, which also proves that no flow delivers more.
 */
export function checkBlockingCut(network: FlowLimits, inside: Uint8Array, flows: ArrayLike<number>): Verdict {
  const balance = measureBalance(network, flows);
  if (!balance.valid) return balance;
  let surplus = 0;
  let shortfall = 0;
  for (let node = 0; node < network.nodes; node++) {
    const excess = balance.excess[node];
    if ((inside[node] ? -excess : excess) > balance.tolerance)
      return invalid("more can be delivered than the cut claims");
    if (inside[node]) surplus += excess;
    else shortfall -= excess;
  }
  return checkFull(network, inside, flows, balance.tolerance, Math.max(surplus, shortfall));
}

/** Whether the flows carry `value` from the source to the sink and fill the cut. */
export function checkMaxFlow(problem: MaxFlowProblem, value: number, inside: Uint8Array, flows: Float64Array): Verdict {
  const { nodes, from, to, capacities, source, sink } = problem;
  const supplies = new Float64Array(nodes);
  [supplies[source], supplies[sink]] = [value, -value];
  const network = { nodes, from, to, capacities, supplies };
  const balance = measureBalance(network, flows);
  if (!balance.valid) return balance;
  if (!balance.excess.every((excess) => Math.abs(excess) <= balance.tolerance))
    return invalid("a node is out of balance");
  if (!inside[source] || inside[sink]) return invalid("the cut does not part the source from the sink");
  return checkFull(network, inside, flows, balance.tolerance, Infinity);
}

/** Whether no more than rounding could still cross the cut, and less than the amount that it is said to block. */
function checkFull(
  { from, to, lower, capacities }: FlowLimits,
  inside: Uint8Array,
  flows: ArrayLike<number>,
  tolerance: number,
  blocked: number,
): Verdict {
  let spare = 0;
  for (let arc = 0; arc < from.length; arc++) {
    if (inside[from[arc]] === inside[to[arc]]) continue;
    spare += inside[from[arc]] ? capacities[arc] - flows[arc] : flows[arc] - (lower ? lower[arc] : 0);
  }
  if (!(spare <= tolerance)) return invalid(`the cut has ${spare} to spare`);
  return blocked > spare ? VALID : invalid("the cut blocks nothing");
}

/** Whether the arcs are a directed cycle of negative cost, and without a limit if there are capacities. */
export function checkNegativeCycle(
  {
    from,
    to,
    costs,
    capacities,
  }: Graph & { readonly costs: ArrayLike<number>; readonly capacities?: ArrayLike<number> },
  cycle: Int32Array,
): Verdict {
  if (cycle.some((arc, at) => to[arc] !== from[cycle[(at + 1) % cycle.length]]))
    return invalid("the cycle does not close");
  if (capacities && cycle.some((arc) => capacities[arc] < Infinity)) return invalid("the cycle has a limit");
  const cost = pathCost(costs, cycle);
  // Decimals are rounded as they are stored, so 0.3 − 0.1 − 0.2 proves nothing.
  const size = [...cycle].reduce((sum, arc) => sum + (Number.isInteger(costs[arc]) ? 0 : Math.abs(costs[arc])), 0);
  return cost < -Number.EPSILON * size ? VALID : invalid(`the cycle costs ${cost}`);
}
