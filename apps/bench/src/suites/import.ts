// Starting Node, importing the core and solving a tiny linear program, beside an empty Node process.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Comparison } from "../comparison.js";
import type { BenchOptions } from "../options.js";
import { bestOf } from "../timing.js";

const TINY = `
  import { Model, solve } from "@kilter/core";
  const model = new Model("maximize");
  const [x, y] = [model.variable("x", { cost: 3 }), model.variable("y", { cost: 5 })];
  model.row("a", [[1, x], [3, y]], { max: 9 });
  model.row("b", [[2, x], [1, y]], { max: 8 });
  if (Math.abs(solve(model).objective - 19) > 1e-9) process.exit(1);`;

export function run({ runs = 20 }: BenchOptions): void {
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  const timeOf = (...flags: string[]) => bestOf(runs, () => execFileSync(process.execPath, flags, { cwd })).ms;
  const comparison = new Comparison("Import and a first solve (target: at most 2)", "node -e 0");
  comparison.add("tiny LP", timeOf("--input-type=module", "-e", TINY), timeOf("-e", "0"));
  comparison.finish();
}
