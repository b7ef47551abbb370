import type { PlanOptions } from "@kilter/scenario";
import type { SolverFlags } from "./flags.js";

/** The flags as the library takes them. HiGHS is loaded only here, and only on request. */
export async function engineOptions({ timeLimit, gap, solver }: SolverFlags): Promise<PlanOptions> {
  return {
    timeLimitMs: timeLimit * 1000,
    gap,
    solver: solver === "highs" ? await (await import("@kilter/highs")).loadHighs() : undefined,
  };
}
