// A food composition table as public ones come: most foods have some of most nutrients, and a few are rich in each.
import { randomOf } from "../random.js";

/** The table as CSV, and a scenario that refers to it under the name `file`. */
export function foodLibrary(seed: number, foods: number, file: string, nutrients = 50) {
  const random = randomOf(seed);
  const names = Array.from({ length: nutrients }, (_, at) => `nutrient ${at + 1}`);
  const content = () => (random() < 0.15 ? "0" : (100 * random() ** 4).toFixed(2));
  const rows = Array.from({ length: foods }, (_, at) => [
    `Food ${at + 1}`,
    (0.2 + 5 * random()).toFixed(2),
    ...names.map(content),
  ]);
  const totals = Object.fromEntries(
    names.map((name) => [name, { min: Math.round(150 + 150 * random()), max: Math.round(500 + 300 * random()) }]),
  );
  return {
    table: [["name", "price", ...names], ...rows].map((row) => row.join(",")).join("\n"),
    scenario: { planner: "diet", ingredients: { file }, recipes: [{ name: "Day", totals }] },
  };
}
