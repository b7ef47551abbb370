import { writeFileSync } from "node:fs";
import { readMaxFlow, writeDimacs } from "@kilter/core";
import { maxFlow } from "@kilter/core/graphs";
import { casesOf } from "../cases.js";
import { Comparison } from "../comparison.js";
import { runLemon } from "../flows/lemon.js";
import { frames, levels, scattered } from "../flows/max-flow-instances.js";
import { requireObjective } from "../objectives.js";
import type { BenchOptions } from "../options.js";
import { scratchFile } from "../scratch.js";
import { bestOf } from "../timing.js";

export function run(options: BenchOptions): void {
  const { only, runs = 3, seed } = options;
  const generated = Object.entries({
    "long frames": () => frames(16, 256, seed),
    "wide frames": () => frames(64, 8, seed),
    levels: () => levels(256, 256, 3, seed),
    matching: () => levels(30000, 2, 5, seed),
    sparse: () => scattered(65536, 8, seed),
    dense: () => scattered(4096, 64, seed),
  }).map(([name, make]) => ({ name, text: () => writeDimacs({ kind: "max", problem: make() }) }));
  const shared = casesOf({ ...options, only: /\.max/ }, "dimacs");

  const table = new Comparison(`Maximum flow beside LEMON's Preflow, seed ${seed}`, "LEMON");
  for (const instance of [...generated, ...shared].filter(({ name }) => only.test(name))) {
    const [file, text] = [scratchFile("flow.max"), instance.text()];
    writeFileSync(file, text);
    const problem = readMaxFlow(text);
    const { ms, result } = bestOf(runs, () => maxFlow(problem));
    const peer = runLemon(file, "preflow", runs);
    requireObjective(`Kilter on ${instance.name}`, result.objective, peer?.objective, 0);
    table.add(instance.name, ms, peer?.ms ?? NaN, `${problem.from.length} arcs`);
  }
  table.finish();
}
