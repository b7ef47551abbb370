// Our time runs from scenario to plan: validation, model, solve, check and explanations. That of highs is its solve
// alone, on the exported model and to the same gap.
import type { Solver } from "@kilter/core";
import { financingPlanner } from "@kilter/financing";
import { polymerPlanner } from "@kilter/polymer";
import type { Case } from "../cases.js";
import type { Comparison } from "../comparison.js";
import { runHighs } from "../highs.js";
import { optimumOf, requireObjective } from "../objectives.js";
import { bestOf } from "../timing.js";
import { scenariosOf } from "./scenarios.js";

const LIMIT_MS = 60_000;
const GAP = 1e-6;
/** Each side first works this long, so that JavaScript and WebAssembly are compiled. */
const WARM_UP_MS = 2000;

export function compareWithHighs(cases: readonly Case[], highs: Solver, runs: number, comparison: Comparison): void {
  const instances = scenariosOf(cases, [polymerPlanner, financingPlanner]).map((each) => ({
    ...each,
    ours: (timeLimitMs: number) => each.planner.plan(each.scenario, { timeLimitMs, gap: GAP }),
    theirs: (limitMs: number) => runHighs(highs, each.problem, GAP, limitMs),
  }));
  for (const { ours, theirs } of instances) for (const side of [ours, theirs]) side(WARM_UP_MS / instances.length);

  for (const { name, expected, problem, ours, theirs } of instances) {
    const { ms, result } = bestOf(runs, () => ours(LIMIT_MS));
    const peer = bestOf(runs, () => theirs(LIMIT_MS));
    requireObjective(`Kilter on ${name}`, optimumOf(result), expected.objective);
    if (peer.ms < LIMIT_MS) requireObjective(`highs on ${name}`, peer.result.objective, expected.objective);
    comparison.add(name, ms, peer.ms, `${problem.matrix.columns} variables, ${result.method}`);
  }
  comparison.finish();
}
