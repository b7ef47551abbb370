// Hydro and biogas as they are operated: mixes of every field beside the npm package highs on the exported model, a
// rolling year, and a cascade of stations with real turbines. `--only` picks among "mixes", "rolling" and "cascade".
import { join } from "node:path";
import { type BiogasScenario, biogasPlanner, planBiogas } from "@kilter/biogas";
import { relativeGap } from "@kilter/core";
import { loadScenario } from "@kilter/files";
import { loadHighs } from "@kilter/highs";
import { type HydroScenario, hydroPlanner, planHydro } from "@kilter/hydro";
import { at, byPeriod } from "@kilter/scenario";
import { casesOf } from "../cases.js";
import { Comparison } from "../comparison.js";
import { runHighs } from "../highs.js";
import { optimumOf, requireObjective } from "../objectives.js";
import type { BenchOptions } from "../options.js";
import { scenariosOf } from "../planners/scenarios.js";
import { bestOf } from "../timing.js";

const GAP = 1e-6;
const SHIFT_MS = 10;
const YEAR = 8760;
const WEEK = 168;
const CASCADE_LIMIT_MS = 30_000;

export async function run(options: BenchOptions): Promise<void> {
  if (options.only.test("mixes")) await compareMixes(options);
  if (options.only.test("rolling")) await rollYear(options);
  if (options.only.test("cascade")) planCascades(options);
}

/** Our time is the whole plan, with its check, its preferences and its prices. That of highs is its solve alone. */
async function compareMixes(options: BenchOptions): Promise<void> {
  const highs = await loadHighs();
  const cases = casesOf({ ...options, only: /^(hydro|biogas)/ }, "extended");
  const instances = scenariosOf(cases, [hydroPlanner, biogasPlanner]);
  // Each side works through the models once first, so that JavaScript and WebAssembly are compiled.
  for (const { planner, scenario, problem } of instances) {
    planner.plan(scenario);
    runHighs(highs, problem, GAP);
  }
  const comparison = new Comparison("Mixes of every field (target: at most 0.7)", "highs", SHIFT_MS);
  for (const { name, planner, scenario, problem, expected } of instances) {
    const ours = bestOf(options.runs ?? 3, () => planner.plan(scenario));
    const peer = bestOf(options.runs ?? 3, () => runHighs(highs, problem, GAP));
    requireObjective(`Kilter on ${name}`, optimumOf(ours.result), expected.objective);
    requireObjective(`highs on ${name}`, peer.result.objective, expected.objective);
    comparison.add(name, ours.ms, peer.ms);
  }
  comparison.finish();
}

/** The farm of the set `long`, with heat, on that set's eight months of real prices and their start again. */
async function rollYear({ cases }: BenchOptions): Promise<void> {
  const file = join(cases, "long", "farm-eight-months.json");
  const farm = (await loadScenario(file, { plannerFor: () => biogasPlanner })).scenario as BiogasScenario;
  console.log("\nTwo engines with heat, keeping 24 h of each 48 (target: a year within 120 s, growing linearly)\n");
  console.log(
    "| hours | s | ms a day | peak MB | profit | gap to foresight's bound |\n| ---: | ---: | ---: | ---: | ---: | ---: |",
  );
  for (const periods of [YEAR / 4, YEAR]) {
    const season = (hour: number) => 330 + 200 * Math.cos((2 * Math.PI * hour) / YEAR);
    const scenario: BiogasScenario = {
      ...farm,
      prices: byPeriod({ periods }, (hour) => farm.prices[hour % farm.prices.length]),
      times: undefined,
      units: farm.units.map((unit) => ({
        ...unit,
        heat: { idle: 2.5 * unit.gas.idle, perKwh: 2.1 * unit.gas.perKwh },
      })),
      heat: {
        demand: byPeriod({ periods }, (hour) => Math.round(season(hour) * (1 + 0.2 * Math.sin((Math.PI * hour) / 12)))),
        price: 40,
        storage: { capacity: 6000, initial: 3000, final: 3000, lossPerHour: 0.2 },
        boiler: { cost: 100 },
      },
      rolling: { keepHours: 24, windowHours: 48 },
    };
    const { ms, result } = bestOf(1, () => planBiogas(scenario));
    const megabytes = process.resourceUsage().maxRSS / 1024;
    printRow([
      periods,
      (ms / 1000).toFixed(1),
      ((24 * ms) / periods).toFixed(0),
      megabytes.toFixed(0),
      ...outcomeOf(result),
    ]);
  }
}

/** The stations of the set `turbines` in a row. Each has its own tailwater, or discharges into the next lake. */
function planCascades(options: BenchOptions): void {
  const stations = casesOf({ ...options, only: /^station/ }, "turbines").map(
    ({ text }): HydroScenario => JSON.parse(text()),
  );
  const prices = stations.flatMap((station) => station.prices).slice(0, WEEK);
  console.log("\nFive stations with two turbines each over a week (target: within 2% of the bound in 30 s)\n");
  console.log("| tailwater | s | profit | gap |\n| --- | ---: | ---: | ---: |");
  for (const isChained of [false, true]) {
    const reservoirs = [4, 3, 2, 1, 0].map((below, place) => {
      const [{ level, tailwater, inflow, waterValue, ...lake }] = stations[place % stations.length].reservoirs;
      const rise = isChained ? 90 * below : 0;
      return {
        ...lake,
        name: `Lake ${place + 1}`,
        downstream: below > 0 ? `Lake ${place + 2}` : undefined,
        inflow: place > 0 ? 5 : byPeriod({ periods: WEEK }, (hour) => at(inflow, hour % stations[0].prices.length, 0)),
        waterValue: (below + 1) * Number(waterValue),
        level: Array.isArray(level) ? level.map((point) => ({ ...point, level: point.level + rise })) : level,
        tailwater: isChained && below > 0 ? undefined : tailwater,
      };
    });
    const { ms, result } = bestOf(1, () => planHydro({ prices, reservoirs }, { timeLimitMs: CASCADE_LIMIT_MS }));
    printRow([isChained ? "the next lake" : "fixed", (ms / 1000).toFixed(1), ...outcomeOf(result)]);
  }
}

function outcomeOf({ status, objective, bound }: { status: string; objective?: number; bound?: number }): string[] {
  if (objective !== undefined && bound !== undefined)
    return [objective.toFixed(0), `${(100 * relativeGap(objective, bound)).toFixed(2)}%`];
  process.exitCode = 1;
  return [status, ""];
}

function printRow(cells: readonly (string | number)[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}
