import type { Basis } from "./basis.js";
import type { Conflict, Growth, Relaxation, Unexplained } from "./explanation.js";
import { type Problem, senseSign } from "./problem.js";
import type { Effort } from "./solver.js";

/**
 * A checked solution and its prices.
 *
 * One sign convention holds for both senses and every engine: a dual or a reduced cost is the change of the
 * objective when the limit that binds rises by one. So `reducedCosts = costs − matrixᵀ·duals`.
 */
export interface SolvedPlan extends Effort {
  /** "optimal" when `bound` is within the gap of `objective`. */
  readonly status: "optimal" | "feasible";
  readonly objective: number;
  /** No solution is better than this. */
  readonly bound: number;
  readonly values: Float64Array;
  /** The value of each row's left-hand side. */
  readonly activities: Float64Array;
  readonly duals: Float64Array;
  readonly reducedCosts: Float64Array;
  /**
   * What the prices are worth: "exact" for a linear optimum; "decisions-fixed" when they hold with the whole-number
   * variables kept at their values; "none", with all of them 0, when time ended before they were found.
   */
  readonly prices: "exact" | "decisions-fixed" | "none";
  /** Pass it to a later solve to resume from here. */
  readonly basis?: Basis;
}

export interface Infeasible extends Effort {
  readonly status: "infeasible";
  /**
   * Checked Farkas multipliers y, one a row: positive takes the row's lower limit, negative its upper, and no x
   * within its bounds lets yᵀ·matrix·x reach the sum of those limits. Absent when only integrality is at fault.
   */
  readonly certificate?: Float64Array;
  /** Absent with `explain: false`, or for the reason that `unexplained` gives. */
  readonly conflict?: Conflict;
  readonly relaxation?: Relaxation;
  /** Why the conflict or the relaxation is absent, if it was looked for. */
  readonly unexplained?: { readonly conflict?: Unexplained; readonly relaxation?: Unexplained };
}

export interface Unbounded extends Effort {
  readonly status: "unbounded";
  /** A checked feasible point. */
  readonly values: Float64Array;
  /** A checked direction in which the objective improves without end. */
  readonly ray: Float64Array;
  readonly growing: readonly Growth[];
}

/** A limit came before any solution. */
export interface Stopped extends Effort {
  readonly status: "stopped";
  readonly bound?: number;
}

/** The answer failed its check, also after a more careful retry. */
export interface Imprecise extends Effort {
  readonly status: "imprecise";
  readonly reason: string;
}

export type Solution = SolvedPlan | Infeasible | Unbounded | Stopped | Imprecise;

export function hasPlan(solution: Solution): solution is SolvedPlan {
  return solution.status === "optimal" || solution.status === "feasible";
}

/** What a solution proves of the objective as minimised: no solution is below this. */
export function leastOf(problem: Problem, solution: Solution): number {
  return "bound" in solution && solution.bound !== undefined ? senseSign(problem) * solution.bound : -Infinity;
}

export function certificateOf(solution: Solution): Float64Array | undefined {
  return solution.status === "infeasible" ? solution.certificate : undefined;
}

/** Below this size an objective counts as zero, and the gap becomes an absolute one. */
export const SMALLEST_OBJECTIVE = 1e-3;

/** The distance from a solution to its bound, as a fraction of the solution's objective. */
export function relativeGap(objective: number, bound: number): number {
  return Math.abs(objective - bound) / Math.max(Math.abs(objective), SMALLEST_OBJECTIVE);
}
