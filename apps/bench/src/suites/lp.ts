// Netlib beside the npm package highs. Our time is that of the public `solve`, with its validation and its proof.
import { readMps, solve } from "@kilter/core";
import { loadHighs } from "@kilter/highs";
import { casesOf } from "../cases.js";
import { Comparison } from "../comparison.js";
import { runHighs } from "../highs.js";
import { comparePeers } from "../lp/peer-table.js";
import { warmUp } from "../lp/warm-up.js";
import { optimumOf, requireObjective } from "../objectives.js";
import type { BenchOptions } from "../options.js";
import { bestOf } from "../timing.js";

const SHIFT_MS = 10;

export async function run(options: BenchOptions): Promise<void> {
  const highs = await loadHighs();
  const instances = casesOf(options, "netlib").map((instance) => ({ ...instance, problem: readMps(instance.text()) }));
  const problems = instances.map(({ problem }) => problem);
  warmUp(problems, (problem) => [
    solve(problem),
    solve(problem, { method: "interior-point" }),
    runHighs(highs, problem, 0),
  ]);

  const comparison = new Comparison("Netlib (target: at most 0.6, and no instance over 5)", "highs", SHIFT_MS);
  for (const { name, expected, problem } of instances) {
    let [ourMs, theirMs, note] = [Infinity, Infinity, ""];
    // In turns, so that a busy moment slows both.
    for (let turn = 0; turn < (options.runs ?? 3); turn++) {
      const ours = bestOf(1, () => solve(problem));
      const theirs = bestOf(1, () => runHighs(highs, problem, 0));
      requireObjective(`Kilter on ${name}`, optimumOf(ours.result), expected.objective);
      requireObjective(`highs on ${name}`, theirs.result.objective, expected.objective);
      [ourMs, theirMs] = [Math.min(ourMs, ours.ms), Math.min(theirMs, theirs.ms)];
      note = `${ours.result.iterations} and ${theirs.result.iterations} iterations`;
    }
    comparison.add(name, ourMs, theirMs, note);
  }
  comparison.finish();
  if (options.peers) await comparePeers(instances);
}
