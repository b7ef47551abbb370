// The Bellman-Ford-Moore queue corrects labels, with Tarjan's subtree disassembly: when a node's label falls, the labels
// below it in the tree are stale and are not scanned; and if the node that improved it is among them, that is a
// negative cycle (Cherkassky and Goldberg, "Negative-cycle detection algorithms", Mathematical Programming 85, 1999).

import { NONE } from "../../model/network.js";
import { WorkList } from "../../queues/work-list.js";
import { NETWORK_NOISE } from "../../tolerances.js";
import type { Stars } from "../graph/stars.js";

/** As `dijkstra`, from one node, for lengths of either sign. Returns the arc that closes a negative cycle, or NONE. */
export function bellmanFord(
  { start, entries, arcs }: Stars,
  distances: Float64Array,
  via: Int32Array,
  goesOn: () => boolean,
  wholeLengths: boolean,
): number {
  const nodes = distances.length;
  const source = distances.indexOf(0);
  const noise = wholeLengths ? 0 : NETWORK_NOISE;
  // The tree is a ring of its nodes in preorder. Those outside it have no depth.
  const depth = new Int32Array(nodes).fill(NONE);
  const next = new Int32Array(nodes).fill(source);
  const previous = next.slice();
  const waiting = new WorkList(nodes);
  depth[source] = 0;
  waiting.add(source);
  while (waiting.size > 0 && goesOn()) {
    const node = waiting.take();
    for (let entry = start[node]; entry < start[node + 1] && depth[node] !== NONE; entry++) {
      const head = entries[2 * entry] | 0;
      const length = entries[2 * entry + 1];
      const distance = distances[node] + length;
      const isInTree = depth[head] !== NONE;
      // A node outside the tree returns on a tie too, as rounding may have swallowed the gain above it.
      const margin = (isInTree ? noise : -noise) * (Math.abs(distances[node]) + Math.abs(length));
      const saving = distances[head] - distance - margin;
      if (saving < 0 || (saving === 0 && isInTree)) continue;
      if (isInTree) {
        let after = next[head];
        for (; depth[after] > depth[head]; after = next[after]) depth[after] = NONE;
        if (head === node || depth[node] === NONE) return arcs[entry];
        next[previous[head]] = after;
        previous[after] = previous[head];
      }
      distances[head] = distance;
      via[head] = arcs[entry];
      depth[head] = depth[node] + 1;
      next[head] = next[node];
      previous[next[node]] = head;
      next[node] = head;
      previous[head] = node;
      waiting.add(head);
    }
  }
  return NONE;
}
