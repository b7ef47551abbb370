// The tree of the nodes that can send flow to its root without raising any kilter number: along edges with room and
// without a loss. When it can grow no further, a dual phase lowers its potentials until another edge loses nothing.
//
// A run of dual phases is Dijkstra's method. So the potentials are not lowered each time: `level` sums the amounts,
// and each node owes what was added after it joined.

import { NodeHeap } from "../../queues/heap.js";
import type { KilterState } from "./state.js";

export const NONE = -1;
/** The target that any node with supply to spare will satisfy. */
export const ANY_SUPPLY = -2;

export class KilterTree {
  /** The first `size` are in the tree. */
  readonly members: Int32Array;
  size = 0;
  /** The edge from each node of the tree towards the root. */
  readonly edgeOut: Int32Array;
  /** 1 in the tree. */
  private readonly joined: Uint8Array;
  private readonly joinedAt: Float64Array;
  private readonly heap: NodeHeap;
  private level = 0;
  private scanned = 0;

  constructor(private readonly state: KilterState) {
    const { nodes } = state.form;
    this.members = new Int32Array(nodes);
    this.edgeOut = new Int32Array(nodes);
    this.joined = new Uint8Array(nodes);
    this.joinedAt = new Float64Array(nodes);
    this.heap = new NodeHeap(nodes);
  }

  restart(root: number): void {
    while (this.size > 0) this.joined[this.members[--this.size]] = 0;
    this.heap.clear();
    this.level = 0;
    this.scanned = 0;
    this.join(root);
  }

  /** The primal phase's search. Returns the target once it has joined, or NONE when the tree can grow no further. */
  grow(target: number): number {
    const { start, head, twin, room } = this.state.graph;
    const { cost, potentials, excess } = this.state;
    const { members, joined, edgeOut, heap, level } = this;
    for (; this.scanned < this.size; this.scanned++) {
      const node = members[this.scanned];
      if (target === ANY_SUPPLY ? excess[node] > 0 : node === target) return node;
      for (let back = start[node], end = start[node + 1]; back < end; back++) {
        const other = head[back];
        if (joined[other] || room[twin[back]] === 0) continue;
        const loss = potentials[node] - potentials[other] - cost[back];
        if (loss <= 0) this.join(other);
        if (loss <= 0 || heap.offer(other, level + loss)) edgeOut[other] = twin[back];
      }
    }
    return NONE;
  }

  /** The least fall of the tree's potentials that lets another node join; Infinity when none can. */
  leastFall(): number {
    const { heap } = this;
    while (heap.size > 0 && this.joined[heap.leastNode()]) heap.pop();
    return heap.leastKey() - this.level;
  }

  /** The dual phase. The nodes that it brings within reach join at the next `admit`. */
  fall(amount: number): void {
    this.level = amount === this.leastFall() ? this.heap.leastKey() : this.level + amount;
  }

  admit(): void {
    while (this.leastFall() <= 0) this.join(this.heap.pop());
  }

  /** Writes what the nodes owe into their potentials. */
  settle(): void {
    const { members, joinedAt, level } = this;
    for (let at = 0; at < this.size; at++) {
      this.state.potentials[members[at]] -= level - joinedAt[members[at]];
      joinedAt[members[at]] = level;
    }
  }

  private join(node: number): void {
    this.joined[node] = 1;
    this.joinedAt[node] = this.level;
    this.members[this.size++] = node;
  }
}
