// An optimal forest may have several trees in one component of the network, whose potentials can slide against each
// other. A vertex of the linear program needs one tree, so it is grown as in Prim's method: the potentials of all nodes
// not yet reached move together until an arc to them has no reduced profit, and that arc joins the tree.

import { NodeHeap } from "../../queues/heap.js";
import { across, adjacency } from "../graph/adjacency.js";
import type { StandardForm } from "../standard-form.js";

export interface SpanningBasis {
  /** 1 for each basic arc. */
  readonly basic: Uint8Array;
  /** One node of each tree, at potential 0. The last node is the first of them. */
  readonly roots: readonly number[];
  readonly potentials: Float64Array;
}

export function spanningBasis(
  form: StandardForm,
  { flows, potentials: given, tree }: { flows: Float64Array; potentials: Float64Array; tree: Int32Array },
): SpanningBasis {
  const { nodes, costs, capacities } = form;
  const basic = new Uint8Array(form.arcs);
  for (let at = 0; at < tree.length; at++) basic[tree[at]] = 1;
  if (tree.length === nodes - 1)
    return { basic, roots: [nodes - 1], potentials: given.map((potential) => potential - given[nodes - 1]) };

  const { start, ends } = adjacency(form);
  const potentials = new Float64Array(nodes);
  const reached = new Uint8Array(nodes);
  // What stops the others' potentials from rising, and from falling.
  const limits = [1, -1].map((sign) => ({ sign, heap: new NodeHeap(nodes), arcs: new Int32Array(nodes) }));

  const reachTree = (top: number, potential: number) => {
    const members = [top];
    reached[top] = 1;
    for (const node of members) {
      potentials[node] = given[node] - given[top] + potential;
      for (let at = start[node]; at < start[node + 1]; at++) {
        const other = across(form, ends[at]);
        if (reached[other] || !basic[ends[at] >> 1]) continue;
        reached[other] = 1;
        members.push(other);
      }
    }
    for (const node of members) {
      for (let at = start[node]; at < start[node + 1]; at++) {
        const arc = ends[at] >> 1;
        const other = across(form, ends[at]);
        if (reached[other] || capacities[arc] === 0) continue;
        const enters = (ends[at] & 1) === 1;
        const { sign, heap, arcs } = limits[enters === (flows[arc] === 0) ? 0 : 1];
        const tight = potentials[node] + (enters ? costs[arc] : -costs[arc]);
        if (heap.offer(other, sign * (tight - given[other]))) arcs[other] = arc;
      }
    }
  };

  const roots: number[] = [];
  for (let root = nodes - 1; root >= 0; root--) {
    if (reached[root]) continue;
    roots.push(root);
    reachTree(root, 0);
    while (limits[0].heap.size + limits[1].heap.size > 0) {
      const { heap, arcs } = limits[limits[0].heap.size > 0 ? 0 : 1];
      const node = heap.pop();
      if (reached[node]) continue;
      const arc = arcs[node];
      basic[arc] = 1;
      reachTree(
        node,
        form.from[arc] === node ? potentials[form.to[arc]] + costs[arc] : potentials[form.from[arc]] - costs[arc],
      );
    }
  }
  return { basic, roots, potentials };
}
