import type { Sense } from "../model/problem.js";
import type { Graph } from "./network.js";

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

/** Give each worker a job of their own; or, when there are fewer jobs than workers, each job a worker. */
export interface AssignmentProblem {
  readonly workers: number;
  readonly jobs: number;
  /** The pairs that are allowed, as three lists of one length. */
  readonly worker: ArrayLike<number>;
  readonly job: ArrayLike<number>;
  readonly costs: ArrayLike<number>;
  /** Default "minimize". */
  readonly sense?: Sense;
  readonly workerNames?: readonly string[];
  readonly jobNames?: readonly string[];
}
