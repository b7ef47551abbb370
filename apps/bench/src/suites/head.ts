// Head-dependent cascades. Our time is the whole of `planHydro`: validation, several starts, the McCormick bound, the
// check and the water values. That of Ipopt is one local solve, which gives no bound.
import { relativeGap } from "@kilter/core";
import { type HydroScenario, planHydro } from "@kilter/hydro";
import { type Case, casesOf } from "../cases.js";
import { Comparison } from "../comparison.js";
import { runIpopt } from "../hydro/ipopt.js";
import { requireObjective } from "../objectives.js";
import type { BenchOptions } from "../options.js";
import { bestOf } from "../timing.js";

const GAPS = [0.004, 0.0005];
const LIMIT_MS = 60_000;

export function run(options: BenchOptions): void {
  const cases = casesOf(options, "head").map((each) => ({
    ...each,
    scenario: JSON.parse(each.text()) as HydroScenario,
  }));
  const runs = options.runs ?? 3;
  for (const { scenario } of cases) planHydro(scenario);

  const comparison = new Comparison("Head dependence, to the best known plan (target: at most 1.0)", "Ipopt");
  for (const each of cases) {
    const { ms, result } = bestOf(runs, () => plan(each, each.scenario));
    const peer = runIpopt(each.scenario, runs);
    const behind = percent(Math.max(0, 1 - peer.objective / result.objective));
    requireObjective(
      `Ipopt on ${each.name}`,
      peer.objective,
      result.objective,
      relativeGap(result.objective, result.bound),
    );
    comparison.add(each.name, ms, peer.ms, `bound within ${result.gap}; Ipopt's plan is ${behind} behind`);
  }
  comparison.finish();

  console.log("\nHead dependence, to a proven gap (target: 0.4% within 10 s; goal: 0.05%)\n");
  console.log(`| instance | ${GAPS.map((gap) => `ms to ${percent(gap)} | gap left`).join(" | ")} |`);
  console.log(`| --- |${" ---: | ---: |".repeat(GAPS.length)}`);
  for (const each of cases) {
    const timed = GAPS.map((gap) => bestOf(1, () => plan(each, each.scenario, gap)));
    console.log(`| ${each.name} | ${timed.map(({ ms, result }) => `${ms.toFixed(0)} | ${result.gap}`).join(" | ")} |`);
  }
}

/** The plan must reach what is known to be reachable, and stay under the proven ceiling. */
function plan({ name, expected }: Case, scenario: HydroScenario, gap?: number) {
  const result = planHydro(scenario, { gap, timeLimitMs: LIMIT_MS });
  const { objective, bound } = "plan" in result ? result : { objective: NaN, bound: NaN };
  const allowed = Math.min(Math.max(objective, expected.atLeast ?? NaN), expected.atMost ?? NaN);
  requireObjective(`Kilter on ${name}`, objective, allowed);
  return { objective, bound, gap: percent(relativeGap(objective, bound)) };
}

function percent(share: number): string {
  return `${(100 * share).toFixed(3)}%`;
}
