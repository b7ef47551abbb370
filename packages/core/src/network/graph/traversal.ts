import type { Graph, OrientedArc } from "../../model/network.js";
import { across, adjacency } from "./adjacency.js";

export const UNREACHED = -1;
export const START = -2;

type IsOpen = (arc: number, forward: boolean) => boolean;

/** A breadth-first search. */
export interface Traversal {
  /** The nodes that it reached, each after the one that it came from. */
  readonly order: readonly number[];
  /** For each node, the end (see `Adjacency`) through which it was reached, or UNREACHED, or START. */
  readonly via: Int32Array;
}

/** Searches out from some nodes, across the arcs that are open in that direction. */
export function searchFrom(graph: Graph, starts: Iterable<number>, isOpen: IsOpen): Traversal {
  const { start, ends } = adjacency(graph);
  const via = new Int32Array(graph.nodes).fill(UNREACHED);
  const order = [...starts];
  for (const node of order) via[node] = START;
  for (const node of order) {
    for (let at = start[node]; at < start[node + 1]; at++) {
      const other = across(graph, ends[at]);
      if (via[other] !== UNREACHED || !isOpen(ends[at] >> 1, (ends[at] & 1) === 0)) continue;
      via[other] = ends[at];
      order.push(other);
    }
  }
  return { order, via };
}

/** A path with the fewest arcs, all open in its direction, or undefined when there is none. */
export function openPath(graph: Graph, first: number, target: number, isOpen: IsOpen): OrientedArc[] | undefined {
  const { via } = searchFrom(graph, [first], isOpen);
  if (via[target] === UNREACHED) return undefined;
  const way: OrientedArc[] = [];
  for (let node = target; via[node] !== START; node = across(graph, via[node] ^ 1)) way.push(oriented(via[node]));
  return way.reverse();
}

/** The arc of an end, as it is crossed from there. */
export function oriented(end: number): OrientedArc {
  return { arc: end >> 1, forward: (end & 1) === 0 };
}
