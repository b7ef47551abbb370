// The checks do their own arithmetic, so that a fault in a solver's cannot hide in them.
import type { Problem } from "../model/problem.js";
import { PROOF_LARGE_COEFFICIENT, PROOF_MOST_ROUNDING, PROOF_ROUNDING } from "../tolerances.js";

/** A matrix times a vector, with what is needed to judge each element's rounding error. */
export interface Sums {
  readonly sum: Float64Array;
  /** The sum of the terms' absolute values. */
  readonly size: Float64Array;
  /** The largest coefficient, in absolute value. */
  readonly largest: Float64Array;
}

/** A·x, one element a row. */
export function rowProduct(problem: Problem, x: ArrayLike<number>): Sums {
  return multiply(problem, x, true);
}

/** Aᵀ·y, one element a variable. */
export function columnProduct(problem: Problem, y: ArrayLike<number>): Sums {
  return multiply(problem, y, false);
}

function multiply({ matrix }: Problem, vector: ArrayLike<number>, byRow: boolean): Sums {
  const { rows, columns, start, index, value } = matrix;
  const sum = new Float64Array(byRow ? rows : columns);
  const size = new Float64Array(sum.length);
  const largest = new Float64Array(sum.length);
  for (let column = 0; column < columns; column++) {
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const at = byRow ? index[entry] : column;
      const term = value[entry] * vector[byRow ? column : index[entry]];
      sum[at] += term;
      size[at] += Math.abs(term);
      largest[at] = Math.max(largest[at], Math.abs(value[entry]));
    }
  }
  return { sum, size, largest };
}

/** The figures of a solution, worked out from the untouched problem so that none rests on an engine's word. */
export function figuresAt(problem: Problem, values: Float64Array, duals: Float64Array) {
  const reducedCosts = columnProduct(problem, duals).sum;
  for (let variable = 0; variable < reducedCosts.length; variable++)
    reducedCosts[variable] = problem.costs[variable] - reducedCosts[variable];
  const activities = rowProduct(problem, values).sum;
  return { objective: objectiveOf(problem, values), values, activities, duals, reducedCosts };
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
