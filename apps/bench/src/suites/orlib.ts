import { loadHighs } from "@kilter/highs";
import { casesOf } from "../cases.js";
import { Comparison } from "../comparison.js";
import type { BenchOptions } from "../options.js";
import { compareWithHighs } from "../planners/beside-highs.js";

const SHIFT_MS = 10;

export async function run(options: BenchOptions): Promise<void> {
  const comparison = new Comparison("OR-Library, from scenario to plan (target: at most 1.0)", "highs", SHIFT_MS);
  compareWithHighs(casesOf(options, "orlib"), await loadHighs(), options.runs ?? 1, comparison);
}
