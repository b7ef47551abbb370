// The one checker behind every answer about a network. A flow x is optimal when it keeps its bounds, balances every
// node, and has potentials π under which an arc with a positive reduced profit π(from) − π(to) − c is full and one with
// a negative reduced profit is empty; the primal and the dual cost are then equal.
//
// Whole numbers are compared exactly. Other sums are allowed the rounding of their own terms.

import type { Network } from "../model/network.js";
import { FLOW_PROOF } from "../tolerances.js";
import { checkFeasibleFlow } from "./flow-balance.js";
import { BEYOND_EXACT } from "./flow-cost.js";
import { largestOf } from "./products.js";
import { checkNumbers, invalid, VALID, type Verdict } from "./verdict.js";

/** Whether the flows are of least cost, with the potentials as proof. */
export function checkOptimalFlow(
  network: Network,
  { flows, potentials }: { readonly flows: ArrayLike<number>; readonly potentials: ArrayLike<number> },
): Verdict {
  for (const verdict of [checkFeasibleFlow(network, flows), checkNumbers("potentials", potentials, network.nodes)])
    if (!verdict.valid) return verdict;
  const first = nextViolation(network, flows, potentials, 0);
  return first === flows.length ? VALID : judgeViolations(network, flows, potentials, first);
}

/** The first arc from `begin` on that does not rest on the bound that its reduced profit asks for. */
function nextViolation(
  network: Network,
  flows: ArrayLike<number>,
  potentials: ArrayLike<number>,
  begin: number,
): number {
  const { from, to, costs, lower, capacities } = network;
  for (let arc = begin; arc < flows.length; arc++) {
    const profit = potentials[from[arc]] - potentials[to[arc]] - costs[arc];
    if (profit < 0 ? flows[arc] !== (lower ? lower[arc] : 0) : profit !== 0 && flows[arc] !== capacities[arc])
      return arc;
  }
  return flows.length;
}

/** Fractional costs may miss by rounding, if all the misses together leave the primal and the dual cost equal. */
function judgeViolations(
  network: Network,
  flows: ArrayLike<number>,
  potentials: ArrayLike<number>,
  first: number,
): Verdict {
  const { from, to, costs, lower, capacities } = network;
  const largestPotential = largestOf(potentials);
  const largestFlow = largestOf(flows) || 1;
  let whole = true;
  let smallestCost = Infinity;
  let size = 0;
  for (let arc = 0; arc < flows.length; arc++) {
    const cost = Math.abs(costs[arc]);
    whole &&= Number.isSafeInteger(cost);
    if (cost > 0 && cost < smallestCost) smallestCost = cost;
    size += cost * Math.abs(flows[arc]);
  }

  let gap = 0;
  for (let arc = first; arc < flows.length; arc = nextViolation(network, flows, potentials, arc + 1)) {
    const profit = potentials[from[arc]] - potentials[to[arc]] - costs[arc];
    const exact = whole && Number.isInteger(potentials[from[arc]]) && Number.isInteger(potentials[to[arc]]);
    if (exact && largestPotential > Number.MAX_SAFE_INTEGER) return BEYOND_EXACT;
    if (exact || !(Math.abs(profit) <= FLOW_PROOF * largestPotential))
      return invalid(`arc ${arc + 1} has a reduced profit of ${profit}, but is not ${profit > 0 ? "full" : "empty"}`);
    // Rounding noise times a far bound says nothing about the gap.
    const distance = profit > 0 ? capacities[arc] - flows[arc] : flows[arc] - (lower ? lower[arc] : 0);
    gap += Math.abs(profit) * Math.min(distance, largestFlow);
  }
  if (gap <= FLOW_PROOF * (size + smallestCost * largestFlow)) return VALID;
  return invalid(`the primal and the dual cost differ by ${gap}`);
}
