import type { Sense } from "../model/problem.js";
import type { Graph, Network } from "./network.js";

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
