import { describe, expect, test } from "vitest";
import { randomOf } from "../../testing/random.js";
import { fromTriplets } from "../matrix.js";
import { SparseVector } from "../vector.js";
import { LuFactors } from "./lu.js";

/** Twice as many random columns as rows, and then the columns of −I. */
function randomMatrix(random, size, length) {
  const triplets = { row: [], column: [], value: [] };
  const put = (row, column, value) => [
    triplets.row.push(row),
    triplets.column.push(column),
    triplets.value.push(value),
  ];
  for (let column = 0; column < 2 * size; column++) {
    put(column % size, column, 2 + random());
    for (let left = Math.floor(random() * length); left > 0; left--)
      put(Math.floor(random() * size), column, random() - 0.5);
  }
  for (let row = 0; row < size; row++) put(row, 2 * size + row, -1);
  return fromTriplets(size, 3 * size, triplets);
}

function randomVector(random, size, entries) {
  const vector = new SparseVector(size);
  for (let left = entries; left > 0; left--) vector.add(Math.floor(random() * size), random() + 0.1);
  return vector;
}

/** The largest error of B·x = b and of Bᵀ·y = b, which also fails if a list misses a non-zero. */
function residual(factors, { start, index, value, rows }, basic, rightSide) {
  const [x, y] = [new SparseVector(rows), new SparseVector(rows)];
  factors.ftran(rightSide, x);
  y.copyFrom(rightSide);
  factors.btran(y);
  const listed = (vector) => {
    const copy = new SparseVector(rows);
    copy.copyFrom(vector);
    return copy.value;
  };
  const [solved, transposed] = [listed(x), listed(y)];
  const [left, leftTransposed] = [rightSide.value.slice(), rightSide.value.slice()];
  basic.forEach((column, position) => {
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      left[index[entry]] -= value[entry] * solved[position];
      leftTransposed[position] -= value[entry] * transposed[index[entry]];
    }
  });
  return Math.max(0, ...left.map(Math.abs), ...leftTransposed.map(Math.abs));
}

/** Brings a random column in at the position of its largest entry. */
function exchange(factors, basic, random) {
  const size = basic.length;
  const [column, row] = [new SparseVector(size), new SparseVector(size)];
  const entering = Math.floor(random() * 3 * size);
  factors.ftranColumn(entering, column);
  const sizes = column.value.map(Math.abs);
  const position = sizes.indexOf(Math.max(...sizes));
  factors.btranRow(position, row);
  factors.replaceColumn(position, column.value[position]);
  basic[position] = entering;
}

describe.each([
  { size: 1, length: 1 },
  { size: 7, length: 7 },
  { size: 60, length: 6 },
  { size: 1500, length: 2.5 },
])("a basis of $size rows", ({ size, length }) => {
  test.each([1, 2, 3])("is solved after a factorization and after updates, seed %i", (seed) => {
    const random = randomOf(seed);
    const matrix = randomMatrix(random, size, length);
    const basic = Int32Array.from({ length: size }, (_, row) => row + (random() < 0.2 ? 2 * size : 0));
    const given = basic.slice();
    const factors = new LuFactors(matrix);
    expect(factors.factorize(basic)).toBe(0);
    expect(basic).toEqual(given);
    for (let round = 0; round < 6; round++) {
      for (const entries of [1, size / 12, size])
        expect(residual(factors, matrix, basic, randomVector(random, size, entries))).toBeLessThan(1e-9);
      for (let step = 0; step < 15; step++) exchange(factors, basic, random);
    }
    expect(factors.updates).toBe(90);
  });
});

test("dependent and missing columns are replaced by unit columns", () => {
  const random = randomOf(4);
  const matrix = randomMatrix(random, 30, 5);
  const basic = Int32Array.from({ length: 30 }, (_, row) => row);
  basic.set([7, -1, 9], 2);
  const factors = new LuFactors(matrix);
  expect(factors.factorize(basic)).toBe(3);
  expect(basic.filter((column) => column >= 60)).toHaveLength(3);
  expect(residual(factors, matrix, basic, randomVector(random, 30, 30))).toBeLessThan(1e-9);
});

test("a copy of the factors keeps its basis while the original moves on", () => {
  const random = randomOf(5);
  const matrix = randomMatrix(random, 40, 5);
  const basic = Int32Array.from({ length: 40 }, (_, row) => row);
  const [factors, copy] = [new LuFactors(matrix), new LuFactors(matrix)];
  factors.factorize(basic);
  for (let step = 0; step < 10; step++) exchange(factors, basic, random);
  copy.copyFrom(factors);
  const saved = basic.slice();
  for (let step = 0; step < 10; step++) exchange(factors, basic, random);
  exchange(copy, saved, random);
  expect(residual(copy, matrix, saved, randomVector(random, 40, 40))).toBeLessThan(1e-9);
});
