// The peak memory of a whole process that builds and solves a large linear problem.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Shape } from "../lp/planted-problem.js";
import { requireObjective } from "../objectives.js";
import type { BenchOptions } from "../options.js";

const CHILD = fileURLToPath(new URL("../lp/memory-child.js", import.meta.url));
const SIZES = [250_000, 1_000_000];
const SHAPES: readonly Shape[] = [
  { name: "many rows", blockRows: 30, blockColumns: 50, linkingRows: 5000, columnLength: 4 },
  { name: "many columns", blockRows: 45, blockColumns: 2500, linkingRows: 2000, columnLength: 10 },
];

export function run({ only, seed }: BenchOptions): void {
  console.log("\nPeak resident memory (target: a million non-zeros within 500 MB)\n");
  console.log("| shape | non-zeros | rows | variables | ms | MB |");
  console.log("| --- | ---: | ---: | ---: | ---: | ---: |");
  for (const shape of SHAPES.filter(({ name }) => only.test(name))) {
    for (const entries of SIZES) {
      const output = execFileSync(process.execPath, [CHILD, JSON.stringify({ shape, entries, seed })]);
      const { rows, columns, ms, objective, expected, peakKb } = JSON.parse(output.toString());
      requireObjective(shape.name, objective, expected);
      const cells = [shape.name, entries, rows, columns, Math.round(ms), Math.round((peakKb * 1024) / 1e6)];
      console.log(`| ${cells.join(" | ")} |`);
    }
  }
}
