import type { StandardForm } from "../standard-form.js";

export const EMPTY = 0;
export const FULL = 1;
export const IN_TREE = 2;

/** A basis, from which `plant` derives the tree, its flows and its potentials. */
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
