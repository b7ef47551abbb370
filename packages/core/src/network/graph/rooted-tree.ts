// A spanning tree is a basis of the incidence matrix less the root's row. Peeling its leaves makes that basis
// triangular, so its flows follow from the leaves inward and its potentials from the root outward.

import { InputError } from "../../model/input-error.js";
import { type Graph, type Network, nodeName, type OrientedArc } from "../../model/network.js";
import { FINITE, indexRange, validated } from "../faults.js";
import { across } from "./adjacency.js";
import { excessAfter } from "./excess.js";
import { START, searchFrom, UNREACHED } from "./traversal.js";

export interface RootedTree {
  readonly root: number;
  /** The nodes from the root outward, each after its parent. */
  readonly order: readonly number[];
  /** −1 at the root. */
  readonly parent: Int32Array;
  /** The arc that joins each node to its parent, in either direction; −1 at the root. */
  readonly parentArc: Int32Array;
  readonly depth: Int32Array;
}

/** A spanning tree, by a breadth-first search over the given arcs or else all of them. They must reach every node. */
export function rootedTree(
  graph: Graph,
  { root = 0, arcs }: { readonly root?: number; readonly arcs?: ArrayLike<number> } = {},
): RootedTree {
  validated((faults) => {
    const count = faults.graph(graph);
    faults.node("root", root, graph);
    if (arcs) faults.list("arcs", arcs, arcs.length, indexRange(count, "an arc"));
  });
  const allowed = arcs && new Set(Array.from(arcs));
  const { order, via } = searchFrom(graph, [root], (arc) => allowed?.has(arc) ?? true);
  if (order.length < graph.nodes)
    throw new InputError(
      `No tree spans the graph: node ${nodeName(graph, via.indexOf(UNREACHED))} is not joined to the root`,
    );
  const parent = via.map((end) => (end === START ? -1 : across(graph, end ^ 1)));
  const depth = new Int32Array(graph.nodes);
  for (const node of order.slice(1)) depth[node] = depth[parent[node]] + 1;
  return { root, order, parent, parentArc: via.map((end) => (end === START ? -1 : end >> 1)), depth };
}

/** The cycle that an arc outside the tree closes, in that arc's direction and starting with it. */
export function cycleInTree(graph: Graph, { parent, parentArc, depth }: RootedTree, arc: number): OrientedArc[] {
  validated((faults) => faults.value("arc", arc, indexRange(graph.from.length, "an arc")));
  let up = graph.to[arc];
  let down = graph.from[arc];
  if (parentArc[up] === arc || parentArc[down] === arc)
    throw new InputError(`Arc ${arc} is in the tree, so it closes no cycle`);
  const rising = [{ arc, forward: true }];
  const falling: OrientedArc[] = [];
  while (up !== down) {
    if (depth[up] >= depth[down]) {
      rising.push({ arc: parentArc[up], forward: graph.from[parentArc[up]] === up });
      up = parent[up];
    } else {
      falling.push({ arc: parentArc[down], forward: graph.to[parentArc[down]] === down });
      down = parent[down];
    }
  }
  return rising.concat(falling.reverse());
}

/** Rows and columns of the incidence matrix, in the order in which they form a lower triangle. The root is left out. */
export function triangularOrder({ order, parentArc }: RootedTree): { nodes: number[]; arcs: number[] } {
  const nodes = order.slice(1).reverse();
  return { nodes, arcs: nodes.map((node) => parentArc[node]) };
}

/** The potentials, 0 at the root, under which no arc of the tree has a reduced profit. */
export function treePotentials(
  graph: Graph & Pick<Network, "costs">,
  { order, parent, parentArc }: RootedTree,
): Float64Array {
  validated((faults) => faults.list("costs", graph.costs, graph.from.length, FINITE));
  const potentials = new Float64Array(graph.nodes);
  for (const node of order.slice(1)) {
    const arc = parentArc[node];
    potentials[node] = potentials[parent[node]] + (graph.from[arc] === node ? graph.costs[arc] : -graph.costs[arc]);
  }
  return potentials;
}

/** The flows that balance every node but the root, whatever their bounds. Arcs outside the tree carry `others`, or 0. */
export function treeFlows(
  graph: Graph & Pick<Network, "supplies">,
  tree: RootedTree,
  others?: ArrayLike<number>,
): Float64Array {
  const { from } = graph;
  validated((faults) => {
    faults.list("supplies", graph.supplies, graph.nodes, FINITE);
    if (others) faults.list("others", others, from.length, FINITE);
  });
  const { nodes, arcs } = triangularOrder(tree);
  const flows = others ? new Float64Array(others) : new Float64Array(from.length);
  for (const arc of arcs) flows[arc] = 0;
  const excess = excessAfter(graph, graph.supplies, flows);
  for (const [at, node] of nodes.entries()) {
    flows[arcs[at]] += from[arcs[at]] === node ? excess[node] : -excess[node];
    excess[tree.parent[node]] += excess[node];
  }
  return flows;
}
