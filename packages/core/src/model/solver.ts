import type { Basis } from "./basis.js";
import type { Deadline } from "./deadline.js";
import type { Problem } from "./problem.js";

/** Where a search stands, in the problem's own sense. */
export interface Progress {
  /** The best solution so far, once there is one. */
  readonly objective?: number;
  /** Its value for each variable. The list is not changed later, and must not be. */
  readonly values?: Float64Array;
  /** No solution is better than this. */
  readonly bound: number;
  /** The relative distance between the two; Infinity without a solution. */
  readonly gap: number;
  readonly nodes: number;
  readonly elapsedMs: number;
}

/** Called several times a second during a search. Returning "stop" ends it with the best solution so far. */
// biome-ignore lint/suspicious/noConfusingVoidType: a listener that only prints returns nothing.
export type ProgressListener = (progress: Progress) => "stop" | void;

export interface SolverSettings {
  readonly deadline: Deadline;
  /** The relative gap at which an integer solution counts as proven. */
  readonly gap: number;
  /** The first answer failed its check: give up speed for accuracy. */
  readonly careful: boolean;
  readonly presolve: boolean;
  /** The basis of an earlier solution. Variables and rows may have been appended since. */
  readonly basis?: Basis;
  /** A solution from which an integer search may start. It need not be feasible; NaN leaves a variable open. */
  readonly start?: ArrayLike<number>;
  /** The most memory that the open nodes of a search may take. */
  readonly nodeMemoryMb?: number;
  readonly onProgress?: ProgressListener;
}

/** What an engine did. */
export interface Effort {
  /** The engine that ran, such as "dual", "network-simplex" or "branch-and-cut". */
  readonly method: string;
  readonly iterations: number;
  /** Branch-and-bound nodes, when there was a search. */
  readonly nodes?: number;
}

/** What an engine believes, in the problem's own sense and with the signs of `Solution`. `solve` checks it. */
export type Claim = Effort &
  (
    | {
        readonly status: "optimal";
        readonly values: Float64Array;
        readonly duals: Float64Array;
        readonly basis?: Basis;
      }
    /** The best solution of an integer search. It is optimal if `bound` is within the gap, which `solve` decides. */
    | { readonly status: "incumbent"; readonly values: Float64Array; readonly bound: number }
    /** A linear problem needs the certificate; an integer search that found nothing has none. */
    | { readonly status: "infeasible"; readonly certificate?: Float64Array }
    /** `values` is a feasible point, whole where it must be. */
    | { readonly status: "unbounded"; readonly values: Float64Array; readonly ray: Float64Array }
    /** `values` is a feasible point of a linear problem, if one was reached in time. */
    | { readonly status: "stopped"; readonly bound?: number; readonly values?: Float64Array }
    | { readonly status: "failed"; readonly reason: string }
  );

/** An engine that `solve` can use in place of its own. It is given valid problems only, and changes none. */
export interface Solver {
  readonly name: string;
  run(problem: Problem, settings: SolverSettings): Claim;
}
