// Reading a table of foods by nutrients and planning a diet from it, at two sizes and in two formats.
import { writeFileSync } from "node:fs";
import { dietPlanner } from "@kilter/diet";
import { loadScenario, writeWorkbook } from "@kilter/files";
import { loadHighs } from "@kilter/highs";
import { Comparison } from "../comparison.js";
import { runHighs } from "../highs.js";
import { optimumOf, requireObjective } from "../objectives.js";
import type { BenchOptions } from "../options.js";
import { foodLibrary } from "../planners/foods.js";
import { scratchFile } from "../scratch.js";
import { bestOf } from "../timing.js";

const SIZES = [2000, 8000];
const LIMIT_MS = 60_000;
const GAP = 1e-6;

const load = async (file: string) => (await loadScenario(file, { plannerFor: () => dietPlanner })).scenario;

export async function run({ only, runs = 3, seed }: BenchOptions): Promise<void> {
  const highs = await loadHighs();
  const title = "Foods by 50 nutrients, from file to plan, beside highs's solve alone (target: 8,000 in 3 s)";
  const comparison = new Comparison(title, "highs");
  for (const format of ["csv", "xlsx"])
    for (const foods of SIZES) {
      const name = `${foods} foods, ${format}`;
      if (!only.test(name)) continue;
      const file = await writeScenario(seed, foods, format);
      const tries = [];
      for (let round = 0; round < runs; round++) tries.push(await readAndPlan(file));
      const { ms, reading, objective } = tries.reduce((best, other) => (other.ms < best.ms ? other : best));
      const problem = dietPlanner.model(await load(file));
      const peer = bestOf(runs, () => runHighs(highs, problem, GAP, LIMIT_MS));
      requireObjective(`Kilter on ${name}`, objective, peer.result.objective);
      comparison.add(name, ms, peer.ms, `reading takes ${reading.toFixed(0)} ms of it`);
    }
  comparison.finish();
}

async function readAndPlan(file: string) {
  const began = performance.now();
  const scenario = await load(file);
  const reading = performance.now() - began;
  const objective = optimumOf(dietPlanner.plan(scenario));
  return { ms: performance.now() - began, reading, objective };
}

async function writeScenario(seed: number, foods: number, format: string): Promise<string> {
  const { table, scenario } = foodLibrary(seed, foods, "foods.csv");
  const [json, workbook] = [scratchFile("day.json"), scratchFile("day.xlsx")];
  writeFileSync(scratchFile("foods.csv"), table);
  writeFileSync(json, JSON.stringify(scenario));
  if (format === "csv") return json;
  writeFileSync(workbook, await writeWorkbook(await load(json), dietPlanner));
  return workbook;
}
