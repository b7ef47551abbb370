import { expect, test } from "vitest";
import { readLp } from "../formats/index.js";
import { rowProduct } from "../proof/products.js";
import { Extension } from "./extension.js";

const base = readLp("Max 3 x + 5 y st\n wood: x + 2 y <= 14\nBounds x <= 4\nGenerals y\nEnd");

test("additions follow the problem's own, and leave it as it was", () => {
  const before = structuredClone(base);
  const extension = new Extension(base);
  const bought = extension.variable(-2);
  extension.entries.add(0, bought, -1);
  extension.row({ index: [0, bought], value: [10, 100], lower: 1, upper: 9 });

  const { costs, lower, upper, integer, rowLower, rowUpper } = extension.problem();
  expect([costs, lower, upper, integer].map((list) => [...list])).toEqual([
    [3, 5, -2],
    [0, 0, 0],
    [4, Infinity, Infinity],
    [0, 1, 0],
  ]);
  expect([...rowLower, ...rowUpper]).toEqual([-Infinity, 1, 14, 9]);
  expect([...rowProduct(extension.problem(), [1, 2, 3]).sum]).toEqual([2, 310]);
  expect(base).toEqual(before);
});

test("the same additions fit a variation", () => {
  const extension = new Extension(base);
  extension.variable(7);
  const { costs, integer } = extension.problem({ ...base, costs: Float64Array.of(1, 1), integer: undefined });
  expect([[...costs], integer]).toEqual([[1, 1, 7], undefined]);
});
