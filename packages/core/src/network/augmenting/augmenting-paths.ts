// Successive shortest paths (Edmonds and Karp, JACM 19, 1972; Tomizawa, Networks 1, 1971). Potentials keep every
// reduced cost at 0 or more, so flow that follows a shortest path leaves the whole optimal for what has been sent.
//
// With few supplies and demands, flow passes few of the nodes, and nine simplex pivots in ten only rehang one of the
// rest. A search that stops at the first node it can serve never sees them. It always starts from the largest
// imbalance left, forwards from a supply or backwards from a demand, which keeps the searches small and few.

import type { Deadline } from "../../model/deadline.js";
import { NodeHeap } from "../../queues/heap.js";
import { type FinalClaim, flowTolerance, type StandardForm, sumOfSizes } from "../standard-form.js";
import { PathSearch, SCAN_WORK } from "./path-search.js";
import { END, Ways } from "./ways.js";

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
  const augmenter = new Augmenter(form);
  const { excess, search } = augmenter;
  const tolerance = flowTolerance(form, 0);
  const waiting = new NodeHeap(form.nodes);
  for (let node = 0; node < form.nodes; node++) if (excess[node] !== 0) waiting.offer(node, -Math.abs(excess[node]));
  let iterations = 0;
  while (-waiting.leastKey() > tolerance) {
    if (deadline.passed()) return { status: "stopped", iterations };
    // A node that has been served since it was queued only goes back in with what is left.
    const isCurrent = waiting.leastKey() === -Math.abs(excess[waiting.leastNode()]);
    const origin = waiting.pop();
    if (isCurrent && !augmenter.serve(origin)) return undefined;
    if (isCurrent) iterations++;
    if (excess[origin] !== 0) waiting.offer(origin, -Math.abs(excess[origin]));
  }
  return { status: "optimal", flows: augmenter.flows, potentials: search.potentials(), iterations };
}

class Augmenter {
  readonly flows: Float64Array;
  readonly excess: Float64Array;
  readonly search: PathSearch;
  private readonly forwards: Ways;
  private readonly backwards: Ways;
  private readonly total: number;
  /** The share of the supplies that has been sent. */
  private sent = 0;
  private typicalLength: number;

  constructor(private readonly form: StandardForm) {
    this.forwards = new Ways(form, 1);
    this.backwards = new Ways(form, -1);
    this.flows = new Float64Array(form.arcs);
    this.excess = form.supplies.slice();
    this.search = new PathSearch(this.excess);
    this.total = sumOfSizes(form.supplies) / 2;
    this.typicalLength = form.largestCost || 1;
  }

  /** Sends flow along one path from or to the node. False when there is none, or the searches have grown too large. */
  serve(origin: number): boolean {
    const { form, search, sent } = this;
    const ways = this.excess[origin] > 0 ? this.forwards : this.backwards;
    // A simplex run costs about as much as 100 searches of the whole network. Searches grow as they go, so early ones get less.
    const budget = (form.arcs + SCAN_WORK * form.nodes) * (2 + 20 * sent + 100 * sent * sent);
    for (let limit = REACH * this.typicalLength; ; limit *= REACH) {
      search.run(origin, ways, form.wholeCosts ? Math.ceil(limit) : limit, budget);
      if (search.work > budget) return false;
      if (search.target !== END) break;
      if (limit > REACH * form.nodes * form.largestCost) return false;
    }
    if (search.length > 0) this.typicalLength *= Math.sqrt(Math.sqrt(search.length / this.typicalLength));
    this.send(origin, ways);
    return true;
  }

  private send(origin: number, ways: Ways): void {
    const { flows, excess } = this;
    const { via, target } = this.search;
    const { capacities } = this.form;
    let amount = Math.min(Math.abs(excess[origin]), Math.abs(excess[target]));
    for (let node = target; node !== origin; node = ways.startOf(via[node])) {
      const arc = ways.arcOf(via[node]);
      amount = Math.min(amount, via[node] < 0 ? flows[arc] : capacities[arc] - flows[arc]);
    }
    for (let node = target; node !== origin; node = ways.startOf(via[node])) {
      const arc = ways.arcOf(via[node]);
      const before = flows[arc];
      if (via[node] < 0) flows[arc] -= amount;
      else
        flows[arc] = amount === capacities[arc] - before ? capacities[arc] : Math.min(before + amount, capacities[arc]);
      this.forwards.update(arc, before, flows[arc]);
      this.backwards.update(arc, before, flows[arc]);
    }
    excess[origin] -= ways.sign * amount;
    excess[target] += ways.sign * amount;
    this.sent += amount / this.total;
  }
}
