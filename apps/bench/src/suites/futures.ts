// A linear week of five dams under many futures, beside both methods of the npm package highs on the exported model.
// Our time is the whole planner's, in a fresh process; that of highs is its solve alone.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { type HydroScenario, hydroPlanner } from "@kilter/hydro";
import { Comparison } from "../comparison.js";
import { loadHighsMethods } from "../lp/highs-methods.js";
import { requireObjective } from "../objectives.js";
import type { BenchOptions } from "../options.js";
import { randomOf } from "../random.js";

const HOURS = 168;
const DAMS = 5;
/** Each method of highs gets this multiple of our time. If neither finishes, the ratio is an upper limit. */
const PATIENCE = 4;
const CASES = [
  { futures: 20, firstPeriods: 24 },
  { futures: 60, firstPeriods: 24 },
  { futures: 200, firstPeriods: 24 },
  { futures: 60, firstPeriods: 24, risk: { weight: 40, tail: 10 } },
];

export async function run({ only, runs = 1, seed }: BenchOptions): Promise<void> {
  const highs = await loadHighsMethods();
  const child = fileURLToPath(new URL("../hydro/plan-child.js", import.meta.url));
  const comparison = new Comparison("Five dams for a week (target at 200 futures: at most 0.3, within 2 GB)", "highs");
  for (const { futures, ...more } of CASES) {
    const name = `${futures} futures${more.risk ? " with risk" : ""}`;
    if (!only.test(name)) continue;
    const scenario = { ...weekOf(futures, randomOf(seed)), ...more };
    const input = JSON.stringify(scenario);
    const tries: { ms: number; objective?: number; megabytes: number }[] = Array.from({ length: runs }, () =>
      JSON.parse(execFileSync(process.execPath, [child], { input, encoding: "utf8" })),
    );
    const ours = tries.reduce((best, other) => (other.ms < best.ms ? other : best));

    // The second method gets no longer than the first took.
    const problem = hydroPlanner.model(scenario);
    let fastest = { ms: PATIENCE * ours.ms, solver: "neither method, in that time" };
    for (const solver of ["simplex", "ipm"] as const) {
      const { ms, objective } = highs(problem, solver, fastest.ms);
      if (objective === undefined || ms >= fastest.ms) continue;
      requireObjective(`Kilter on ${name}`, ours.objective, objective);
      fastest = { ms, solver };
    }
    const each = `${(ours.ms / futures).toFixed(0)} ms a future`;
    comparison.add(
      name,
      ours.ms,
      fastest.ms,
      `${each}, ${ours.megabytes.toFixed(0)} MB at most; highs by ${fastest.solver}`,
    );
  }
  comparison.finish();
}

/** Prices follow the day, and each future lets them and the inflows wander. */
function weekOf(futures: number, random: () => number): HydroScenario {
  const wandering = (step: number) => {
    let level = 0;
    return Array.from({ length: HOURS }, () => {
      level = 0.97 * level + step * (random() - 0.5);
      return Math.exp(level);
    });
  };
  const rounded = (value: number) => Math.round(100 * value) / 100;
  const prices = Array.from({ length: HOURS }, (_, hour) =>
    rounded(70 - 25 * Math.cos((2 * Math.PI * (hour - 3)) / 24)),
  );
  const reservoirs = Array.from({ length: DAMS }, (_, dam) => ({
    name: `Dam ${dam + 1}`,
    minVolume: 5,
    maxVolume: 25 + 5 * (dam % 3),
    initialVolume: 15,
    waterValue: 8500 * (DAMS - dam),
    inflow: dam === 0 ? 90 : 20,
    minRelease: 10,
    ...(dam + 1 < DAMS && { downstream: `Dam ${dam + 2}`, delayMinutes: 60 * (1 + (dam % 2)) }),
    plant: { maxFlow: 220 + 30 * dam, productivity: 110 + 6 * dam },
  }));
  const futureOf = (_: unknown, place: number) => {
    const wetness = wandering(0.3);
    const inflows = reservoirs.map(({ name, inflow }) => [
      `reservoirs.${name}.inflow`,
      wetness.map((factor) => rounded(factor * inflow)),
    ]);
    const own = wandering(0.25).map((factor, hour) => rounded(factor * prices[hour]));
    return { name: `Future ${place + 1}`, set: { prices: own, ...Object.fromEntries(inflows) } };
  };
  return { planner: "hydro", prices, reservoirs, futures: Array.from({ length: futures }, futureOf) };
}
