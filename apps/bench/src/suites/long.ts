// Two gas engines and a store over long horizons, each solved as one model under its time limit.
import { join } from "node:path";
import { type BiogasScenario, biogasPlanner } from "@kilter/biogas";
import { solve } from "@kilter/core";
import { loadScenario } from "@kilter/files";
import { casesOf } from "../cases.js";
import type { BenchOptions } from "../options.js";
import { race } from "../search/race.js";
import { gapBetween } from "../search/trace.js";

const QUARTER_HOURS = 4 * 8760;
const YEAR_GAP = 0.02;
const YEAR_MS = 60_000;

export async function run(options: BenchOptions): Promise<void> {
  const load = async (name: string) => {
    const { scenario } = await loadScenario(join(options.cases, "long", `${name}.json`), {
      plannerFor: () => biogasPlanner,
    });
    return scenario as BiogasScenario;
  };
  // First, while the process's peak memory is still its own.
  if (options.only.test("year")) planYear(await load("farm-eight-months"));
  const entrants = [];
  for (const { name, expected } of casesOf(options, "long")) {
    const scenario = await load(name);
    if ("rolling" in scenario) continue;
    const problem = biogasPlanner.model(scenario);
    entrants.push({ name, problem, seconds: expected.seconds ?? 30, optimum: expected.atMost });
  }
  await race("Long horizons", entrants);
}

/** The hourly prices are repeated to fill a year, and each is drawn towards the next over its four quarters. */
function planYear({ prices, units, supply }: BiogasScenario): void {
  const hourly = (hour: number) => prices[hour % prices.length];
  const quarterly = Array.from({ length: QUARTER_HOURS }, (_, at) => {
    const share = (at % 4) / 4;
    return (1 - share) * hourly(at >> 2) + share * hourly((at >> 2) + 1);
  });
  const began = performance.now();
  const problem = biogasPlanner.model({ prices: quarterly, stepMinutes: 15, units, supply });
  const result = solve(problem, { gap: YEAR_GAP, timeLimitMs: YEAR_MS });
  const gap = "objective" in result ? gapBetween(result.objective, result.bound) : 1;
  const seconds = (performance.now() - began) / 1000;
  const megabytes = process.resourceUsage().maxRSS / 1024;
  console.log("\nA year of quarter-hours (target: within 2% of its bound in 60 s and 2 GB)\n");
  console.log(`A gap of ${(100 * gap).toFixed(2)}% after ${seconds.toFixed(1)} s, in ${megabytes.toFixed(0)} MB.`);
}
