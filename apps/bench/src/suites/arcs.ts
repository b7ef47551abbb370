import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { makeNetwork } from "../flows/min-cost-instances.js";
import type { BenchOptions } from "../options.js";

/** The nodes that give each family ten million arcs. */
const SIZES = { transport: 6326, dense: 46512, sparse: 1_250_000 };

export function run(options: BenchOptions): void {
  const child = fileURLToPath(new URL("../flows/arcs-child.js", import.meta.url));
  console.log("\nTen million arcs, read from a file and solved\n");
  console.log("| instance | arcs | read s | solve s | peak MB | result |\n| --- | ---: | ---: | ---: | ---: | --- |");
  for (const [family, nodes] of Object.entries(SIZES).filter(([name]) => options.only.test(name))) {
    const file = makeNetwork(options, family, nodes);
    const { status, stdout, stderr } = spawnSync(process.execPath, [child, file], { encoding: "utf8" });
    console.log(`| ${family} ${nodes} | ${stdout.trim() || stderr.trim()} |`);
    if (status !== 0) process.exitCode = 1;
  }
}
