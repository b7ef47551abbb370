import type { NodeHeap } from "../../queues/heap.js";
import { endsOfRuns } from "./adjacency.js";

export const NO_ARC = -1;

/** The arcs at one end of each node, with their lengths, laid out for a search for shortest paths. */
export class Stars {
  /** Node v has the entries from `start[v]` up to, but not including, `start[v + 1]`. */
  readonly start: Int32Array;
  /** Two numbers an entry, so that a search reads one array: the node at the far end, then the length. */
  readonly entries: Float64Array | Float32Array;
  readonly arcs: Int32Array;

  /** Lists the arcs at their `near` ends. One without capacity is infinitely long. */
  constructor(nodes: number, near: Int32Array, far: Int32Array, lengths: Float64Array, capacities?: Float64Array) {
    this.start = new Int32Array(nodes + 1);
    this.entries = new (nodes <= 2 ** 24 && fitIn32Bits(lengths) ? Float32Array : Float64Array)(2 * near.length);
    this.arcs = new Int32Array(near.length);
    endsOfRuns(this.start, near);
    this.fill(near, far, lengths, capacities);
  }

  /** One step of Dijkstra's method: settles the nearest node of the heap, and notes the arcs by which it reaches others. */
  settleNearest(heap: NodeHeap, distances: Float64Array, via: Int32Array): void {
    const { entries } = this;
    const node = heap.pop();
    for (let entry = this.start[node], end = this.start[node + 1]; entry < end; entry++) {
      const other = entries[2 * entry] | 0;
      const distance = distances[node] + entries[2 * entry + 1];
      if (distance >= distances[other]) continue;
      distances[other] = distance;
      via[other] = this.arcs[entry];
      heap.offer(other, distance);
    }
  }

  private fill(near: Int32Array, far: Int32Array, lengths: Float64Array, capacities?: Float64Array): void {
    const { start, entries, arcs } = this;
    for (let arc = near.length - 1; arc >= 0; arc--) {
      const entry = --start[near[arc]];
      entries[2 * entry] = far[arc];
      entries[2 * entry + 1] = capacities && capacities[arc] === 0 ? Infinity : lengths[arc];
      arcs[entry] = arc;
    }
  }
}

/** Where nothing is lost by it, 32-bit numbers halve the memory that a search has to read. */
function fitIn32Bits(values: Float64Array): boolean {
  for (let at = 0; at < values.length; at++) if (Math.fround(values[at]) !== values[at]) return false;
  return true;
}
