// Distances from a source. Without negative costs, Dijkstra's method settles each node once. With them, the
// Bellman-Ford-Moore queue corrects labels, with Tarjan's subtree disassembly: when a node's label falls, the labels
// below it in the tree are stale and are not scanned; and if the node that improved it is among them, that is a
// negative cycle (Cherkassky and Goldberg, "Negative-cycle detection algorithms", Mathematical Programming 85, 1999).

import type { Deadline } from "../../model/deadline.js";
import { NodeHeap } from "../../queues/heap.js";
import { NETWORK_NOISE } from "../../tolerances.js";
import { NO_ARC, Stars } from "../graph/stars.js";
import type { ShortestPathProblem } from "../problems.js";

const OUTSIDE = -1;
const SCANS_PER_CLOCK = 1024;

export class Labels {
  readonly distances: Float64Array;
  readonly lastArcs: Int32Array;
  scans = 0;
  private readonly stars: Stars;

  constructor(
    private readonly problem: ShortestPathProblem & { from: Int32Array; to: Int32Array; costs: Float64Array },
    private readonly deadline: Deadline,
  ) {
    const { nodes, from, to, costs, source } = problem;
    this.distances = new Float64Array(nodes).fill(Infinity);
    this.distances[source] = 0;
    this.lastArcs = new Int32Array(nodes).fill(NO_ARC);
    this.stars = new Stars(nodes, from, to, costs);
  }

  settle(): "done" | "stopped" {
    const heap = new NodeHeap(this.problem.nodes);
    heap.offer(this.problem.source, 0);
    while (heap.size > 0 && !this.isOutOfTime()) this.stars.settleNearest(heap, this.distances, this.lastArcs);
    return heap.size > 0 ? "stopped" : "done";
  }

  /** Returns the negative cycle when it meets one. */
  correct(wholeCosts: boolean): "done" | "stopped" | Int32Array {
    const { nodes, to, costs, source } = this.problem;
    const { start, arcs } = this.stars;
    const { distances, lastArcs } = this;
    const noise = wholeCosts ? 0 : NETWORK_NOISE;
    // The tree is a ring of its nodes in preorder.
    const depth = new Int32Array(nodes).fill(OUTSIDE);
    const next = new Int32Array(nodes).fill(source);
    const previous = next.slice();
    const queue = next.slice();
    const queued = new Uint8Array(nodes);
    depth[source] = 0;
    for (let front = 0, waiting = 1; waiting > 0; front = (front + 1) % nodes, waiting--) {
      const node = queue[front];
      if (this.isOutOfTime()) return "stopped";
      for (let at = start[node]; at < start[node + 1] && depth[node] !== OUTSIDE; at++) {
        const arc = arcs[at];
        const head = to[arc];
        const distance = distances[node] + costs[arc];
        // A node outside the tree returns on a tie too, as rounding may have swallowed the gain above it.
        const margin = depth[head] === OUTSIDE ? -noise : noise;
        const saving = distances[head] - distance - margin * (Math.abs(distances[node]) + Math.abs(costs[arc]));
        if (saving < 0 || (saving === 0 && depth[head] !== OUTSIDE)) continue;
        if (depth[head] !== OUTSIDE) {
          let after = next[head];
          for (; depth[after] > depth[head]; after = next[after]) depth[after] = OUTSIDE;
          if (head === node || depth[node] === OUTSIDE) return this.cycleThrough(arc);
          next[previous[head]] = after;
          previous[after] = previous[head];
        }
        distances[head] = distance;
        lastArcs[head] = arc;
        depth[head] = depth[node] + 1;
        next[head] = next[node];
        previous[next[node]] = head;
        next[node] = head;
        previous[head] = node;
        if (!queued[head]) queue[(front + waiting++) % nodes] = head;
        queued[head] = 1;
      }
      queued[node] = 0;
    }
    return "done";
  }

  private cycleThrough(closing: number): Int32Array {
    const { from, to } = this.problem;
    const cycle = [closing];
    for (let node = from[closing]; node !== to[closing]; node = from[this.lastArcs[node]])
      cycle.push(this.lastArcs[node]);
    return Int32Array.from(cycle.reverse());
  }

  private isOutOfTime(): boolean {
    return this.scans++ % SCANS_PER_CLOCK === 0 && this.deadline.passed();
  }
}
