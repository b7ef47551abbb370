// Reading a table of foods by nutrients and planning a diet from it, at two sizes.
import { writeFileSync } from "node:fs";
import { dietPlanner } from "@kilter/diet";
import { loadScenario, writeWorkbook } from "@kilter/files";
import type { BenchOptions } from "../options.js";
import { randomOf } from "../random.js";
import { scratchFile } from "../scratch.js";

const SIZES = [2000, 8000];
const NUTRIENTS = Array.from({ length: 50 }, (_, index) => `Nutrient ${index + 1}`);
const OPTIONS = { plannerFor: () => dietPlanner };

export async function run({ only, runs = 3, seed }: BenchOptions): Promise<void> {
  console.log("\nA table of foods by 50 nutrients (target: 8,000 read and planned in 3 s, and time grows linearly)\n");
  console.log("| file | foods | read ms | plan ms | together ms | µs a cell | status |");
  console.log("| --- | ---: | ---: | ---: | ---: | ---: | --- |");
  for (const format of ["csv", "xlsx"].filter((name) => only.test(name)))
    for (const foods of SIZES) {
      const file = await writeScenario(foods, format, randomOf(seed));
      let best = { read: Infinity, plan: Infinity, status: "" };
      for (let round = 0; round < runs; round++) {
        const began = performance.now();
        const { scenario, planner } = await loadScenario(file, OPTIONS);
        const read = performance.now() - began;
        const { status } = planner.plan(scenario);
        const plan = performance.now() - began - read;
        if (read + plan < best.read + best.plan) best = { read, plan, status };
      }
      const together = best.read + best.plan;
      const perCell = ((1000 * together) / (foods * NUTRIENTS.length)).toFixed(1);
      const cells = [format, foods, ...[best.read, best.plan, together].map(Math.round), perCell, best.status];
      console.log(`| ${cells.join(" | ")} |`);
    }
}

/** As in public tables, names hold commas, headers have units and some cells are empty. */
async function writeScenario(foods: number, format: string, random: () => number): Promise<string> {
  const content = () => (random() < 0.1 ? "" : (100 * random() ** 3).toFixed(3));
  const rows = Array.from({ length: foods }, (_, food) =>
    [`"Food ${food}, raw"`, (0.1 + random()).toFixed(2), ...NUTRIENTS.map(content)].join(),
  );
  writeFileSync(
    scratchFile("foods.csv"),
    [`name,price,${NUTRIENTS.map((name) => `${name} (mg)`)}`, ...rows].join("\n"),
  );
  const totals = Object.fromEntries(NUTRIENTS.map((name) => [name, { min: 100, max: 400 }]));
  const plan = { planner: "diet", ingredients: { file: "foods.csv" }, recipes: [{ name: "Day", totals }] };
  writeFileSync(scratchFile("diet.json"), JSON.stringify(plan));
  if (format === "csv") return scratchFile("diet.json");
  const { scenario } = await loadScenario(scratchFile("diet.json"), OPTIONS);
  writeFileSync(scratchFile("diet.xlsx"), await writeWorkbook(scenario, dietPlanner));
  return scratchFile("diet.xlsx");
}
