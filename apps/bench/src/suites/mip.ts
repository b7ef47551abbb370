// Integer models beside the npm package highs. Our time is that of the public `solve`, with its validation, its
// final re-solve and its check; that of highs is its search alone, to the same gap.
import { biogasPlanner } from "@kilter/biogas";
import { type Problem, readMps, type Solver, solve } from "@kilter/core";
import { financingPlanner } from "@kilter/financing";
import { loadHighs } from "@kilter/highs";
import { hydroPlanner } from "@kilter/hydro";
import { polymerPlanner } from "@kilter/polymer";
import type { Planner } from "@kilter/scenario";
import { casesOf } from "../cases.js";
import { Comparison } from "../comparison.js";
import { runHighs } from "../highs.js";
import { optimumOf, requireObjective } from "../objectives.js";
import type { BenchOptions } from "../options.js";
import { hasDecisions, scenariosOf } from "../planners/scenarios.js";
import { bestOf } from "../timing.js";

const SHIFT_MS = 10;
const LIMIT_MS = 60_000;
/** Each solver first works this long on each table's models, so that JavaScript and WebAssembly are compiled. */
const WARM_UP_MS = 1500;

interface Instance {
  readonly name: string;
  readonly problem: Problem;
  /** The optimum, or failing that a proven ceiling beside it. */
  readonly objective?: number;
}

export async function run(options: BenchOptions): Promise<void> {
  const highs = await loadHighs();
  const miplib = casesOf(options, "miplib").map(({ name, text, expected }) => ({
    name,
    problem: readMps(text()),
    objective: expected.objective,
  }));
  const schedules = ["mixed", "large"].flatMap((set) => modelsOf(options, set, [hydroPlanner, biogasPlanner]));
  const orlib = modelsOf(options, "orlib", [polymerPlanner, financingPlanner]);
  const runs = options.runs ?? 1;
  compare("MIPLIB 3, proven to a gap of 1e-6", miplib, 1e-6, highs, runs);
  compare(
    "Hydro and biogas with on/off decisions, to a gap of 0.1% (target: at most 1.0)",
    schedules,
    1e-3,
    highs,
    runs,
  );
  compare("OR-Library, proven to a gap of 1e-6 (target: at most 1.0)", orlib, 1e-6, highs, runs);
}

function modelsOf(options: BenchOptions, set: string, planners: readonly Planner[]): Instance[] {
  return scenariosOf(casesOf(options, set), planners)
    .filter(hasDecisions)
    .map(({ name, problem, expected }) => ({ name, problem, objective: expected.objective ?? expected.atMost }));
}

function compare(title: string, instances: readonly Instance[], gap: number, highs: Solver, runs: number): void {
  if (instances.length === 0) return;
  const ours = (problem: Problem, timeLimitMs: number) => solve(problem, { gap, timeLimitMs });
  const theirs = (problem: Problem, limitMs: number) => runHighs(highs, problem, gap, limitMs);
  for (const solver of [ours, theirs])
    for (const { problem } of instances) solver(problem, WARM_UP_MS / instances.length);

  const comparison = new Comparison(title, "highs", SHIFT_MS);
  for (const { name, problem, objective } of instances) {
    const { ms, result } = bestOf(runs, () => ours(problem, LIMIT_MS));
    const peer = bestOf(runs, () => theirs(problem, LIMIT_MS));
    const tolerance = 2 * gap;
    const proven = result.status === "optimal";
    if (proven || ms < LIMIT_MS) requireObjective(`Kilter on ${name}`, optimumOf(result), objective, tolerance);
    if (peer.ms < LIMIT_MS) requireObjective(`highs on ${name}`, peer.result.objective, objective, tolerance);
    comparison.add(
      name,
      ms,
      peer.ms,
      `${result.nodes ?? 0} and ${peer.result.nodes ?? 0} nodes${proven ? "" : "; NOT PROVEN"}`,
    );
  }
  comparison.finish();
}
