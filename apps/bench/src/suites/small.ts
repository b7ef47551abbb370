// Small integer models as a script meets them: the first solve in a fresh process, with the import.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Comparison } from "../comparison.js";
import { requireObjective } from "../objectives.js";
import type { BenchOptions } from "../options.js";
import { type SmallModel, smallModels } from "../search/small-models.js";
import type { Timed } from "../timing.js";

const CHILD = fileURLToPath(new URL("../search/small-child.js", import.meta.url));

export function run({ only, seed, runs = 3 }: BenchOptions): void {
  const comparison = new Comparison("Small integer models in a fresh process (target: at most 1.5)", "glpk.js");
  for (const { name, model } of smallModels(seed).filter(({ name }) => only.test(name))) {
    // In turns, so that a busy moment slows both.
    const pairs = Array.from({ length: runs }, () => [solveAfresh("Kilter", model), solveAfresh("glpk.js", model)]);
    requireObjective(`Kilter on ${name}`, pairs[0][0].result, pairs[0][1].result);
    const least = (side: number) => Math.min(...pairs.map((pair) => pair[side].ms));
    comparison.add(name, least(0), least(1));
  }
  comparison.finish();
}

function solveAfresh(solver: string, model: SmallModel): Timed<number | undefined> {
  return JSON.parse(
    execFileSync(process.execPath, [CHILD, solver], { input: JSON.stringify(model), encoding: "utf8" }),
  );
}
