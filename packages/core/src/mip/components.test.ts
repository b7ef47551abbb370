import { afterEach, expect, test, vi } from "vitest";
import { fromTriplets } from "../linalg/matrix.js";
import { asMinimum } from "../model/variations.js";
import { solve } from "../solve.js";
import { forSeeds } from "../testing/random.js";
import { PlainSearch } from "./plain/plain-search.js";
import { expectOptimum } from "./testing/expectations.js";
import { familyProblem, marketSplit } from "./testing/families.js";
import { bruteForce } from "./testing/references.js";

afterEach(() => vi.restoreAllMocks());

/** The problems side by side, with no row in common. */
function joined(parts) {
  const triplets = { row: [], column: [], value: [] };
  let [rows, columns] = [0, 0];
  for (const { matrix } of parts) {
    for (let column = 0; column < matrix.columns; column++)
      for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
        triplets.row.push(rows + matrix.index[entry]);
        triplets.column.push(columns + column);
        triplets.value.push(matrix.value[entry]);
      }
    [rows, columns] = [rows + matrix.rows, columns + matrix.columns];
  }
  const lists = ["costs", "lower", "upper", "integer", "rowLower", "rowUpper"].map((name) => [
    name,
    parts[0][name].constructor.from(parts.flatMap((part) => [...part[name]])),
  ]);
  const offset = parts.reduce((sum, part) => sum + part.offset, 0);
  return { sense: "minimize", offset, matrix: fromTriplets(rows, columns, triplets), ...Object.fromEntries(lists) };
}

test("the optimum of independent components is the sum of theirs", () => {
  vi.spyOn(PlainSearch.prototype, "atRoot").mockReturnValue(false);
  forSeeds(25, (random, seed) => {
    const parts = [0, 1, 2].map(() => asMinimum(familyProblem(random.between(0, 1e6), 5)));
    const optimum = parts.reduce((sum, part) => sum + bruteForce(part), 0);
    expectOptimum(solve(joined(parts), { gap: 0, explain: false }), Number.isNaN(optimum) ? undefined : optimum, seed);
  });
}, 60_000);

test("their trees add up, where one tree would multiply them", () => {
  const parts = [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => marketSplit(seed, 2, 10));
  const apart = parts.map((part) => solve(part));
  const together = solve(joined(parts));
  expectOptimum(
    together,
    apart.reduce((sum, { objective }) => sum + objective, 0),
    0,
  );
  expect(together.nodes).toBeLessThan(20_000);
});
