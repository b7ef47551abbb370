// Successive shortest paths (Edmonds and Karp, JACM 19, 1972; Tomizawa, Networks 1, 1971). Potentials keep every
// reduced cost at 0 or more, so flow that follows a shortest path leaves the whole optimal for what has been sent.
//
// With few supplies and demands, flow passes few of the nodes, and nine simplex pivots in ten only rehang one of the
// rest. A search that stops at the first node it can serve never sees them. It always starts from the largest
// imbalance left, forwards from a supply or backwards from a demand, which keeps the searches small and few.

import { sumOfSizes } from "../../linalg/lists.js";
import type { Deadline } from "../../model/deadline.js";
import { NONE } from "../../model/network.js";
import { NodeHeap } from "../../queues/heap.js";
import type { FinalClaim } from "../claim.js";
import { flowTolerance, type StandardForm } from "../standard-form.js";
import { PathSearch, SCAN_WORK } from "./path-search.js";
import { type Ways, waysOf } from "./ways.js";

/** Below this the simplex takes next to no time either, and it leaves a tree to resume from. */
const FEWEST_NODES = 2000;
const NODES_PER_TERMINAL = 8;
/** A search first looks this many times as far as recent paths were long, and after a miss as much further. */
const REACH = 4;

export function suitsAugmentingPaths({ nodes, supplies, leastCost }: StandardForm): boolean {
  if (nodes < FEWEST_NODES || leastCost < 0) return false;
  return NODES_PER_TERMINAL * supplies.filter((supply) => supply !== 0).length <= nodes;
}

/** Costs must not be negative. Gives up, with undefined, when the network is infeasible or the simplex would be faster. */
export function augmentingPaths(form: StandardForm, deadline: Deadline): FinalClaim | undefined {
  const { nodes, arcs, capacities, supplies, largestCost } = form;
  const forwards = waysOf(form, 1);
  const backwards = waysOf(form, -1);
  const flows = new Float64Array(arcs);
  const excess = supplies.slice();
  const search = new PathSearch(excess);
  const total = sumOfSizes(supplies) / 2;
  const tolerance = flowTolerance(form, 0);
  const waiting = new NodeHeap(nodes);
  const wait = (node: number) => excess[node] !== 0 && waiting.offer(node, -Math.abs(excess[node]));
  /** The share of the supplies that has been sent. */
  let sent = 0;
  let typicalLength = largestCost || 1;
  let iterations = 0;

  for (let node = 0; node < nodes; node++) wait(node);
  while (-waiting.leastKey() > tolerance) {
    if (deadline.passed()) return { status: "stopped", iterations };
    // A node that has been served since it was queued only goes back in with what is left.
    const isCurrent = waiting.leastKey() === -Math.abs(excess[waiting.leastNode()]);
    const origin = waiting.pop();
    if (isCurrent) {
      const ways = excess[origin] > 0 ? forwards : backwards;
      if (!findPath(origin, ways)) return undefined;
      send(origin, ways);
      iterations++;
    }
    wait(origin);
  }
  return { status: "optimal", flows, potentials: search.potentials(), iterations };

  /** False when there is no path from or to the node, or the searches have grown too large. */
  function findPath(origin: number, ways: Ways): boolean {
    // A simplex run costs about as much as 100 searches of the whole network. Searches grow as they go, so early ones get less.
    const budget = (arcs + SCAN_WORK * nodes) * (2 + 20 * sent + 100 * sent * sent);
    for (let limit = REACH * typicalLength; ; limit *= REACH) {
      search.run(origin, ways, form.wholeCosts ? Math.ceil(limit) : limit, budget);
      if (search.work > budget) return false;
      if (search.target !== NONE) break;
      if (limit > REACH * nodes * largestCost) return false;
    }
    if (search.length > 0) typicalLength *= Math.sqrt(Math.sqrt(search.length / typicalLength));
    return true;
  }

  function send(origin: number, { arcOf, startOf, sign }: Ways): void {
    const { via, target } = search;
    let amount = Math.min(Math.abs(excess[origin]), Math.abs(excess[target]));
    for (let node = target; node !== origin; node = startOf(via[node])) {
      const arc = arcOf(via[node]);
      amount = Math.min(amount, via[node] < 0 ? flows[arc] : capacities[arc] - flows[arc]);
    }
    for (let node = target; node !== origin; node = startOf(via[node])) {
      const arc = arcOf(via[node]);
      const before = flows[arc];
      if (via[node] < 0) flows[arc] -= amount;
      else
        flows[arc] = amount === capacities[arc] - before ? capacities[arc] : Math.min(before + amount, capacities[arc]);
      forwards.update(arc, before, flows[arc]);
      backwards.update(arc, before, flows[arc]);
    }
    excess[origin] -= sign * amount;
    excess[target] += sign * amount;
    sent += amount / total;
  }
}
