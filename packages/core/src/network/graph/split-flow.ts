// Any flow is a sum of paths, each from a node that sends to one that receives, and of cycles (Ford and Fulkerson).
// Each part takes all that is left on one of its arcs or at one of its ends, so there are at most arcs + nodes parts.

import { areWhole } from "../../linalg/lists.js";
import type { Graph, OrientedArc } from "../../model/network.js";
import { largestOf } from "../../proof/products.js";
import { NETWORK_IMBALANCE } from "../../tolerances.js";
import { FINITE, validated } from "../faults.js";
import { across, adjacency } from "./adjacency.js";
import { excessAfter } from "./excess.js";
import { oriented } from "./traversal.js";

export interface FlowPart {
  readonly kind: "path" | "cycle";
  readonly amount: number;
  /** One more than there are arcs; a cycle ends where it began. */
  readonly nodes: readonly number[];
  /** An arc is crossed backwards where its flow is negative. */
  readonly arcs: readonly OrientedArc[];
}

export function splitFlow(graph: Graph, flows: ArrayLike<number>): FlowPart[] {
  validated((faults) => faults.list("flows", flows, faults.graph(graph), FINITE));
  const { start, ends } = adjacency(graph);
  const left = new Float64Array(flows);
  const noise = areWhole(left) ? 0 : NETWORK_IMBALANCE * largestOf(left);
  const leftOn = (end: number) => (end & 1 ? -left[end >> 1] : left[end >> 1]);
  const sends = excessAfter(graph, new Float64Array(graph.nodes), left).map((excess) => -excess);
  const nextEnd = start.slice();
  const wayOut = (node: number): number | undefined => {
    while (nextEnd[node] < start[node + 1] && leftOn(ends[nextEnd[node]]) <= noise) nextEnd[node]++;
    return nextEnd[node] < start[node + 1] ? ends[nextEnd[node]] : undefined;
  };

  const parts: FlowPart[] = [];
  const take = (kind: FlowPart["kind"], nodes: number[], way: number[], most: number) => {
    const amount = way.reduce((least, end) => Math.min(least, leftOn(end)), most);
    for (const end of way) left[end >> 1] -= end & 1 ? -amount : amount;
    parts.push({ kind, amount, nodes, arcs: way.map(oriented) });
    return amount;
  };

  /** Follows the flow until it arrives or meets itself, and takes that part out. */
  const follow = (first: number) => {
    const places = new Map<number, number>();
    const [nodes, way]: number[][] = [[first], []];
    for (let node = first; ; ) {
      const seenAt = places.get(node);
      if (seenAt !== undefined) {
        take("cycle", nodes.slice(seenAt), way.slice(seenAt), Infinity);
        return;
      }
      if (sends[first] > noise && sends[node] < -noise) {
        const amount = take("path", nodes, way, Math.min(sends[first], -sends[node]));
        sends[node] += amount;
        sends[first] -= amount;
        return;
      }
      const end = wayOut(node);
      // Only what rounding left behind can lead nowhere.
      if (end === undefined) {
        left[way[way.length - 1] >> 1] = 0;
        return;
      }
      places.set(node, way.length);
      node = across(graph, end);
      way.push(end);
      nodes.push(node);
    }
  };

  for (let node = 0; node < graph.nodes; node++) while (sends[node] > noise && wayOut(node) !== undefined) follow(node);
  for (let node = 0; node < graph.nodes; node++) while (wayOut(node) !== undefined) follow(node);
  return parts;
}
