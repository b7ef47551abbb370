// The checks do their own arithmetic, so that a fault in a solver's cannot hide in them.
import type { Problem } from "../model/problem.js";
import { PROOF_LARGE_COEFFICIENT, PROOF_MOST_ROUNDING, PROOF_ROUNDING } from "../tolerances.js";

/** A matrix times a vector, with what is needed to judge each element's rounding error. */
export interface Product {
  readonly sum: Float64Array;
  /** The sum of the terms' absolute values. */
  readonly size: Float64Array;
  /** The largest coefficient, in absolute value. */
  readonly largest: Float64Array;
}

/** A·x, one element a row. */
export function rowProduct({ matrix }: Problem, x: ArrayLike<number>): Product {
  const { start, index, value } = matrix;
  const { sum, size, largest } = emptyProduct(matrix.rows);
  for (let column = 0; column < matrix.columns; column++) {
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const row = index[entry];
      const term = value[entry] * x[column];
      sum[row] += term;
      size[row] += Math.abs(term);
      largest[row] = Math.max(largest[row], Math.abs(value[entry]));
    }
  }
  return { sum, size, largest };
}

/** Aᵀ·y, one element a variable. */
export function columnProduct({ matrix }: Problem, y: ArrayLike<number>): Product {
  const { start, index, value } = matrix;
  const { sum, size, largest } = emptyProduct(matrix.columns);
  for (let column = 0; column < matrix.columns; column++) {
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const term = value[entry] * y[index[entry]];
      sum[column] += term;
      size[column] += Math.abs(term);
      largest[column] = Math.max(largest[column], Math.abs(value[entry]));
    }
  }
  return { sum, size, largest };
}

function emptyProduct(length: number): Product {
  return { sum: new Float64Array(length), size: new Float64Array(length), largest: new Float64Array(length) };
}

export function objectiveOf({ costs, offset }: Problem, values: ArrayLike<number>): number {
  let objective = 0;
  for (let variable = 0; variable < costs.length; variable++) objective += costs[variable] * values[variable];
  return objective + offset;
}

export function largestOf(numbers: ArrayLike<number>): number {
  let largest = 0;
  for (let at = 0; at < numbers.length; at++) largest = Math.max(largest, Math.abs(numbers[at]));
  return largest;
}

/**
 * The error to forgive in a sum whose terms have this size. Beyond 2^53 the terms swallow whole units, so a sum
 * that is small by cancellation proves nothing, and the allowance turns into a margin that must be kept.
 */
export function roundingAllowance(sum: number, size: number): number {
  const swallowed = size > Number.MAX_SAFE_INTEGER ? Number.EPSILON * size : 0;
  const lastDigits = 2 * Number.EPSILON * Math.abs(sum);
  return Math.min(PROOF_ROUNDING * size, PROOF_MOST_ROUNDING + lastDigits) - swallowed;
}

/** By how much a coefficient of this size magnifies an error, beyond what the tolerances allow for. */
export function magnification(coefficient: number): number {
  return Math.max(1, coefficient / PROOF_LARGE_COEFFICIENT);
}
