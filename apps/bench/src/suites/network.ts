import { readFileSync } from "node:fs";
import { minCostFlow, readMinCostFlow } from "@kilter/core";
import { Comparison } from "../comparison.js";
import { type LemonRun, runLemon } from "../flows/lemon.js";
import { FAMILIES, makeNetwork } from "../flows/min-cost-instances.js";
import { requireObjective } from "../objectives.js";
import type { BenchOptions } from "../options.js";
import { bestOf } from "../timing.js";

export function run(options: BenchOptions): void {
  const { only, runs = 3, seed } = options;
  const table = new Comparison(`Minimum-cost flow beside the faster of LEMON's two methods, seed ${seed}`, "LEMON");
  for (const [family, nodes] of Object.entries(FAMILIES).filter(([name]) => only.test(name))) {
    const file = makeNetwork(options, family, nodes);
    const network = readMinCostFlow(readFileSync(file));
    const { ms, result } = bestOf(runs, () => minCostFlow(network));
    const peer = fasterOfLemon(file, runs);
    requireObjective(`Kilter on ${family}`, result.objective, peer.objective, 0);
    table.add(`${family} ${nodes}`, ms, peer.ms, `${result.method} beside ${peer.method}`);
  }
  table.finish();
}

/** Cost scaling is given up once it has taken twice as long as the simplex, since it is then not the faster. */
function fasterOfLemon(file: string, runs: number): LemonRun {
  const simplex = bestOf(1, () => runLemon(file, "network-simplex", runs) as LemonRun);
  const scaling = runLemon(file, "cost-scaling", runs, 2 * simplex.ms);
  return scaling && scaling.ms < simplex.result.ms ? scaling : simplex.result;
}
