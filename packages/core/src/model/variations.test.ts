import { expect, test } from "vitest";
import { readLp } from "../formats/index.js";
import { objectiveOf, rowProduct } from "../proof/products.js";
import { asMinimum, restrictedTo } from "./variations.js";

const problem = readLp(
  "Max x + 2 y + 3 z + 4\nSubject To\n a: x + 5 y <= 1\n b: 6 x + 7 y + 8 z >= 2\nBounds z <= 9\nEnd",
);

test("a part has the variables and rows that are asked for, in that order", () => {
  const part = restrictedTo(problem, [2, 0], [1]);
  expect([part.costs, part.upper, part.rowLower].map((list) => [...list])).toEqual([[3, 1], [9, Infinity], [2]]);
  expect([...rowProduct(part, [10, 1]).sum]).toEqual([86]);
});

test("a maximum becomes a minimum, its constant included", () => {
  expect(objectiveOf(asMinimum(problem), [1, 1, 1])).toBe(-10);
});
