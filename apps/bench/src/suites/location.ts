import { loadHighs } from "@kilter/highs";
import { polymerPlanner } from "@kilter/polymer";
import { Comparison } from "../comparison.js";
import { runHighs } from "../highs.js";
import { optimumOf, requireObjective } from "../objectives.js";
import type { BenchOptions } from "../options.js";
import { warehouseLocation } from "../planners/warehouses.js";
import { bestOf } from "../timing.js";

const LIMIT_MS = 60_000;
const GAP = 1e-6;
const SIZES = [20, 100];
/** The capacity and the fixed cost of each kind: those of capa, capb and capc at their tightest, about. */
const KINDS = { a: [8, 1800], b: [5, 750], c: [5, 550] };

export async function run({ only, runs = 1, seed }: BenchOptions): Promise<void> {
  const highs = await loadHighs();
  const comparison = new Comparison("Warehouse location, from scenario to plan", "highs");
  for (const size of SIZES) {
    for (const [at, [kind, [capacity, fixedCost]]] of Object.entries(KINDS).entries()) {
      const name = `${size} plants, ${kind}`;
      if (!only.test(name)) continue;
      const scenario = warehouseLocation(3 * seed + at, size, capacity, fixedCost);
      const problem = polymerPlanner.model(scenario);
      const { ms, result } = bestOf(runs, () => polymerPlanner.plan(scenario, { timeLimitMs: LIMIT_MS, gap: GAP }));
      const peer = bestOf(runs, () => runHighs(highs, problem, GAP, LIMIT_MS));
      const [ours, theirs = Infinity] = [optimumOf(result), peer.result.objective];
      // A peer that ran out of time may have a worse plan, but never a better one.
      const isLate = peer.ms >= LIMIT_MS;
      requireObjective(`Kilter on ${name}`, ours, isLate ? Math.min(ours ?? theirs, theirs) : theirs);
      const excess =
        theirs < Infinity ? `${(100 * (theirs / (ours ?? NaN) - 1)).toFixed(1)}% above the optimum` : "with no plan";
      comparison.add(name, ms, peer.ms, isLate ? `highs stopped ${excess}` : "");
    }
  }
  comparison.finish();
}
