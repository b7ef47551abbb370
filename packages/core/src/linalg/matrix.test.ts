import { expect, test } from "vitest";
import { fromTriplets, transpose } from "./matrix.js";

const plain = ({ start, index, value }) => ({ start: [...start], index: [...index], value: [...value] });

test("triplets at one place are summed, and zeros dropped", () => {
  const matrix = fromTriplets(2, 3, {
    row: [1, 0, 1, 0, 0, 1],
    column: [2, 0, 2, 1, 1, 0],
    value: [4, 1, 3, 5, -5, 2],
  });
  expect(plain(matrix)).toEqual({ start: [0, 2, 2, 3], index: [0, 1, 1], value: [1, 2, 7] });
  expect(plain(transpose(matrix))).toEqual({ start: [0, 1, 3], index: [0, 0, 2], value: [1, 2, 7] });
});
