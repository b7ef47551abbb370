// Time and memory from scenario to model, validation included, at a large size and at ten times that.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { casesOf } from "../cases.js";
import type { BenchOptions } from "../options.js";

const CHILD = fileURLToPath(new URL("../planners/building-child.js", import.meta.url));
/** Copies of each planner's large case at the smaller size: enough to take a time that can be measured. */
const COPIES: Readonly<Record<string, number>> = { polymer: 1, diet: 4, financing: 40 };

export function run(options: BenchOptions): void {
  console.log("\nBuilding a model at ten times the size (target: time and memory grow about tenfold at most)\n");
  console.log(
    "| scenario | non-zeros | ms | MB | non-zeros at 10× | ms at 10× | MB at 10× | time grows | memory grows |",
  );
  console.log("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
  for (const { name, text } of casesOf(options, "large")) {
    const copies = COPIES[name.split("-")[0]];
    if (copies === undefined) continue;
    const [small, large] = [copies, 10 * copies].map((times): { entries: number; ms: number; bytes: number } => {
      const output = execFileSync(process.execPath, [CHILD, `${times}`, `${options.runs ?? 3}`], { input: text() });
      return JSON.parse(output.toString());
    });
    const sizes = [small, large].flatMap(({ entries, ms, bytes }) => [entries, ms, bytes / 1e6].map(Math.round));
    const growth = [large.ms / small.ms, large.bytes / small.bytes].map((ratio) => `${ratio.toFixed(1)}×`);
    console.log(`| ${[copies > 1 ? `${name} × ${copies}` : name, ...sizes, ...growth].join(" | ")} |`);
  }
}
