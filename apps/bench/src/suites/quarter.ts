import { relativeGap } from "@kilter/core";
import { loadHighs } from "@kilter/highs";
import { polymerPlanner } from "@kilter/polymer";
import { Comparison } from "../comparison.js";
import { runHighs } from "../highs.js";
import type { BenchOptions } from "../options.js";
import { quarter } from "../planners/quarter.js";
import { bestOf } from "../timing.js";

const LIMIT_MS = 30_000;
const GAP = 0.01;
const INSTANCES = 3;

export async function run({ only, runs = 1, seed }: BenchOptions): Promise<void> {
  const highs = await loadHighs();
  const title = "13 weeks, 3 lines, 6 grades and 20 regions, to within 1% of the bound (target: 30 s)";
  const comparison = new Comparison(title, "highs");
  for (let instance = 1; instance <= INSTANCES; instance++) {
    const name = `quarter ${instance}`;
    if (!only.test(name)) continue;
    const scenario = quarter(INSTANCES * seed + instance);
    const problem = polymerPlanner.model(scenario);
    const { ms, result } = bestOf(runs, () => polymerPlanner.plan(scenario, { timeLimitMs: LIMIT_MS, gap: GAP }));
    const peer = bestOf(runs, () => runHighs(highs, problem, GAP, LIMIT_MS));
    const gap = "plan" in result ? `${(100 * relativeGap(result.objective, result.bound)).toFixed(2)}%` : "no plan";
    comparison.add(name, ms, peer.ms, `gap ${gap}${peer.ms >= LIMIT_MS ? "; highs reached its limit" : ""}`);
  }
  comparison.finish();
}
