import type { Graph } from "../network.js";

/**
 * The arcs at each node: node v has the `ends` from `start[v]` up to, but not including, `start[v + 1]`.
 * An end is `2·arc` where the arc leaves the node and `2·arc + 1` where it enters.
 */
export interface Adjacency {
  readonly start: Int32Array;
  readonly ends: Int32Array;
}

/** Lists the given arcs, or all of them, at both their nodes and in their own order. */
export function adjacency({ nodes, from, to }: Graph, arcs?: ArrayLike<number>): Adjacency {
  const count = (arcs ?? from).length;
  const start = new Int32Array(nodes + 1);
  for (let at = 0; at < count; at++) {
    const arc = arcs ? arcs[at] : at;
    start[from[arc]]++;
    start[to[arc]]++;
  }
  for (let node = 0; node < nodes; node++) start[node + 1] += start[node];
  const ends = new Int32Array(2 * count);
  for (let at = count - 1; at >= 0; at--) {
    const arc = arcs ? arcs[at] : at;
    ends[--start[to[arc]]] = 2 * arc + 1;
    ends[--start[from[arc]]] = 2 * arc;
  }
  return { start, ends };
}

/** The node at the other end of the arc. */
export function across({ from, to }: Graph, end: number): number {
  return end & 1 ? from[end >> 1] : to[end >> 1];
}

/** The numbers below `count` that pass the test. */
export function indicesWhere(count: number, test: (index: number) => boolean): Int32Array {
  const found: number[] = [];
  for (let index = 0; index < count; index++) if (test(index)) found.push(index);
  return Int32Array.from(found);
}
