import { InputError } from "../../model/input-error.js";
import type { Graph } from "../../model/network.js";
import { MAX_DIMENSION } from "../../model/problem.js";
import { validated } from "../faults.js";
import { UnionFind } from "./union-find.js";

/** A row a node and a column an arc: +1 where the arc leaves and −1 where it enters. `asProblem` has the sparse form. */
export function incidenceMatrix(graph: Graph): number[][] {
  validated((faults) => faults.graph(graph));
  const { nodes, from, to } = graph;
  if (nodes * from.length > MAX_DIMENSION)
    throw new InputError(`A full matrix may have ${MAX_DIMENSION} entries; asProblem gives the sparse one`);
  return Array.from({ length: nodes }, (_, node) =>
    Array.from(from, (tail, arc) => Number(tail === node) - Number(to[arc] === node)),
  );
}

/** How many arcs enter and leave each node, and their sum. A loop counts once each way. */
export function nodeDegrees(graph: Graph): { entering: Int32Array; leaving: Int32Array; total: Int32Array } {
  validated((faults) => faults.graph(graph));
  const [entering, leaving] = [graph.to, graph.from].map((ends) => {
    const counts = new Int32Array(graph.nodes);
    for (let arc = 0; arc < ends.length; arc++) counts[ends[arc]]++;
    return counts;
  });
  return { entering, leaving, total: entering.map((count, node) => count + leaving[node]) };
}

/** The nodes of each part that hangs together when directions are ignored, all in rising order. */
export function connectedComponents(graph: Graph): number[][] {
  validated((faults) => faults.graph(graph));
  const parts = new UnionFind(graph.nodes);
  for (let arc = 0; arc < graph.from.length; arc++) parts.join(graph.from[arc], graph.to[arc]);
  const byLowestNode: number[][] = [];
  for (let node = 0; node < graph.nodes; node++) {
    byLowestNode.push([]);
    byLowestNode[parts.find(node)].push(node);
  }
  return byLowestNode.filter((component) => component.length > 0);
}
