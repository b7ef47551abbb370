import type { Solver } from "@kilter/core";
import { runHighs } from "./run.js";
import { type HighsOptions, loadRuntime } from "./runtime.js";

export type { HighsOptions };

/** Loads HiGHS. Pass the result as `solver` to `solve` or to any planner, as often as you like. */
export async function loadHighs(options: HighsOptions = {}): Promise<Solver> {
  const highs = await loadRuntime(options);
  return { name: "highs", run: (problem, settings) => runHighs(highs, problem, settings) };
}
