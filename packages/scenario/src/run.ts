// One call of a planner takes many solves, which share its time.
import { Deadline, type SolveOptions } from "@kilter/core";
import type { PlanOptions } from "./result.js";

/** A search may use all the time that it is given, so it leaves some for the prices and the explanations. */
const SEARCH_SHARE = 0.9;
/** Most what-if questions are quick, so one may take this many even shares of the time that is left. */
const PATIENCE = 3;

/** The options of one run. Spread `limits()` into each solve, and together they keep to the caller's time. */
export interface Run extends PlanOptions {
  /** `share` is the part of the remaining time to hand over; default all. */
  limits(share?: number): Pick<PlanOptions, "timeLimitMs" | "gap" | "solver" | "onProgress">;
}

/** A planner explains an impossible scenario in its own words, so no solve needs to. */
type Limits = ReturnType<Run["limits"]> & Pick<SolveOptions, "explain">;

export function startRun(options: PlanOptions): Run {
  const { gap, solver, onProgress } = options;
  const deadline = Deadline.of(options);
  const limits = (share = 1) => ({ ...deadline.limits(share), gap, solver, onProgress });
  return { ...options, shouldStop: deadline.shouldStop, limits };
}

/** The same run, with a share of the time that is left. */
export function within(run: Run, share: number): Run {
  return startRun({ ...run, timeLimitMs: run.limits(share).timeLimitMs });
}

export function isLate(run: Run): boolean {
  return run.limits().timeLimitMs === 0;
}

/** For the solve that finds the plan. Any but a linear one is a search. */
export function mainLimits(run: Run, isSearch: boolean): Limits {
  return { ...run.limits(isSearch ? SEARCH_SHARE : 1), explain: false };
}

/** For any other solve. Its objective is not the plan's, so the caller hears nothing of its progress. */
export function sideLimits(run: Run, share = 1): Limits {
  return { ...run.limits(share), onProgress: undefined, explain: false };
}

/** The share of the remaining time for the next of so many what-if questions. */
export function shareOfNext(questions: number): number {
  return Math.min(1, PATIENCE / questions);
}
