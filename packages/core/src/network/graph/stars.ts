import { endsOfRuns } from "./adjacency.js";

/** The arcs at one end of each node, with their lengths, laid out for a search for shortest paths. */
export interface Stars {
  /** Node v has the entries from `start[v]` up to, but not including, `start[v + 1]`. */
  readonly start: Int32Array;
  /** Two numbers an entry, so that a search reads one array: the node at the far end, then the length. */
  readonly entries: Float64Array | Float32Array;
  readonly arcs: Int32Array;
}

/** Lists the arcs at their `near` ends. One without capacity is infinitely long. */
export function starsOf(
  nodes: number,
  near: Int32Array,
  far: Int32Array,
  lengths: Float64Array,
  capacities?: Float64Array,
): Stars {
  const start = endsOfRuns(nodes, near);
  const entries = new (nodes <= 2 ** 24 && fitIn32Bits(lengths) ? Float32Array : Float64Array)(2 * near.length);
  const arcs = new Int32Array(near.length);
  const stars = { start, entries, arcs };
  for (let arc = near.length - 1; arc >= 0; arc--) {
    const entry = --start[near[arc]];
    entries[2 * entry] = far[arc];
    entries[2 * entry + 1] = capacities && capacities[arc] === 0 ? Infinity : lengths[arc];
    arcs[entry] = arc;
  }
  return stars;
}

/** Where nothing is lost by it, 32-bit numbers halve the memory that a search has to read. */
function fitIn32Bits(values: Float64Array): boolean {
  for (let at = 0; at < values.length; at++) if (Math.fround(values[at]) !== values[at]) return false;
  return true;
}
