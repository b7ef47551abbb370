// The numbers on which HiGHS cannot be trusted. What it gets wrong there is a worse solution called optimal, which no
// check of the solution can see.
import type { Problem } from "@kilter/core";

/** On random models, HiGHS first goes wrong at ten times each: with its default tolerances, and with its tightest. */
export const NEEDS_CARE = 1e5;
export const NEEDS_OWN_PROOF = 1e8;

/** HiGHS drops an entry up to this size, and refuses one from the next. */
const SMALLEST_ENTRY = 1e-9;
const LARGEST_ENTRY = 1e15;
/** It takes a cost or a limit from this size for infinite. */
const INFINITE = 1e20;
/** A term that can move its row by less than this share of the row's largest entry is what rounding left of a zero. */
const HARMLESS = 1e-10;

/**
 * How far a large coefficient on an integer magnifies HiGHS's tolerance for what is whole: the most that one step of it
 * moves a continuous variable in the same row, or in a row of integers alone, the number of units that it is.
 */
export function largestLink({ integer, matrix }: Problem): number {
  if (!integer) return 0;
  const { rows, columns, start, index, value } = matrix;
  const largestWhole = new Float64Array(rows);
  const leastContinuous = new Float64Array(rows).fill(Infinity);
  for (let column = 0; column < columns; column++) {
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const row = index[entry];
      const size = Math.abs(value[entry]);
      if (integer[column]) largestWhole[row] = Math.max(largestWhole[row], size);
      else if (size > 0) leastContinuous[row] = Math.min(leastContinuous[row], size);
    }
  }
  const unitOf = (row: number) => (leastContinuous[row] < Infinity ? leastContinuous[row] : 1);
  return largestWhole.reduce((largest, size, row) => Math.max(largest, size / unitOf(row)), 0);
}

/** Whether HiGHS would solve another problem than this one, or refuse it. */
export function isOutOfRange({ matrix, costs, lower, upper, rowLower, rowUpper }: Problem): boolean {
  const isHuge = (number: number) => Math.abs(number) >= INFINITE && Number.isFinite(number);
  if ([costs, lower, upper, rowLower, rowUpper].some((numbers) => numbers.some(isHuge))) return true;
  const { rows, columns, start, index, value } = matrix;
  const largest = new Float64Array(rows);
  for (let entry = 0; entry < start[columns]; entry++)
    largest[index[entry]] = Math.max(largest[index[entry]], Math.abs(value[entry]));
  for (let column = 0; column < columns; column++) {
    const reach = Math.max(1, Math.abs(lower[column]), Math.abs(upper[column]));
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const size = Math.abs(value[entry]);
      if (size >= LARGEST_ENTRY) return true;
      if (size > 0 && size <= SMALLEST_ENTRY && size * reach > HARMLESS * Math.min(1, largest[index[entry]]))
        return true;
    }
  }
  return false;
}
