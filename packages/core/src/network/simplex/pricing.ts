import type { StandardForm } from "../standard-form.js";
import { FULL, type TreeBasis } from "./basis.js";
import { NONE, type Tree } from "./tree.js";

export const PRICINGS = ["first-eligible", "largest-violation", "block-search"] as const;

/** Which arc enters: the first eligible, the largest violation of all, or the largest of the next block with any. */
export type Pricing = (typeof PRICINGS)[number];

/**
 * The arcs that may enter, each turned the way in which its flow can change, so that one test finds an empty arc with
 * a positive reduced profit and a full arc with a negative one. Arcs of the tree have none and need no test.
 */
export class Candidates {
  readonly arc: Int32Array;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly cost: Float64Array;
  /** Where each arc stands in the list. */
  readonly slot: Int32Array;
  count = 0;
  /** Arcs priced so far. */
  work = 0;
  private resumeAt = 0;

  constructor(
    private readonly form: StandardForm,
    private readonly pricing: Pricing,
    private readonly mixed: boolean,
  ) {
    this.arc = new Int32Array(form.arcs);
    this.tail = new Int32Array(form.arcs);
    this.head = new Int32Array(form.arcs);
    this.cost = new Float64Array(form.arcs);
    this.slot = new Int32Array(form.arcs);
  }

  list({ states }: TreeBasis, { place }: Tree): void {
    const { arcs, nodes, from, to, costs, capacities } = this.form;
    const stride = this.mixed ? Math.max(3, Math.floor(arcs / nodes)) : 1;
    let count = 0;
    for (let first = 0; first < stride; first++) {
      for (let arc = first; arc < arcs; arc += stride) {
        this.slot[arc] = capacities[arc] === 0 ? NONE : count;
        if (capacities[arc] === 0) continue;
        const full = states[arc] === FULL;
        this.arc[count] = arc;
        this.tail[count] = place[full ? to[arc] : from[arc]];
        this.head[count] = place[full ? from[arc] : to[arc]];
        this.cost[count++] = full ? -costs[arc] : costs[arc];
      }
    }
    this.count = count;
  }

  /** Turns an arc so that it leaves the given node. */
  turn(arc: number, tail: number, head: number, full: boolean): void {
    const slot = this.slot[arc];
    if (slot === NONE) return;
    this.tail[slot] = tail;
    this.head[slot] = head;
    this.cost[slot] = full ? -this.form.costs[arc] : this.form.costs[arc];
  }

  /** The slot of the entering arc, or NONE. */
  choose(potential: Float64Array, tolerance: number): number {
    const { tail, head, cost, count, pricing } = this;
    const block =
      pricing === "first-eligible" ? 1 : pricing === "largest-violation" ? count : Math.ceil(Math.sqrt(count));
    let at = pricing === "block-search" ? this.resumeAt : 0;
    let best = NONE;
    let bestProfit = tolerance;
    let priced = 0;
    while (best === NONE && priced < count) {
      if (at >= count) at = 0;
      const end = Math.min(at + block, count);
      priced += end - at;
      for (; at < end; at++) {
        const profit = potential[tail[at]] - potential[head[at]] - cost[at];
        if (profit > bestProfit) {
          bestProfit = profit;
          best = at;
        }
      }
    }
    this.resumeAt = at;
    this.work += priced;
    return best;
  }
}
