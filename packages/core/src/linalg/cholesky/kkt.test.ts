import { afterEach, expect, test, vi } from "vitest";
import { randomOf } from "../../testing/random.js";
import { Entries } from "../matrix.js";
import { analyseKkt } from "./analysis.js";
import { KktSystem } from "./kkt.js";

afterEach(() => vi.unstubAllGlobals());

const never = { passed: () => false };

/** Each row has a column of its own. The first `long` columns meet most rows, and the next `coupled` have cross terms. */
function systemOf(seed, rows, long, coupled) {
  const random = randomOf(seed);
  const [entries, cross] = [new Entries(), new Entries()];
  const columns = 3 * rows;
  for (let column = 0; column < columns; column++) {
    const length = column < long ? 2 * rows : column < 2 * rows ? 4 : 0;
    for (let at = 0; at < length; at++) entries.add(Math.floor(rows * random()), column, random() - 0.5);
    if (length === 0) entries.add(column - 2 * rows, column, 1);
    if (column <= long || column >= long + coupled) continue;
    cross.add(column, column - 1, 0.4);
    cross.add(column - 1, column, 0.4);
  }
  const [matrix, quadratic] = [entries.matrix(rows, columns), cross.matrix(columns, columns)];
  const analysis = analyseKkt(matrix, quadratic, never);
  const diagonal = Float64Array.from({ length: columns }, () => 1 + 9 * random());
  const wanted = Float64Array.from({ length: columns + rows }, random);
  const right = wanted.map((amount, at) => (at < columns ? diagonal[at] * amount : 0));
  for (let at = 0; at < cross.count; at++) right[cross.row[at]] += cross.value[at] * wanted[cross.column[at]];
  for (let at = 0; at < entries.count; at++) {
    right[entries.column[at]] -= entries.value[at] * wanted[columns + entries.row[at]];
    right[columns + entries.row[at]] += entries.value[at] * wanted[entries.column[at]];
  }
  const solved = () => {
    const system = new KktSystem(matrix, quadratic, analysis, 16 * wanted.length);
    const solution = system.workspace.doubles(wanted.length);
    system.factorize(diagonal, never);
    system.solve(system.workspace.doubles(right), solution);
    return solution.slice();
  };
  return { analysis, wanted, solved };
}

test.each([
  [1, 0, 0],
  [7, 0, 5],
  [61, 2, 0],
  [330, 3, 40],
])("%i rows, %i long columns and %i coupled ones are solved alike with and without WebAssembly", (...shape) => {
  const { wanted, solved } = systemOf(shape[0], ...shape);
  const fast = solved();
  expect(Math.max(...fast.map((amount, at) => Math.abs(amount - wanted[at])))).toBeLessThan(1e-8);
  vi.stubGlobal("WebAssembly", undefined);
  expect(solved()).toEqual(fast);
});

test("a long column is kept out of the normal equations", () => {
  const { nodeOf } = systemOf(1, 330, 3, 0).analysis;
  expect([...nodeOf.subarray(0, 4)]).toEqual([330, 331, 332, -1]);
});

test("the ordering leaves a tree without fill", () => {
  const random = randomOf(1);
  const entries = new Entries();
  for (let row = 1; row < 500; row++) {
    entries.add(row, row - 1, 1);
    entries.add(Math.floor(row * random()), row - 1, -1);
  }
  expect(analyseKkt(entries.matrix(500, 499), new Entries().matrix(499, 499), never).entries).toBe(999);
});
