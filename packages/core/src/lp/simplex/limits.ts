import type { Deadline } from "../../model/deadline.js";

export type LpStatus = "optimal" | "infeasible" | "unbounded" | "cutoff" | "iteration-limit" | "time-limit" | "failed";

export interface LpLimits {
  readonly deadline: Deadline;
  /** The most iterations of this solve. */
  readonly iterations?: number;
  /** The solve may end once the optimum is proven to lie above this. */
  readonly cutoff?: number;
  /** How far an unscaled reduced cost may have the wrong sign at an optimum, if rounding allows. */
  readonly priceError?: number;
  /** Asked every few iterations. True ends the solve as the iteration limit does. */
  readonly givesWay?: () => boolean;
}

/** The limits of one solve, in the terms of its state. */
export interface SimplexLimits {
  readonly deadline: Deadline;
  readonly lastIteration: number;
  /** A basis that keeps turning singular will not reach an answer. */
  readonly lastRepair: number;
  readonly cutoff: number;
  readonly priceError: number;
  readonly givesWay: (() => boolean) | undefined;
}

/** Reading the clock costs as much as a small iteration, so it is read on one turn of a loop in so many. */
const CLOCK_PERIOD = 16;

/** With fewer columns than this, setting up takes too little time to be worth interrupting. */
const SLOW_TO_SET_UP = 10_000;

/** Asked between the steps that set up a cold solve. */
export function endsSetUp(deadline: Deadline, columns: number): boolean {
  return columns >= SLOW_TO_SET_UP && deadline.passed();
}

/** The limit that has been reached on this turn of a loop, if any. */
export function limitReached(
  budget: SimplexLimits,
  progress: { iterations: number; repairs: number },
  turn: number,
): LpStatus | undefined {
  if (progress.iterations >= budget.lastIteration) return "iteration-limit";
  if (progress.repairs > budget.lastRepair) return "failed";
  if (turn % CLOCK_PERIOD !== 0) return undefined;
  if (budget.givesWay?.()) return "iteration-limit";
  return budget.deadline.passed() ? "time-limit" : undefined;
}
