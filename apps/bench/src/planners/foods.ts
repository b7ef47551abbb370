// A food composition table as public ones come: most foods have some of most nutrients, and a few are rich in each.
// Names hold commas, headers have units, and some cells are empty.
import { randomOf } from "../random.js";

const NUTRIENTS = Array.from({ length: 50 }, (_, at) => `Nutrient ${at + 1}`);

/** The table as CSV, and a scenario that refers to it under the name `file`. */
export function foodLibrary(seed: number, foods: number, file: string) {
  const random = randomOf(seed);
  const content = () => (random() < 0.1 ? "" : (100 * random() ** 3).toFixed(3));
  const rows = Array.from({ length: foods }, (_, at) =>
    [`"Food ${at}, raw"`, (0.1 + random()).toFixed(2), ...NUTRIENTS.map(content)].join(),
  );
  const totals = Object.fromEntries(NUTRIENTS.map((name) => [name, { min: 100, max: 400 }]));
  return {
    table: [`name,price,${NUTRIENTS.map((name) => `${name} (mg)`)}`, ...rows].join("\n"),
    scenario: { planner: "diet", ingredients: { file }, recipes: [{ name: "Day", totals }] },
  };
}
