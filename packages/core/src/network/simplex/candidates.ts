import { NONE } from "../../model/network.js";
import type { StandardForm } from "../standard-form.js";
import { FULL } from "./basis.js";
import type { Clusters } from "./clusters.js";
import type { SpanningTree } from "./tree.js";

/**
 * The arcs that may enter, each turned the way in which its flow can change, so that one test finds an empty arc with
 * a positive reduced profit and a full arc with a negative one. Arcs of the tree have none and need no test.
 */
export class Candidates {
  /** The tail of each arc as it is turned, then its head. */
  readonly ends: Int32Array;
  /** The reduced profit of the arc that `best` last found. */
  profit = Infinity;
  /** The opposite of each reduced profit when the tree was built. Since then only offsets have changed. */
  readonly losses: Float64Array;

  constructor(
    private readonly form: StandardForm,
    private readonly tree: SpanningTree,
    private readonly clusters: Clusters,
  ) {
    this.ends = new Int32Array(2 * form.arcs);
    this.losses = new Float64Array(form.arcs);
  }

  /** Takes up the numbers and potentials of a freshly built tree. */
  list(states: Uint8Array): void {
    const { arcs, from, to, costs, capacities } = this.form;
    const { place, base } = this.tree;
    const { ends, losses } = this;
    for (let arc = 0; arc < arcs; arc++) {
      const tail = place[from[arc]];
      const head = place[to[arc]];
      const full = states[arc] & FULL;
      ends[2 * arc + full] = tail;
      ends[2 * arc + 1 - full] = head;
      losses[arc] = capacities[arc] > 0 ? (1 - 2 * full) * (costs[arc] - (base[tail] - base[head])) : Infinity;
    }
  }

  turn(arc: number): void {
    const { ends, losses } = this;
    const tail = ends[2 * arc];
    ends[2 * arc] = ends[2 * arc + 1];
    ends[2 * arc + 1] = tail;
    losses[arc] = -losses[arc];
  }

  /** The first arc with the largest reduced profit above the tolerance, or NONE. Unrolled as in `Cycle`. */
  best(first: number, end: number, tolerance: number): number {
    const { ends, losses } = this;
    const { of } = this.clusters;
    const { offset } = this.clusters.above;
    let best = NONE;
    let largest = +tolerance;
    let arc = first;
    for (; arc + 4 <= end; arc += 4) {
      const at = arc << 1;
      const one = offset[of[ends[at]]] - offset[of[ends[at + 1]]] - losses[arc];
      const two = offset[of[ends[at + 2]]] - offset[of[ends[at + 3]]] - losses[arc + 1];
      const three = offset[of[ends[at + 4]]] - offset[of[ends[at + 5]]] - losses[arc + 2];
      const four = offset[of[ends[at + 6]]] - offset[of[ends[at + 7]]] - losses[arc + 3];
      if (one <= largest && two <= largest && three <= largest && four <= largest) continue;
      largest = Math.max(one, two, three, four);
      best = arc + (one === largest ? 0 : two === largest ? 1 : three === largest ? 2 : 3);
    }
    for (; arc < end; arc++) {
      const profit = offset[of[ends[2 * arc]]] - offset[of[ends[2 * arc + 1]]] - losses[arc];
      if (profit <= largest) continue;
      largest = profit;
      best = arc;
    }
    this.profit = largest;
    return best;
  }
}
