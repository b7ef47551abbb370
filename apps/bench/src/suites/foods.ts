import { writeFileSync } from "node:fs";
import { dietPlanner } from "@kilter/diet";
import { loadScenario } from "@kilter/files";
import { loadHighs } from "@kilter/highs";
import { Comparison } from "../comparison.js";
import { runHighs } from "../highs.js";
import { optimumOf, requireObjective } from "../objectives.js";
import type { BenchOptions } from "../options.js";
import { foodLibrary } from "../planners/foods.js";
import { scratchFile } from "../scratch.js";
import { bestOf } from "../timing.js";

const SIZES = [2000, 4000, 8000];
const LIMIT_MS = 60_000;
const GAP = 1e-6;

export async function run({ only, runs = 2, seed }: BenchOptions): Promise<void> {
  const highs = await loadHighs();
  const title = "Foods by 50 nutrients, from CSV to plan, beside highs's solve alone (target: 8,000 in 3 s)";
  const comparison = new Comparison(title, "highs");
  for (const foods of SIZES) {
    const name = `${foods} foods`;
    if (!only.test(name)) continue;
    const [library, file] = [foodLibrary(seed, foods, "foods.csv"), scratchFile("day.json")];
    writeFileSync(scratchFile("foods.csv"), library.table);
    writeFileSync(file, JSON.stringify(library.scenario));
    const began = performance.now();
    const { scenario } = await loadScenario(file, { plannerFor: () => dietPlanner });
    const reading = performance.now() - began;
    const { ms, result } = bestOf(runs, () => dietPlanner.plan(scenario));
    const problem = dietPlanner.model(scenario);
    const peer = bestOf(runs, () => runHighs(highs, problem, GAP, LIMIT_MS));
    requireObjective(`Kilter on ${name}`, optimumOf(result), peer.result.objective);
    comparison.add(name, reading + ms, peer.ms, `reading takes ${reading.toFixed(0)} ms of it`);
  }
  comparison.finish();
}
