// The comparison with running flat. It is solved first, so that the search has a plan to start from.
import { hasPlan, type Problem, type Solution, type SolveOptions, solve } from "@kilter/core";
import { mainLimits, type Run, type Solved, sideLimits, tidy } from "@kilter/scenario";
import type { Layout } from "./model/index.js";
import type { BiogasPlan } from "./types.js";

/** The comparison may take this share of the time. */
const FLAT_SHARE = 0.2;

export function solveFromFlat({ flat }: Layout, problem: Problem, options: SolveOptions, run: Run): Solution {
  flat.solution = solve(flat.problem(), { ...sideLimits(run, FLAT_SHARE), gap: undefined });
  const start = options.start ?? (hasPlan(flat.solution) ? flat.solution.values : undefined);
  return solve(problem, { ...options, ...mainLimits(run, problem.integer !== undefined), start });
}

export function withGainOverFlat(plan: BiogasPlan, { layout, solution }: Solved<Layout>): BiogasPlan {
  if (layout.flat.solution?.status !== "optimal") return plan;
  const profit = tidy(layout.flat.solution.objective);
  return { ...plan, flat: { profit, gain: tidy(tidy(solution.objective) - profit) } };
}
