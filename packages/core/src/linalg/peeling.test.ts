import { expect, test } from "vitest";
import { fromTriplets } from "./matrix.js";
import { peel } from "./peeling.js";

/** Arcs 0 and 1 are a path from node 0 to node 2, where arcs 2 and 3 are a cycle through node 3. */
const matrix = fromTriplets(4, 4, {
  row: [0, 1, 1, 2, 2, 3, 3, 2],
  column: [0, 0, 1, 1, 2, 2, 3, 3],
  value: [1, -1, 1, -1, 1, -1, 1, -1],
});

test.each([
  [-1, [0, 0, 1, 1], [0, 0, 2, 2]],
  [1, [0, 1, 1, 1], [0, 1, 3, 2]],
])("a path is peeled up to a cycle, or to row %d, which settles nothing", (loose, left, counts) => {
  const open = Uint8Array.of(1, 1, 1, 1);
  expect([...peel(matrix, open, (row) => row !== loose)]).toEqual(counts);
  expect([...open]).toEqual(left);
});
