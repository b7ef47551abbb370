import type { Graph, OrientedArc } from "../../model/network.js";
import { validated } from "../faults.js";
import { across, adjacency } from "./adjacency.js";
import { openPath, oriented } from "./traversal.js";

export interface WalkOptions {
  /** Cross arcs only in their own direction. Default false. */
  readonly directed?: boolean;
}

/** A path with the fewest arcs, or undefined when there is none. */
export function findPath(
  graph: Graph,
  from: number,
  to: number,
  { directed }: WalkOptions = {},
): OrientedArc[] | undefined {
  validated((faults) => [faults.graph(graph), faults.node("from", from, graph), faults.node("to", to, graph)]);
  return openPath(graph, from, to, (_, forward) => forward || !directed);
}

const UNSEEN = -1;
const FINISHED = -2;

/** Some cycle, or undefined when there is none. */
export function findCycle(graph: Graph, { directed }: WalkOptions = {}): OrientedArc[] | undefined {
  validated((faults) => faults.graph(graph));
  const { start, ends } = adjacency(graph);
  const nextEnd = start.slice();
  // A depth-first search. A node on its path is marked with the number of arcs that lead to it.
  const depth = new Int32Array(graph.nodes).fill(UNSEEN);
  const path: number[] = [];
  for (let first = 0; first < graph.nodes; first++) {
    if (depth[first] === UNSEEN) depth[first] = 0;
    while (depth[first] !== FINISHED) {
      const cameBy = path.at(-1);
      const node = cameBy === undefined ? first : across(graph, cameBy);
      if (nextEnd[node] === start[node + 1]) {
        depth[node] = FINISHED;
        path.pop();
        continue;
      }
      const end = ends[nextEnd[node]++];
      const other = across(graph, end);
      if ((directed && end & 1) || (end ^ 1) === cameBy || depth[other] === FINISHED) continue;
      path.push(end);
      if (depth[other] !== UNSEEN) return path.slice(depth[other]).map(oriented);
      depth[other] = path.length;
    }
  }
  return undefined;
}
