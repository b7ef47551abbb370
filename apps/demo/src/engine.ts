import { InputError, type Solver } from "@kilter/core";
import type { PlanOptions } from "@kilter/scenario";
import type { SolverFlags } from "./flags.js";

/** The flags as the library takes them. */
export async function engineOptions({
  timeLimit,
  gap,
  solver,
}: SolverFlags): Promise<Pick<PlanOptions, "timeLimitMs" | "gap" | "solver">> {
  return { timeLimitMs: timeLimit * 1000, gap, solver: solver === "highs" ? await loadHighs() : undefined };
}

/** HiGHS is loaded only here, and is the one thing that dist/ does not hold. */
export async function loadHighs(): Promise<Solver> {
  try {
    return await (await import("@kilter/highs")).loadHighs();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    throw new InputError('--solver highs needs the package "highs" beside Kilter: npm install highs');
  }
}
