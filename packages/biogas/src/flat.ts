// The comparison with running flat, which is also the plan to fall back on when a search ends early.
import { hasPlan, type Problem, type Solution, type SolveOptions, solve } from "@kilter/core";
import { checkedPoint, OutOfTime, type Run, type Solved, sideLimits, tidy } from "@kilter/scenario";
import type { Layout } from "./model/index.js";
import type { BiogasPlan } from "./types.js";

/** A search leaves this share of its time for running flat, which may take the next share of all that is then left. */
const SHARE = { spared: 0.1, flat: 0.7 };

export function solveOrRunFlat(layout: Layout, problem: Problem, options: SolveOptions, run: Run): Solution {
  const { timeLimitMs = Infinity } = options;
  const found = solve(problem, { ...options, timeLimitMs: (problem.integer ? 1 - SHARE.spared : 1) * timeLimitMs });
  if (found.status !== "feasible" && found.status !== "stopped") return found;
  const flat = runFlat(layout, run);
  if (!flat || !hasPlan(flat) || (hasPlan(found) && found.objective >= flat.objective)) return found;
  const { method, iterations, nodes, bound } = found;
  return checkedPoint({ problem, margins: [] }, flat.values, { status: "stopped", method, iterations, nodes, bound });
}

function runFlat({ flat }: Layout, run: Run): Solution | undefined {
  try {
    flat.solution ??= solve(flat.problem(), { ...sideLimits(run, SHARE.flat), gap: undefined });
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  }
  return flat.solution;
}

export function withGainOverFlat(plan: BiogasPlan, { layout, solution, run }: Solved<Layout>): BiogasPlan {
  const flat = runFlat(layout, run);
  if (flat?.status !== "optimal") return plan;
  const profit = tidy(flat.objective);
  return { ...plan, flat: { profit, gain: tidy(tidy(solution.objective) - profit) } };
}
