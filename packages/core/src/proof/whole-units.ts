// Money is exact to the cent. A row of short decimals on integer variables takes only whole multiples of its last
// decimal place, so in that unit it is a row of whole numbers, which doubles hold and add without any error.
import { hasIntegers, type Problem } from "../model/problem.js";
import {
  PROOF_FEASIBILITY,
  WHOLE_UNITS_FINEST,
  WHOLE_UNITS_LARGEST,
  WHOLE_UNITS_MOST_ROUNDING,
  WHOLE_UNITS_ROUNDING,
} from "../tolerances.js";

/** Each row's unit, as the power of ten that makes its coefficients whole. */
export interface WholeUnits {
  /** 0 for a row that has a continuous variable or a long decimal. */
  readonly scale: Float64Array;
  /** The largest coefficient of each row, before scaling. */
  readonly largest: Float64Array;
}

export function wholeUnitsOf(problem: Problem): WholeUnits {
  const { rows, columns, start, index, value } = problem.matrix;
  const scale = new Float64Array(rows).fill(hasIntegers(problem) ? 1 : 0);
  const largest = new Float64Array(rows);
  for (let column = 0; column < columns; column++) {
    const isWhole = problem.integer?.[column] === 1;
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const row = index[entry];
      const size = Math.abs(value[entry]);
      if (size === 0 || scale[row] === 0) continue;
      largest[row] = Math.max(largest[row], size);
      while (isWhole && scale[row] <= WHOLE_UNITS_FINEST && !isNearlyWhole(size * scale[row])) scale[row] *= 10;
      if (!isWhole || scale[row] > WHOLE_UNITS_FINEST || largest[row] * scale[row] > WHOLE_UNITS_LARGEST)
        scale[row] = 0;
    }
  }
  return { scale, largest };
}

function isNearlyWhole(units: number): boolean {
  return Math.abs(units - Math.round(units)) <= roundingOf(units);
}

function roundingOf(units: number): number {
  return Math.min(WHOLE_UNITS_ROUNDING * Math.abs(units), WHOLE_UNITS_MOST_ROUNDING);
}

/** A limit in its row's units. One that misses a whole number by no more than a check would forgive is that number. */
export function limitInUnits(limit: number, { scale, largest }: WholeUnits, row: number): number {
  const units = limit * scale[row];
  const forgiven = PROOF_FEASIBILITY * Math.min(1, largest[row] || 1) * scale[row] + roundingOf(units);
  return Math.abs(units - Math.round(units)) <= forgiven ? Math.round(units) + 0 : units;
}

/** The activity in units of each row that has them, without error. The values must be whole where they count. */
export function activitiesInUnits({ matrix }: Problem, { scale }: WholeUnits, values: ArrayLike<number>): Float64Array {
  const { rows, columns, start, index, value } = matrix;
  const sum = new Float64Array(rows);
  /** The sums that have grown past what a double holds. */
  const large = new Map<number, bigint>();
  for (let column = 0; column < columns; column++) {
    const times = Math.round(values[column]);
    for (let entry = start[column]; entry < start[column + 1] && times !== 0; entry++) {
      const row = index[entry];
      const units = Math.round(value[entry] * scale[row]);
      if (Math.abs(sum[row]) + Math.abs(units * times) <= Number.MAX_SAFE_INTEGER) sum[row] += units * times;
      else large.set(row, (large.get(row) ?? 0n) + BigInt(units) * BigInt(times));
    }
  }
  for (const [row, part] of large) sum[row] = Number(part + BigInt(sum[row]));
  return sum;
}
