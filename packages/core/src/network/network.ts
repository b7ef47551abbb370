// No node, no arc, or no place in a list. The engines keep nodes in linked lists, so it is the one that ends those.
export { NONE } from "../queues/linked-lists.js";

/** Nodes 0 … `nodes` − 1, and arcs `from[arc]` → `to[arc]`. Parallel arcs and loops are allowed. */
export interface Graph {
  readonly nodes: number;
  readonly from: ArrayLike<number>;
  readonly to: ArrayLike<number>;
  /** Labels in the user's terms. Without them, messages count the nodes from 1. */
  readonly nodeNames?: readonly string[];
}

/**
 * Minimise `costs·x` with `lower ≤ x ≤ capacities`, where each node sends out its supply more than it takes in.
 * A network is plain data that no solver changes, so a variation is `{ ...network, costs }`.
 */
export interface Network extends Graph {
  /** One a node: positive at a supply, negative at a demand. */
  readonly supplies: ArrayLike<number>;
  readonly costs: ArrayLike<number>;
  /** Infinity where an arc has no limit. */
  readonly capacities: ArrayLike<number>;
  /** Finite, of either sign. Default 0. */
  readonly lower?: ArrayLike<number>;
}

/** An arc as a path or a cycle crosses it: with its direction, or against it. */
export interface OrientedArc {
  readonly arc: number;
  readonly forward: boolean;
}

export function nodeName(graph: Graph, node: number): string {
  return graph.nodeNames?.[node] ?? `${node + 1}`;
}
