import type { Graph } from "../../model/network.js";

/** What each node has left of its supply after these flows: positive if it must still send, negative if it lacks. */
export function excessAfter(
  { from, to }: Pick<Graph, "from" | "to">,
  supplies: ArrayLike<number>,
  flows: Float64Array,
): Float64Array {
  const excess = new Float64Array(supplies);
  for (let arc = 0; arc < flows.length; arc++) {
    excess[from[arc]] -= flows[arc];
    excess[to[arc]] += flows[arc];
  }
  return excess;
}
