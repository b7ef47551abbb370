// Duran and Grossmann's outer approximation. A search over the cuts so far gives a bound and a choice of integers.
// With those fixed, the cutting loop gives a real plan, or shows that there is none, and its cuts keep the next
// search from rating that choice too well.
import { withDecisions } from "../lp/variations.js";
import { type Problem, senseSign } from "../model/problem.js";
import { hasPlan, relativeGap, type Solution, type SolvedPlan } from "../model/solution.js";
import type { Progress } from "../model/solver.js";
import { DEFAULT_GAP } from "../solve/options.js";
import { GAP_ROUNDING } from "../tolerances.js";
import type { CuttingLoop } from "./cutting-loop.js";

/** A search leaves the rest of the time for turning its choice into a real plan. */
const SEARCH_SHARE = 0.85;

/** Solves a variation with integers whose relaxation has been cut to its optimum, which is the first `bound`. */
export function convergeWithIntegers(loop: CuttingLoop, variation: Problem, bound: number): Solution {
  const { gap = DEFAULT_GAP, onProgress } = loop.options;
  const sign = senseSign(variation);
  const tried = new Set<string>();
  let best: SolvedPlan | undefined;
  let stopped = false;

  const tighter = (other: number) => (sign * other > sign * bound ? other : bound);
  const gapTo = (ceiling: number) => (best ? relativeGap(best.objective, ceiling) : Infinity);
  const isProven = () =>
    best !== undefined && (sign * (best.objective - bound) <= 0 || gapTo(bound) <= gap + GAP_ROUNDING);
  // A search's own plans may break a margin, so listeners hear of the real ones only.
  const relay = (progress: Progress) => {
    const ceiling = tighter(progress.bound);
    const real = { objective: best?.objective, bound: ceiling, gap: gapTo(ceiling) };
    stopped ||= onProgress?.({ ...progress, ...real, elapsedMs: loop.deadline.elapsedMs() }) === "stop";
    return stopped ? "stop" : undefined;
  };

  while (!isProven() && !stopped && !loop.deadline.passed()) {
    const search = loop.solveOuter(variation, {
      timeLimitMs: SEARCH_SHARE * loop.deadline.remainingMs(),
      gap: gap / 2,
      start: best && loop.outer.lift(best.values),
      onProgress: relay,
    });
    if (search.status === "stopped") bound = tighter(search.bound ?? bound);
    if (!hasPlan(search)) {
      if (best || search.status === "stopped") break;
      if (search.status === "infeasible") return { status: "infeasible", ...loop.effort() };
      return loop.imprecise(search.status === "imprecise" ? search.reason : "the search has no bound");
    }
    bound = tighter(search.bound);

    const choice = search.values.filter((_, variable) => variation.integer?.[variable]).join();
    if (tried.has(choice)) {
      if (best) break;
      return loop.imprecise("the search keeps a choice that has no plan");
    }
    tried.add(choice);
    loop.outer.cutOff(search.values);
    const plan = loop.converge(withDecisions(variation, search.values));
    if (hasPlan(plan) && !(best && sign * (plan.objective - best.objective) >= 0)) best = plan;
    if (best && search.status === "feasible") break;
  }

  if (!best) return { status: "stopped", ...loop.effort(), bound };
  if (sign * (best.objective - bound) < 0) bound = best.objective;
  return { ...best, ...loop.effort(), status: isProven() ? "optimal" : "feasible", bound, prices: "decisions-fixed" };
}
