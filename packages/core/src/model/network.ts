import type { Sense } from "./problem.js";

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

/** Send as much as possible from the source to the sink. */
export interface MaxFlowProblem extends Graph {
  /** Infinity where an arc has no limit. */
  readonly capacities: ArrayLike<number>;
  readonly source: number;
  readonly sink: number;
}

/** Find the cheapest path from the source to every node. */
export interface ShortestPathProblem extends Graph {
  /** Of either sign. */
  readonly costs: ArrayLike<number>;
  readonly source: number;
}

/** An assignment as a table. */
export interface AssignmentMatrix {
  /** A row a worker and a column a job. null forbids a pair, as does an infinitely bad entry. */
  readonly costs: ArrayLike<ArrayLike<number | null>>;
  /** Default "minimize". */
  readonly sense?: Sense;
}

/** An assignment as a list of the pairs that are allowed. */
export interface AssignmentProblem {
  readonly workers: number;
  readonly jobs: number;
  /** Three lists of one length. */
  readonly worker: ArrayLike<number>;
  readonly job: ArrayLike<number>;
  readonly costs: ArrayLike<number>;
  /** Default "minimize". */
  readonly sense?: Sense;
  readonly workerNames?: readonly string[];
  readonly jobNames?: readonly string[];
}

/** A problem of any kind, with the word that a DIMACS file has for it. */
export type DimacsProblem =
  | { readonly kind: "min"; readonly problem: Network }
  | { readonly kind: "max"; readonly problem: MaxFlowProblem }
  | { readonly kind: "asn"; readonly problem: AssignmentProblem }
  | { readonly kind: "sp"; readonly problem: ShortestPathProblem };
