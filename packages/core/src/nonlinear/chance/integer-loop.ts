// Duran and Grossmann's outer approximation. A search over the cuts so far gives a bound and a choice of integers.
// With those fixed, the cutting loop gives a real solution, or shows that there is none, and its cuts keep the next
// search from rating that choice too well.

import { effortOf, imprecise, judgeBound } from "../../driver/judge.js";
import { Monitor } from "../../mip/monitor.js";
import { type Problem, senseSign } from "../../model/problem.js";
import { hasPlan, leastOf, type Solution, type SolvedPlan } from "../../model/solution.js";
import type { Progress, SolverSettings } from "../../model/solver.js";
import { withDecisions } from "../../model/variations.js";
import type { CuttingLoop } from "./cutting-loop.js";

/** A search leaves the rest of the time for turning its choice into a real solution. */
const SEARCH_SHARE = 0.85;

/** Solves a variation with integers whose relaxation has been cut to its optimum, which gives the first bound. */
export function convergeWithIntegers(
  loop: CuttingLoop,
  variation: Problem,
  relaxed: SolvedPlan,
  settings: SolverSettings,
): Solution {
  const { gap, deadline } = settings;
  const sign = senseSign(variation);
  const tried = new Set<string>();
  let { bound } = relaxed;
  let best: SolvedPlan | undefined;

  // A search's own solutions may break a margin, so listeners hear of the real ones only.
  const monitor = new Monitor(settings, sign);
  const onProgress = (progress: Progress) => {
    monitor.bound = Math.max(sign * bound, sign * progress.bound);
    monitor.nodes = progress.nodes;
    return monitor.passed() ? "stop" : undefined;
  };
  const answer = (): Solution =>
    best
      ? judgeBound(variation, { ...best, prices: "decisions-fixed" }, bound, gap)
      : { status: "stopped", ...effortOf(relaxed), bound };

  while (answer().status !== "optimal" && monitor.remainingMs() > 0) {
    const search = loop.solveOuter(variation, {
      timeLimitMs: SEARCH_SHARE * deadline.remainingMs(),
      gap: gap / 2,
      start: best && loop.outer.lift(best.values),
      onProgress,
    });
    bound = sign * Math.max(sign * bound, leastOf(variation, search)) + 0;
    if (!hasPlan(search)) {
      if (best || search.status === "stopped") break;
      return search.status === "unbounded" ? imprecise(search, "the search has no bound") : search;
    }

    const choice = search.values.filter((_, variable) => variation.integer?.[variable]).join();
    if (tried.has(choice)) return best ? answer() : imprecise(search, "the search keeps a choice that has no plan");
    tried.add(choice);
    loop.outer.cutOff(search.values);
    const plan = loop.converge(withDecisions(variation, search.values));
    if (hasPlan(plan) && sign * plan.objective < monitor.objective)
      [best, monitor.objective] = [plan, sign * plan.objective];
    if (best && search.status === "feasible") break;
  }
  return answer();
}
