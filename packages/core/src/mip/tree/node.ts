import type { SavedBasis } from "../relaxation.js";
import type { Orbits } from "../symmetry/orbits.js";

/** What a node and its small arrays take in a JavaScript engine, about. */
const NODE_BYTES = 200;
const BASIS_BYTES = 400;

/** A part of the search space: its parent's, with one more bound. */
export class TreeNode {
  readonly depth: number;
  /** More bounds that hold here, found or by symmetry, as pairs of side and value. */
  readonly deductions: number[] = [];
  /** The parent's optimal basis, while the node waits. */
  basis: SavedBasis | undefined;
  /** The symmetries that map its branching decisions to themselves. */
  orbits: Orbits | undefined;
  /** The level of the domain at which it was last entered. */
  level = 0;
  /** The place in the heap of open nodes, or -1. */
  place = -1;
  /** The children that still exist, and one for the node itself until it has been solved. */
  holders = 1;

  constructor(
    readonly parent: TreeNode | undefined,
    readonly side: number,
    readonly value: number,
    /** No wanted solution in here is better. */
    public bound: number,
    /** The parent's optimum, and how far the new bound is from it. */
    readonly parentObjective: number,
    readonly distance: number,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    if (parent) parent.holders++;
  }

  bytes(): number {
    return NODE_BYTES + 12 * this.deductions.length;
  }

  basisBytes(): number {
    return this.basis ? BASIS_BYTES + this.basis.variables.length + this.basis.rows.length : 0;
  }
}
