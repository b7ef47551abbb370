// A better start than all-artificial: every node hangs by its shortest path to a demand. Where that overloads an arc,
// planting puts an artificial one in its place. Negative costs leave no shortest paths, so then the widest paths to
// the main demand are taken, which tend to make the start feasible.

import { NodeHeap } from "../../queues/heap.js";
import { NO_ARC, Stars } from "../graph/stars.js";
import type { StandardForm } from "../standard-form.js";
import { artificialBasis, IN_TREE, type TreeBasis } from "./basis.js";

export function firstBasis(form: StandardForm): TreeBasis {
  const { nodes, from, to, supplies } = form;
  const byWidth = form.leastCost < 0;
  const stars = new Stars(nodes, to, from, byWidth ? narrownessOf(form) : form.costs, form.capacities);
  const threshold = byWidth ? supplies.reduce((least, supply) => Math.min(least, supply), 0) / 2 : 0;
  const distances = supplies.map((supply) => (supply < threshold ? 0 : Infinity));
  const via = new Int32Array(nodes).fill(NO_ARC);
  const heap = new NodeHeap(nodes);
  for (let node = 0; node < nodes; node++) if (distances[node] === 0) heap.offer(node, 0);
  while (heap.size > 0) stars.settleNearest(heap, distances, via);
  return hungBy(via, artificialBasis(form));
}

function narrownessOf({ capacities, volume }: StandardForm): Float64Array {
  const lengths = new Float64Array(capacities.length);
  const least = 1 / (volume || 1);
  for (let arc = 0; arc < lengths.length; arc++) lengths[arc] = least + 1 / capacities[arc];
  return lengths;
}

function hungBy(via: Int32Array, basis: TreeBasis): TreeBasis {
  const { anchors, states } = basis;
  for (let node = 0; node < via.length; node++) {
    if (via[node] === NO_ARC) anchors[node] = 1;
    else states[via[node]] = IN_TREE;
  }
  return basis;
}
