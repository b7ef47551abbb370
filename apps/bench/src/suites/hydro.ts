// Hydro and biogas from scenario to plan, beside the npm package highs on the exported model. Our time has the
// validation, the model, the check, the spill rule and the marginal values in it; that of highs is its solve alone.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { biogasPlanner } from "@kilter/biogas";
import type { Solver } from "@kilter/core";
import { loadHighs } from "@kilter/highs";
import { hydroPlanner } from "@kilter/hydro";
import { casesOf } from "../cases.js";
import { Comparison } from "../comparison.js";
import { runHighs } from "../highs.js";
import { optimumOf, requireObjective } from "../objectives.js";
import type { BenchOptions } from "../options.js";
import { hasDecisions, type ScenarioCase, scenariosOf } from "../planners/scenarios.js";
import { bestOf } from "../timing.js";

const GAP = 1e-3;
const SHIFT_MS = 10;
const LIMIT_MS = 60_000;
/** Each side first works this long on the models, so that JavaScript and WebAssembly are compiled. */
const WARM_UP_MS = 3000;

export async function run(options: BenchOptions): Promise<void> {
  const highs = await loadHighs();
  const [mixed, large] = ["mixed", "large"].map((set) =>
    scenariosOf(casesOf(options, set), [hydroPlanner, biogasPlanner]),
  );
  compareDecisions([...mixed, ...large].filter(hasDecisions), highs, options.runs ?? 1);
  compareNetworks(
    large.filter((each) => !hasDecisions(each) && each.expected.objective !== undefined),
    highs,
    options.runs ?? 1,
  );
}

function compareDecisions(instances: readonly ScenarioCase[], highs: Solver, runs: number): void {
  if (instances.length === 0) return;
  for (const { planner, scenario, problem } of instances) {
    planner.plan(scenario, { gap: GAP, timeLimitMs: WARM_UP_MS / instances.length });
    runHighs(highs, problem, GAP, WARM_UP_MS / instances.length);
  }
  const comparison = new Comparison("On/off decisions, to a gap of 0.1% (target: at most 1.0)", "highs", SHIFT_MS);
  for (const { name, planner, scenario, problem, expected } of instances) {
    const { ms, result } = bestOf(runs, () => planner.plan(scenario, { gap: GAP, timeLimitMs: LIMIT_MS }));
    const peer = bestOf(runs, () => runHighs(highs, problem, GAP, LIMIT_MS));
    const best = expected.objective ?? expected.atMost;
    requireObjective(`Kilter on ${name}`, optimumOf(result), best, 2 * GAP);
    if (peer.ms < LIMIT_MS) requireObjective(`highs on ${name}`, peer.result.objective, best, 2 * GAP);
    comparison.add(name, ms, peer.ms);
  }
  comparison.finish();
}

function compareNetworks(instances: readonly ScenarioCase[], highs: Solver, runs: number): void {
  if (instances.length === 0) return;
  const child = fileURLToPath(new URL("../hydro/plan-child.js", import.meta.url));
  const comparison = new Comparison("A large network, in a fresh process (target: at most 0.2, within 1 GB)", "highs");
  for (const { name, text, problem, expected } of instances) {
    const tries: { ms: number; objective?: number; megabytes: number }[] = Array.from({ length: runs }, () =>
      JSON.parse(execFileSync(process.execPath, [child], { input: text(), encoding: "utf8" })),
    );
    const ours = tries.reduce((best, other) => (other.ms < best.ms ? other : best));
    const peer = bestOf(runs, () => runHighs(highs, problem, GAP));
    requireObjective(`Kilter on ${name}`, ours.objective, expected.objective);
    requireObjective(`highs on ${name}`, peer.result.objective, expected.objective);
    comparison.add(name, ours.ms, peer.ms, `${ours.megabytes.toFixed(0)} MB at most`);
  }
  comparison.finish();
}
