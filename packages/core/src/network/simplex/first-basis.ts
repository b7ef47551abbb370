// A better start than all-artificial: every node hangs by its shortest path to a demand. Where that overloads an arc,
// planting puts an artificial one in its place. Negative costs leave no shortest paths, so then the widest paths to
// the main demand are taken, which tend to make the start feasible.

import { starsOf } from "../graph/stars.js";
import { NONE } from "../network.js";
import { dijkstra } from "../paths/dijkstra.js";
import type { StandardForm } from "../standard-form.js";
import { artificialBasis, IN_TREE, type TreeBasis } from "./basis.js";

export function firstBasis(form: StandardForm): TreeBasis {
  const { nodes, from, to, supplies } = form;
  const byWidth = form.leastCost < 0;
  const stars = starsOf(nodes, to, from, byWidth ? narrownessOf(form) : form.costs, form.capacities);
  const threshold = byWidth ? supplies.reduce((least, supply) => Math.min(least, supply), 0) / 2 : 0;
  const distances = supplies.map((supply) => (supply < threshold ? 0 : Infinity));
  const via = new Int32Array(nodes).fill(NONE);
  const basis = artificialBasis(form);
  dijkstra(stars, distances, via);
  for (let node = 0; node < nodes; node++) {
    if (via[node] === NONE) basis.anchors[node] = 1;
    else basis.states[via[node]] = IN_TREE;
  }
  return basis;
}

function narrownessOf({ capacities, volume }: StandardForm): Float64Array {
  const lengths = new Float64Array(capacities.length);
  const least = 1 / (volume || 1);
  for (let arc = 0; arc < lengths.length; arc++) lengths[arc] = least + 1 / capacities[arc];
  return lengths;
}
