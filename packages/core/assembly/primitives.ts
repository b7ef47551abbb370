// Stands in for src/linalg/simd/primitives.ts, which says what each function does. A vector holds two doubles.

import type { Doubles, Ints } from "./types";

export function clear(values: Doubles, first: i32, end: i32): void {
  for (let at = first; at < end; at++) values[at] = 0;
}

export function dot(one: Doubles, first: i32, other: Doubles, otherFirst: i32, length: i32): f64 {
  let sums = f64x2.splat(0);
  let at = 0;
  for (; at + 1 < length; at += 2)
    sums = addProduct(sums, v128.load(one.address(first + at)), v128.load(other.address(otherFirst + at)));
  return at < length ? total(sums) + one[first + at] * other[otherFirst + at] : total(sums);
}

export function subtractRun(target: Doubles, first: i32, multiple: f64, source: Doubles, from: i32, length: i32): void {
  const multiples = f64x2.splat(multiple);
  let at = 0;
  for (; at + 1 < length; at += 2)
    subtractAt(target.address(first + at), f64x2.mul(multiples, v128.load(source.address(from + at))));
  if (at < length) target[first + at] -= multiple * source[from + at];
}

export function subtractFourDots(
  x: Doubles,
  first: i32,
  width: i32,
  values: Doubles,
  from: i32,
  rows: Ints,
  place: i32,
): void {
  const step = (width as usize) << 3;
  let a = f64x2.splat(0);
  let b = a;
  let c = a;
  let d = a;
  let at = 0;
  for (; at + 1 < width; at += 2) {
    const pair = v128.load(x.address(first + at));
    const entry = values.address(from + at);
    a = addProduct(a, v128.load(entry), pair);
    b = addProduct(b, v128.load(entry + step), pair);
    c = addProduct(c, v128.load(entry + 2 * step), pair);
    d = addProduct(d, v128.load(entry + 3 * step), pair);
  }
  const isOdd = at < width;
  const last = x[first + width - 1];
  x[rows[place]] -= isOdd ? total(a) + values[from + at] * last : total(a);
  x[rows[place + 1]] -= isOdd ? total(b) + values[from + at + width] * last : total(b);
  x[rows[place + 2]] -= isOdd ? total(c) + values[from + at + 2 * width] * last : total(c);
  x[rows[place + 3]] -= isOdd ? total(d) + values[from + at + 3 * width] * last : total(d);
}

export function subtractFourRuns(
  x: Doubles,
  first: i32,
  width: i32,
  values: Doubles,
  from: i32,
  rows: Ints,
  place: i32,
): void {
  const step = (width as usize) << 3;
  const a = v128.load64_splat(x.address(rows[place]));
  const b = v128.load64_splat(x.address(rows[place + 1]));
  const c = v128.load64_splat(x.address(rows[place + 2]));
  const d = v128.load64_splat(x.address(rows[place + 3]));
  for (let at = 0; at < width; at += 2) {
    const entry = values.address(from + at);
    const upper = addProduct(f64x2.mul(a, v128.load(entry)), b, v128.load(entry + step));
    const lower = addProduct(f64x2.mul(c, v128.load(entry + 2 * step)), d, v128.load(entry + 3 * step));
    const sums = f64x2.add(upper, lower);
    if (at + 1 < width) subtractAt(x.address(first + at), sums);
    else x[first + at] -= f64x2.extract_lane(sums, 0);
  }
}

/** A tile of 4 × 4 sums fills eight of the sixteen vector registers, which leaves enough for its factors. */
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
  const step = (stride as usize) << 3;
  for (let row = 0; row < height; row += 4) {
    for (let strip = 0; strip < width && strip <= row; strip += 4) {
      let aLeft = f64x2.splat(0);
      let aRight = aLeft;
      let bLeft = aLeft;
      let bRight = aLeft;
      let cLeft = aLeft;
      let cRight = aLeft;
      let dLeft = aLeft;
      let dRight = aLeft;
      let entry = values.address(source + row * stride);
      let pack = packed.address(strip * depth);
      const end = packed.address((strip + 4) * depth);
      do {
        const left = v128.load(pack);
        const right = v128.load(pack, 16);
        const a = v128.load64_splat(entry);
        aLeft = addProduct(aLeft, a, left);
        aRight = addProduct(aRight, a, right);
        const b = v128.load64_splat(entry + step);
        bLeft = addProduct(bLeft, b, left);
        bRight = addProduct(bRight, b, right);
        const c = v128.load64_splat(entry + 2 * step);
        cLeft = addProduct(cLeft, c, left);
        cRight = addProduct(cRight, c, right);
        const d = v128.load64_splat(entry + 3 * step);
        dLeft = addProduct(dLeft, d, left);
        dRight = addProduct(dRight, d, right);
        entry += 8;
        pack += 32;
      } while (pack < end);
      const first = columns[strip];
      if (strip + 3 < width && columns[strip + 3] === first + 3) {
        subtractTogether(values.address(targets[row] + first), aLeft, aRight);
        subtractTogether(values.address(targets[row + 1] + first), bLeft, bRight);
        subtractTogether(values.address(targets[row + 2] + first), cLeft, cRight);
        subtractTogether(values.address(targets[row + 3] + first), dLeft, dRight);
      } else {
        subtractApart(values, targets[row], columns, strip, aLeft, aRight);
        subtractApart(values, targets[row + 1], columns, strip, bLeft, bRight);
        subtractApart(values, targets[row + 2], columns, strip, cLeft, cRight);
        subtractApart(values, targets[row + 3], columns, strip, dLeft, dRight);
      }
    }
  }
}

function subtractTogether(address: usize, left: v128, right: v128): void {
  subtractAt(address, left);
  subtractAt(address + 16, right);
}

function subtractApart(values: Doubles, target: i32, columns: Ints, strip: i32, left: v128, right: v128): void {
  values[target + columns[strip]] -= f64x2.extract_lane(left, 0);
  values[target + columns[strip + 1]] -= f64x2.extract_lane(left, 1);
  values[target + columns[strip + 2]] -= f64x2.extract_lane(right, 0);
  values[target + columns[strip + 3]] -= f64x2.extract_lane(right, 1);
}

function subtractAt(address: usize, amounts: v128): void {
  v128.store(address, f64x2.sub(v128.load(address), amounts));
}

function addProduct(sums: v128, one: v128, other: v128): v128 {
  return f64x2.add(sums, f64x2.mul(one, other));
}

function total(sums: v128): f64 {
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
}
