import { jitter } from "../lp/simplex/perturbation.js";
import { greatestCommonDivisor } from "../presolve/integers.js";
import { MIP_EPSILON, MIP_ROUNDING } from "../tolerances.js";

/** The distance to the nearest whole number. */
export function fractionality(value: number): number {
  return Math.abs(value - Math.round(value));
}

/** Whether a product is whole but for the rounding of its factors. */
export function isWhole(value: number): boolean {
  return fractionality(value) <= Math.min(1000 * MIP_EPSILON, MIP_ROUNDING * Math.abs(value));
}

const LARGEST_DENOMINATOR = 1e6;

/** The largest number of which all the values are whole multiples, or 0 if they are not simple fractions. */
export function commonStep(values: ArrayLike<number>): number {
  let scale = 1;
  for (let at = 0; at < values.length; at++) {
    if (!isWhole(values[at] * scale)) scale *= denominatorOf(Math.abs(values[at] * scale));
    if (scale > LARGEST_DENOMINATOR) return 0;
  }
  let divisor = 0;
  for (let at = 0; at < values.length && divisor !== 1; at++)
    divisor = greatestCommonDivisor(divisor, Math.round(values[at] * scale));
  return divisor / scale;
}

/** By continued fractions; Infinity if there is no small one. */
function denominatorOf(value: number): number {
  let before = 0;
  let denominator = 1;
  let rest = value;
  while (denominator <= LARGEST_DENOMINATOR) {
    if (isWhole(value * denominator)) return denominator;
    rest = 1 / (rest - Math.floor(rest));
    [before, denominator] = [denominator, before + Math.floor(rest) * denominator];
  }
  return Infinity;
}

/** A number from 0 to 1 that looks random, and is the same in every run. */
export function scatter(seed: number): number {
  return jitter(seed) - 1;
}

/** How many of some ascending numbers are below a value. */
export function countBelow(ascending: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The sums of the first one, two, three… of some numbers. */
export function runningSums(numbers: readonly number[]): number[] {
  const sums = [...numbers];
  for (let at = 1; at < sums.length; at++) sums[at] += sums[at - 1];
  return sums;
}

/** Numbers that look random, and are the same in every run. */
export class Dice {
  private throws = 0;

  /** From 0 up to 1. */
  next(): number {
    return scatter(this.throws++);
  }

  /** A whole number from 0 up to `count`. */
  below(count: number): number {
    return Math.floor(scatter(this.throws++) * count);
  }
}
