import type { Graph } from "../network.js";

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
  const start = new Int32Array(nodes + 1);
  endsOfRuns(start, from, to);
  const ends = new Int32Array(2 * from.length);
  for (let arc = from.length - 1; arc >= 0; arc--) {
    ends[--start[to[arc]]] = 2 * arc + 1;
    ends[--start[from[arc]]] = 2 * arc;
  }
  return { start, ends };
}

/** Sets where each key's run would end if all the keys were sorted. Filling the runs backwards leaves their starts. */
export function endsOfRuns(ends: Int32Array, ...lists: ArrayLike<number>[]): void {
  for (const keys of lists) count(ends, keys instanceof Int32Array ? keys : new Int32Array(keys));
  for (let key = 1; key < ends.length; key++) ends[key] += ends[key - 1];
}

function count(counts: Int32Array, keys: Int32Array): void {
  for (let at = 0; at < keys.length; at++) counts[keys[at]]++;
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
