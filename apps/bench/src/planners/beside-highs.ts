// Our time runs from scenario to plan: validation, model, solve, check and explanations. That of highs is its solve
// alone, on the exported model and to the same gap.
import { Deadline, type Solver } from "@kilter/core";
import { financingPlanner } from "@kilter/financing";
import { polymerPlanner } from "@kilter/polymer";
import type { Planner } from "@kilter/scenario";
import { type Case, requireObjective } from "../cases.js";
import type { Comparison } from "../comparison.js";
import { bestOf } from "../timing.js";

const LIMIT_MS = 60_000;
const GAP = 1e-6;
/** Each side first works this long, so that JavaScript and WebAssembly are compiled. */
const WARM_UP_MS = 2000;

export function compareWithHighs(cases: readonly Case[], highs: Solver, runs: number, comparison: Comparison): void {
  const instances = cases.map(({ name, expected, text }) => {
    const scenario: { planner: string } = JSON.parse(text());
    const planner: Planner = scenario.planner === "polymer" ? polymerPlanner : financingPlanner;
    const problem = planner.model(scenario);
    const ours = (timeLimitMs: number) => planner.plan(scenario, { timeLimitMs, gap: GAP });
    const theirs = (limitMs: number) =>
      highs.run(problem, { deadline: new Deadline(limitMs), gap: GAP, careful: false, presolve: true });
    return { name, expected, problem, ours, theirs };
  });
  for (const { ours, theirs } of instances) for (const side of [ours, theirs]) side(WARM_UP_MS / instances.length);

  for (const { name, expected, problem, ours, theirs } of instances) {
    const { ms, result } = bestOf(runs, () => ours(LIMIT_MS));
    const { ms: peerMs, result: claim } = bestOf(runs, () => theirs(LIMIT_MS));
    const values = "values" in claim ? claim.values : undefined;
    const peerObjective = values?.reduce((total, value, at) => total + value * problem.costs[at], problem.offset);
    requireObjective(
      `Kilter on ${name}`,
      result.status === "optimal" ? result.objective : undefined,
      expected.objective,
    );
    if (peerMs < LIMIT_MS) requireObjective(`highs on ${name}`, peerObjective, expected.objective);
    comparison.add(name, ms, peerMs, `${problem.matrix.columns} variables, ${result.method}`);
  }
  comparison.finish();
}
