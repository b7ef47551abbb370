import { sumOfSizes } from "../../linalg/lists.js";
import type { EngineStart } from "../claim.js";
import { UnionFind } from "../graph/union-find.js";
import { flowTolerance, type StandardForm } from "../standard-form.js";

export const EMPTY = 0;
export const FULL = 1;
export const IN_TREE = 2;

/** A basis, from which `buildTree` derives the tree, its flows and its potentials. */
export interface TreeBasis {
  /** One an arc. Those IN_TREE form a forest. */
  readonly states: Uint8Array;
  /** 1 for each node whose artificial arc is basic. A component of the forest has at most one. */
  readonly anchors: Uint8Array;
}

/** Every node hangs from the root by its artificial arc. */
export function artificialBasis({ nodes, arcs }: StandardForm): TreeBasis {
  return { states: new Uint8Array(arcs), anchors: new Uint8Array(nodes) };
}

/** The basis nearest to a start. Without a tree, the arcs that are neither empty nor full make one. */
export function basisNear(form: StandardForm, { flows, potentials, tree }: EngineStart): TreeBasis {
  const { arcs, from, to, capacities } = form;
  const basis = artificialBasis(form);
  const { states } = basis;
  const joined = new UnionFind(form.nodes);
  for (let at = 0; tree && at < tree.length; at++)
    if (capacities[tree[at]] > 0 && joined.join(from[tree[at]], to[tree[at]])) states[tree[at]] = IN_TREE;
  for (let arc = 0; flows && arc < arcs; arc++) {
    if (flows[arc] === 0 || states[arc] === IN_TREE) continue;
    if (!tree && flows[arc] < capacities[arc] && joined.join(from[arc], to[arc])) states[arc] = IN_TREE;
    else if (2 * flows[arc] > capacities[arc]) states[arc] = FULL;
  }
  // An earlier optimum hung each of its trees from a node at potential 0.
  const anchored = new Uint8Array(form.nodes);
  for (let node = 0; tree && potentials && node < form.nodes; node++) {
    if (potentials[node] !== 0 || anchored[joined.find(node)]) continue;
    anchored[joined.find(node)] = 1;
    basis.anchors[node] = 1;
  }
  return basis;
}

/** Takes the empty and the full arcs out of the tree. A huge cost on one of them robs the potentials of their digits. */
export function dropIdleArcs({ states }: TreeBasis, form: StandardForm, flows: Float64Array): void {
  const noise = flowTolerance(form, sumOfSizes(flows));
  for (let arc = 0; arc < form.arcs; arc++) {
    if (flows[arc] <= noise) states[arc] = EMPTY;
    else if (flows[arc] >= form.capacities[arc] - noise) states[arc] = FULL;
  }
}
