import type { StandardForm } from "../standard-form.js";
import { endsOfRuns } from "./adjacency.js";

/**
 * Every arc twice, listed by the node that it leaves: forwards with its spare capacity as room, and backwards with its
 * flow. Node v has the edges from `start[v]` up to, but not including, `start[v + 1]`.
 */
export class Residual {
  readonly start: Int32Array;
  readonly head: Int32Array;
  /** The same arc the other way. */
  readonly twin: Int32Array;
  readonly room: Float64Array;
  /** Each arc's forward edge. */
  readonly forward: Int32Array;

  /** No arc has flow, and none more room than `limit`. */
  constructor(
    { nodes, from, to, capacities }: Pick<StandardForm, "nodes" | "from" | "to" | "capacities">,
    limit = Infinity,
  ) {
    const arcs = from.length;
    this.start = new Int32Array(nodes + 1);
    this.head = new Int32Array(2 * arcs);
    this.twin = new Int32Array(2 * arcs);
    this.room = new Float64Array(2 * arcs);
    this.forward = new Int32Array(arcs);
    endsOfRuns(this.start, from, to);
    this.fill(from, to, capacities, limit);
  }

  /** For each edge, `2·arc` if it runs forwards and `2·arc + 1` if backwards. */
  ends(): Int32Array {
    const ends = new Int32Array(this.head.length);
    for (const [arc, edge] of this.forward.entries()) [ends[edge], ends[this.twin[edge]]] = [2 * arc, 2 * arc + 1];
    return ends;
  }

  /** An arc without room carries exactly its capacity, whatever rounding its flow has gathered. */
  flows(capacities: Float64Array, limit = Infinity): Float64Array {
    const { forward, twin, room } = this;
    const flows = new Float64Array(forward.length);
    for (let arc = 0; arc < forward.length; arc++) {
      const capacity = capacities[arc] < limit ? capacities[arc] : limit;
      const flow = room[twin[forward[arc]]];
      flows[arc] = room[forward[arc]] === 0 || flow > capacity ? capacity : flow;
    }
    return flows;
  }

  private fill(from: Int32Array, to: Int32Array, capacities: Float64Array, limit: number): void {
    const { start, head, twin, room, forward } = this;
    for (let arc = from.length - 1; arc >= 0; arc--) {
      const back = --start[to[arc]];
      const edge = --start[from[arc]];
      head[edge] = to[arc];
      head[back] = from[arc];
      twin[edge] = back;
      twin[back] = edge;
      room[edge] = capacities[arc] < limit ? capacities[arc] : limit;
      forward[arc] = edge;
    }
  }
}
