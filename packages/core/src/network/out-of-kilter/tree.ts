// The tree of the nodes that can send flow to its root without raising any kilter number: along edges with room and
// without a loss. When it can grow no further, a dual phase lowers its potentials until another edge loses nothing.
//
// A run of dual phases is Dijkstra's method. So the potentials are not lowered each time: `level` sums the amounts,
// and each node owes what was added after it joined.

import { NONE } from "../../model/network.js";
import { NodeHeap } from "../../queues/heap.js";
import type { KilterState } from "./state.js";

/** The target that any node with supply to spare will satisfy. */
export const ANY_SUPPLY = -2;

/** `onFall` is told of each dual phase. */
export function kilterTree(state: KilterState, onFall: (amount: number) => void) {
  const nodes = state.excess.length;
  /** The first `size` are in the tree. */
  const members = new Int32Array(nodes);
  /** The edge from each node of the tree towards the root. */
  const edgeOut = new Int32Array(nodes);
  const joined = new Uint8Array(nodes);
  const joinedAt = new Float64Array(nodes);
  const heap = new NodeHeap(nodes);
  let size = 0;
  let scanned = 0;
  let level = 0;

  /** Grows a new tree until it holds the target, and returns that. NONE when it cannot, or once potentials fell by `profit`. */
  function search(root: number, target: number, profit: number, noise: number): number {
    while (size > 0) joined[members[--size]] = 0;
    heap.clear();
    level = scanned = 0;
    join(root);
    let found = grow(target);
    for (let left = profit; found === NONE; found = grow(target)) {
      const amount = Math.min(leastFall(), left);
      if (amount === Infinity) break;
      level = amount === leastFall() ? heap.leastKey() : level + amount;
      left -= amount;
      onFall(amount);
      if (left <= noise) break;
      while (leastFall() <= 0) join(heap.pop());
    }
    settle();
    return found;
  }

  /** The primal phase's search. Returns the target once it has joined, or NONE when the tree can grow no further. */
  function grow(target: number): number {
    const { start, head, twin, room } = state.graph;
    const { cost, potentials, excess } = state;
    for (; scanned < size; scanned++) {
      const node = members[scanned];
      if (target === ANY_SUPPLY ? excess[node] > 0 : node === target) return node;
      for (let back = start[node], end = start[node + 1]; back < end; back++) {
        const other = head[back];
        if (joined[other] || room[twin[back]] === 0) continue;
        const loss = potentials[node] - potentials[other] - cost[back];
        if (loss <= 0) join(other);
        if (loss <= 0 || heap.offer(other, level + loss)) edgeOut[other] = twin[back];
      }
    }
    return NONE;
  }

  /** The least fall of the tree's potentials that lets another node join; Infinity when none can. */
  function leastFall(): number {
    while (heap.size > 0 && joined[heap.leastNode()]) heap.pop();
    return heap.leastKey() - level;
  }

  /** Writes what the nodes owe into their potentials. */
  function settle(): void {
    for (let at = 0; at < size; at++) {
      state.potentials[members[at]] -= level - joinedAt[members[at]];
      joinedAt[members[at]] = level;
    }
  }

  function join(node: number): void {
    joined[node] = 1;
    joinedAt[node] = level;
    members[size++] = node;
  }

  /** The edges from a node of the tree to its root. */
  function pathFrom(first: number): number[] {
    const path: number[] = [];
    for (let node = first; node !== members[0]; node = state.graph.head[edgeOut[node]]) path.push(edgeOut[node]);
    return path;
  }

  return { search, settle, pathFrom, members: () => members.slice(0, size) };
}
