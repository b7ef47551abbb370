// The dense loops without vector instructions. `assembly/primitives.ts` has the same with them, and adds up every sum
// in the same order, so the two agree to the last bit.

import type { Doubles, f64, Ints, i32 } from "./types.js";

export function clear(values: Doubles, first: i32, end: i32): void {
  values.fill(0, first, end);
}

/** The product of two runs of numbers. The even and the odd terms are summed apart. */
export function dot(one: Doubles, first: i32, other: Doubles, otherFirst: i32, length: i32): f64 {
  let even = 0;
  let odd = 0;
  let at = 0;
  for (; at + 1 < length; at += 2) {
    even += one[first + at] * other[otherFirst + at];
    odd += one[first + at + 1] * other[otherFirst + at + 1];
  }
  return at < length ? even + odd + one[first + at] * other[otherFirst + at] : even + odd;
}

/** Subtracts a multiple of a run of `source` from a run of `target`. */
export function subtractRun(target: Doubles, first: i32, multiple: f64, source: Doubles, from: i32, length: i32): void {
  for (let at = 0; at < length; at++) target[first + at] -= multiple * source[from + at];
}

/** For four rows of `width` numbers that begin at `from`: subtracts each one's `dot` with x[first…] from its x[rows[…]]. */
export function subtractFourDots(
  x: Doubles,
  first: i32,
  width: i32,
  values: Doubles,
  from: i32,
  rows: Ints,
  place: i32,
): void {
  for (let row = 0; row < 4; row++) x[rows[place + row]] -= dot(values, from + row * width, x, first, width);
}

/** The transpose of `subtractFourDots`: subtracts the four rows, each times its x[rows[…]], from x[first…]. */
export function subtractFourRuns(
  x: Doubles,
  first: i32,
  width: i32,
  values: Doubles,
  from: i32,
  rows: Ints,
  place: i32,
): void {
  const a = x[rows[place]];
  const b = x[rows[place + 1]];
  const c = x[rows[place + 2]];
  const d = x[rows[place + 3]];
  for (let at = 0, entry = from; at < width; at++, entry++) {
    const upper = a * values[entry] + b * values[entry + width];
    x[first + at] -= upper + (c * values[entry + 2 * width] + d * values[entry + 3 * width]);
  }
}

/**
 * Subtracts the lower trapezoid of A·Bᵀ from scattered places: entry (i, j) from `values[targets[i] + columns[j]]`.
 * A has `height` rows of `depth` numbers, `stride` apart from `source` on. B has `width` rows, packed in strips of four:
 * its entry (j, k) is `packed[(j − j mod 4)·depth + 4·k + j mod 4]`. Work goes in tiles of 4 × 4, so `targets` and
 * `columns` are padded to a multiple of four, and entries just above the diagonal change too.
 */
export function subtractProduct(
  values: Doubles,
  source: i32,
  stride: i32,
  depth: i32,
  packed: Doubles,
  targets: Ints,
  height: i32,
  columns: Ints,
  width: i32,
): void {
  for (let row = 0; row < height; row += 2) {
    const upper = source + row * stride;
    for (let strip = 0; strip < width && strip <= row; strip += 4) {
      let [a0, a1, a2, a3, b0, b1, b2, b3] = [0, 0, 0, 0, 0, 0, 0, 0];
      for (let k = 0, at = strip * depth; k < depth; k++, at += 4) {
        const a = values[upper + k];
        const b = values[upper + stride + k];
        a0 += a * packed[at];
        b0 += b * packed[at];
        a1 += a * packed[at + 1];
        b1 += b * packed[at + 1];
        a2 += a * packed[at + 2];
        b2 += b * packed[at + 2];
        a3 += a * packed[at + 3];
        b3 += b * packed[at + 3];
      }
      values[targets[row] + columns[strip]] -= a0;
      values[targets[row] + columns[strip + 1]] -= a1;
      values[targets[row] + columns[strip + 2]] -= a2;
      values[targets[row] + columns[strip + 3]] -= a3;
      values[targets[row + 1] + columns[strip]] -= b0;
      values[targets[row + 1] + columns[strip + 1]] -= b1;
      values[targets[row + 1] + columns[strip + 2]] -= b2;
      values[targets[row + 1] + columns[strip + 3]] -= b3;
    }
  }
}
