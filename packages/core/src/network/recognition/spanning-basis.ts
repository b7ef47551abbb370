// An optimal forest may have several trees in one component of the network, whose potentials can slide against each
// other. A vertex of the linear program needs one tree, so it is grown as in Prim's method: the potentials of all nodes
// not yet reached move together until an arc to them has no reduced profit, and that arc joins the tree.

import { NodeHeap } from "../../queues/heap.js";
import type { FlowOptimum } from "../claim.js";
import { across, adjacency } from "../graph/adjacency.js";
import type { StandardForm } from "../standard-form.js";

export interface SpanningBasis {
  /** 1 for each basic arc. */
  readonly basic: Uint8Array;
  /** One node of each tree, at potential 0. The last node is the first of them. */
  readonly roots: readonly number[];
  readonly potentials: Float64Array;
}

export function spanningBasis(form: StandardForm, { flows, potentials: given, tree }: FlowOptimum): SpanningBasis {
  const { nodes, from, to, costs, capacities } = form;
  const basic = new Uint8Array(form.arcs);
  for (const arc of tree ?? []) basic[arc] = 1;
  if (tree?.length === nodes - 1)
    return { basic, roots: [nodes - 1], potentials: given.map((potential) => potential - given[nodes - 1]) };

  const { start, ends } = adjacency(form);
  const potentials = new Float64Array(nodes);
  const reached = new Uint8Array(nodes);
  // What stops the others' potentials from rising, and from falling.
  const [rising, falling] = [1, -1].map((sign) => ({ sign, heap: new NodeHeap(nodes), arcs: new Int32Array(nodes) }));
  /** The potential under which an arc from or to the node has no reduced profit. */
  const tight = (node: number, arc: number) =>
    from[arc] === node ? potentials[to[arc]] + costs[arc] : potentials[from[arc]] - costs[arc];

  const reach = (node: number) => {
    reached[node] = 1;
    for (let at = start[node]; at < start[node + 1]; at++) {
      const arc = ends[at] >> 1;
      const other = across(form, ends[at]);
      if (reached[other] || capacities[arc] === 0) continue;
      const { sign, heap, arcs } = basic[arc] || (from[arc] === other) === (flows[arc] === 0) ? rising : falling;
      // The rest of a tree follows at once.
      if (heap.offer(other, basic[arc] ? -Infinity : sign * (tight(other, arc) - given[other]))) arcs[other] = arc;
    }
  };

  const roots: number[] = [];
  for (let root = nodes - 1; root >= 0; root--) {
    if (reached[root]) continue;
    roots.push(root);
    reach(root);
    while (rising.heap.size + falling.heap.size > 0) {
      const { heap, arcs } = rising.heap.size > 0 ? rising : falling;
      const node = heap.pop();
      if (reached[node]) continue;
      basic[arcs[node]] = 1;
      potentials[node] = tight(node, arcs[node]);
      reach(node);
    }
  }
  return { basic, roots, potentials };
}
