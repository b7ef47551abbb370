import { loadHighs } from "@kilter/highs";
import { casesOf } from "../cases.js";
import { Comparison } from "../comparison.js";
import type { BenchOptions } from "../options.js";
import { compareWithHighs } from "../planners/beside-highs.js";

export async function run(options: BenchOptions): Promise<void> {
  const cases = casesOf(options, "large").filter(({ name }) => name.startsWith("polymer"));
  const comparison = new Comparison("Polymer, from scenario to plan (target: at most 0.2)", "highs");
  compareWithHighs(cases, await loadHighs(), options.runs ?? 3, comparison);
}
