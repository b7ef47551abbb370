import type { SolveOptions } from "../driver/options.js";
import type { SideSolves } from "../driver/side-solves.js";
import { hasIntegers, type Problem } from "../model/problem.js";
import type { Solution } from "../model/solution.js";
import type { Progress } from "../model/solver.js";

/** An integer search on a stand-in for the objective ends early when its solution is good, and later with any solution. */
const BRIEF_SEARCH_MS = 1500;
const GOOD_GAP = 2e-3;
const LONG_SEARCH_MS = 15_000;
const LONG_SEARCH_SHARE = 0.4;

/** How to solve a linear stand-in. With `share`, an integer search may take that part of the remaining time. */
export type Attempt = Pick<SolveOptions, "start" | "basis" | "gap"> & { readonly share?: number };

/** Solves a linear or integer problem that stands in for a nonlinear one, whose proof would be of little use. */
export function solveStandIn(standIn: Problem, solves: SideSolves, { share, basis, ...more }: Attempt = {}): Solution {
  const { deadline } = solves;
  const patience = share
    ? share * deadline.remainingMs()
    : Math.min(LONG_SEARCH_MS, LONG_SEARCH_SHARE * deadline.remainingMs());
  const onProgress = ({ gap, elapsedMs }: Progress) => {
    const isEnough = gap < Infinity && elapsedMs > (gap < GOOD_GAP && !share ? BRIEF_SEARCH_MS : patience);
    return deadline.passed() || isEnough ? "stop" : undefined;
  };
  return solves.run(standIn, hasIntegers(standIn) ? { ...more, onProgress } : { basis });
}
