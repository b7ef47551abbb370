import type { StandardForm } from "../standard-form.js";
import { endsOfRuns } from "./adjacency.js";

/**
 * Every arc twice, listed by the node that it leaves: forwards with its spare capacity as room, and backwards with its
 * flow. Node v has the edges from `start[v]` up to, but not including, `start[v + 1]`.
 */
export interface Residual {
  readonly start: Int32Array;
  readonly head: Int32Array;
  /** The same arc the other way. */
  readonly twin: Int32Array;
  readonly room: Float64Array;
  /** Each arc's forward edge. */
  readonly forward: Int32Array;
}

/** No arc has flow. */
export function residual({
  nodes,
  from,
  to,
  capacities,
}: Pick<StandardForm, "nodes" | "from" | "to" | "capacities">): Residual {
  const arcs = from.length;
  const start = endsOfRuns(nodes, from, to);
  const head = new Int32Array(2 * arcs);
  const twin = new Int32Array(2 * arcs);
  const room = new Float64Array(2 * arcs);
  const forward = new Int32Array(arcs);
  const graph = { start, head, twin, room, forward };
  for (let arc = arcs - 1; arc >= 0; arc--) {
    const back = --start[to[arc]];
    const edge = --start[from[arc]];
    head[edge] = to[arc];
    head[back] = from[arc];
    twin[edge] = back;
    twin[back] = edge;
    room[edge] = capacities[arc];
    forward[arc] = edge;
  }
  return graph;
}

/** An arc without room carries exactly its capacity, whatever rounding its flow has gathered. */
export function flowsIn({ forward, twin, room }: Residual, capacities: Float64Array): Float64Array {
  const flows = new Float64Array(forward.length);
  for (let arc = 0; arc < forward.length; arc++) {
    const flow = room[twin[forward[arc]]];
    flows[arc] = room[forward[arc]] === 0 || flow > capacities[arc] ? capacities[arc] : flow;
  }
  return flows;
}

/** For each edge, `2·arc` if it runs forwards and `2·arc + 1` if backwards. */
export function endsIn({ forward, twin }: Residual): Int32Array {
  const ends = new Int32Array(twin.length);
  forward.forEach((edge, arc) => {
    ends[edge] = 2 * arc;
    ends[twin[edge]] = 2 * arc + 1;
  });
  return ends;
}
