import { NodeHeap } from "../../queues/heap.js";
import type { Stars } from "../graph/stars.js";

/**
 * Dijkstra's method, from the nodes at distance 0; all others must be at Infinity. Lowers the distances, and notes in
 * `via` the arc by which each node is reached. `goesOn` is asked before each node is settled.
 */
export function dijkstra(
  { start, entries, arcs }: Stars,
  distances: Float64Array,
  via: Int32Array,
  goesOn = () => true,
): void {
  const heap = new NodeHeap(distances.length);
  for (let node = 0; node < distances.length; node++) if (distances[node] === 0) heap.offer(node, 0);
  while (heap.size > 0 && goesOn()) {
    const node = heap.pop();
    for (let entry = start[node], end = start[node + 1]; entry < end; entry++) {
      const other = entries[2 * entry] | 0;
      const distance = distances[node] + entries[2 * entry + 1];
      if (distance >= distances[other]) continue;
      distances[other] = distance;
      via[other] = arcs[entry];
      heap.offer(other, distance);
    }
  }
}
