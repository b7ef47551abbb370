import { asInt32 } from "../../linalg/lists.js";
import type { Graph } from "../../model/network.js";

/**
 * The arcs at each node: node v has the `ends` from `start[v]` up to, but not including, `start[v + 1]`.
 * An end is `2·arc` where the arc leaves the node and `2·arc + 1` where it enters.
 */
export interface Adjacency {
  readonly start: Int32Array;
  readonly ends: Int32Array;
}

/** Lists the arcs at both their nodes, in their own order. */
export function adjacency({ nodes, from, to }: Graph): Adjacency {
  const start = endsOfRuns(nodes, from, to);
  const ends = new Int32Array(2 * from.length);
  for (let arc = from.length - 1; arc >= 0; arc--) {
    ends[--start[to[arc]]] = 2 * arc + 1;
    ends[--start[from[arc]]] = 2 * arc;
  }
  return { start, ends };
}

/** Where each node's run would end if all the lists were sorted as one. Filling the runs backwards leaves their starts. */
export function endsOfRuns(nodes: number, ...lists: ArrayLike<number>[]): Int32Array {
  const ends = new Int32Array(nodes + 1);
  for (const list of lists) count(ends, asInt32(list));
  for (let node = 0; node < nodes; node++) ends[node + 1] += ends[node];
  return ends;
}

function count(counts: Int32Array, keys: Int32Array): void {
  for (let at = 0; at < keys.length; at++) counts[keys[at]]++;
}

/** The node at the other end of the arc. */
export function across({ from, to }: Graph, end: number): number {
  return end & 1 ? from[end >> 1] : to[end >> 1];
}
