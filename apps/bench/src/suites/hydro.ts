// Hydro and biogas from scenario to plan, beside the npm package highs on the exported model. Our time has the
// validation, the model, the check, the spill rule and the marginal values in it; that of highs is its solve alone.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { biogasPlanner } from "@kilter/biogas";
import { Deadline, type Problem, type Solver } from "@kilter/core";
import { loadHighs } from "@kilter/highs";
import { hydroPlanner } from "@kilter/hydro";
import type { Planner } from "@kilter/scenario";
import { type Case, casesOf, requireObjective } from "../cases.js";
import { Comparison } from "../comparison.js";
import type { BenchOptions } from "../options.js";
import { bestOf } from "../timing.js";

const GAP = 1e-3;
const SHIFT_MS = 10;
const LIMIT_MS = 60_000;
/** Each side first works this long on the models, so that JavaScript and WebAssembly are compiled. */
const WARM_UP_MS = 3000;

interface Instance extends Case {
  readonly planner: Planner;
  readonly scenario: unknown;
  readonly problem: Problem;
}

export async function run(options: BenchOptions): Promise<void> {
  const highs = await loadHighs();
  const [mixed, large] = ["mixed", "large"].map((set) => instancesOf(options, set));
  const hasDecisions = ({ problem }: Instance) => problem.integer?.includes(1);
  compareDecisions([...mixed, ...large].filter(hasDecisions), highs, options.runs ?? 1);
  compareNetworks(
    large.filter((each) => !hasDecisions(each) && each.expected.objective !== undefined),
    highs,
    options.runs ?? 1,
  );
}

function instancesOf(options: BenchOptions, set: string): Instance[] {
  const planners: Planner[] = [hydroPlanner, biogasPlanner];
  return casesOf(options, set).flatMap((each) => {
    const scenario: { planner: string } = JSON.parse(each.text());
    const planner = planners.find(({ name }) => name === scenario.planner);
    return planner ? [{ ...each, planner, scenario, problem: planner.model(scenario) }] : [];
  });
}

function objectiveBy(highs: Solver, problem: Problem, limitMs: number): number | undefined {
  const claim = highs.run(problem, { deadline: new Deadline(limitMs), gap: GAP, careful: false, presolve: true });
  return "values" in claim
    ? claim.values?.reduce((sum, x, at) => sum + x * problem.costs[at], problem.offset)
    : undefined;
}

function compareDecisions(instances: readonly Instance[], highs: Solver, runs: number): void {
  if (instances.length === 0) return;
  for (const { planner, scenario, problem } of instances) {
    planner.plan(scenario, { gap: GAP, timeLimitMs: WARM_UP_MS / instances.length });
    objectiveBy(highs, problem, WARM_UP_MS / instances.length);
  }
  const comparison = new Comparison("On/off decisions, to a gap of 0.1% (target: at most 1.0)", "highs", SHIFT_MS);
  for (const { name, planner, scenario, problem, expected } of instances) {
    const { ms, result } = bestOf(runs, () => planner.plan(scenario, { gap: GAP, timeLimitMs: LIMIT_MS }));
    const peer = bestOf(runs, () => objectiveBy(highs, problem, LIMIT_MS));
    const best = expected.objective ?? expected.atMost;
    requireObjective(`Kilter on ${name}`, result.status === "optimal" ? result.objective : undefined, best, 2 * GAP);
    if (peer.ms < LIMIT_MS) requireObjective(`highs on ${name}`, peer.result, best, 2 * GAP);
    comparison.add(name, ms, peer.ms);
  }
  comparison.finish();
}

function compareNetworks(instances: readonly Instance[], highs: Solver, runs: number): void {
  if (instances.length === 0) return;
  const child = fileURLToPath(new URL("../hydro/plan-child.js", import.meta.url));
  const comparison = new Comparison("A large network, in a fresh process (target: at most 0.2, within 1 GB)", "highs");
  for (const { name, text, problem, expected } of instances) {
    const tries: { ms: number; objective?: number; megabytes: number }[] = Array.from({ length: runs }, () =>
      JSON.parse(execFileSync(process.execPath, [child], { input: text(), encoding: "utf8" })),
    );
    const ours = tries.reduce((best, other) => (other.ms < best.ms ? other : best));
    const peer = bestOf(runs, () => objectiveBy(highs, problem, Infinity));
    requireObjective(`Kilter on ${name}`, ours.objective, expected.objective);
    requireObjective(`highs on ${name}`, peer.result, expected.objective);
    comparison.add(name, ours.ms, peer.ms, `${ours.megabytes.toFixed(0)} MB at most`);
  }
  comparison.finish();
}
