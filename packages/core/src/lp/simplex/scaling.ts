// Row and column factors that bring a matrix's entries near 1, so that one tolerance suits them all: some passes that
// divide by the geometric mean of the smallest and largest entry, then one that makes each column's largest about 1.
// Factors are powers of two, so scaling adds no rounding error.

import type { SparseMatrix } from "../../linalg/matrix.js";
import type { Problem } from "../../model/problem.js";
import { SCALING_RESIDUE } from "../../tolerances.js";

const PASSES = 2;
/** A matrix whose entries all lie within this factor of 1 is left as it is. */
const WELL_SCALED = 5;
const LARGEST_FACTOR = 2 ** 40;

/** The unit in which each variable, and then each row's activity, is measured once scaled. */
export function scaleUnits(matrix: SparseMatrix): Float64Array {
  const { rows, columns } = matrix;
  const units = new Float64Array(columns + rows).fill(1);
  const sizes = sizesToBalance(matrix);
  if (!sizes) return units;
  const rowFactor = new Float64Array(rows).fill(1);
  for (let pass = 0; pass < PASSES; pass++) balance(sizes, rowFactor);
  for (let row = 0; row < rows; row++) {
    rowFactor[row] = nearestPowerOfTwo(rowFactor[row]);
    units[columns + row] = 1 / rowFactor[row];
  }
  const { start, index, value } = sizes;
  for (let column = 0; column < columns; column++) {
    let most = 0;
    for (let entry = start[column]; entry < start[column + 1]; entry++)
      if (value[entry] * rowFactor[index[entry]] > most) most = value[entry] * rowFactor[index[entry]];
    if (most > 0) units[column] = nearestPowerOfTwo(1 / most);
  }
  return units;
}

/** A unit for the objective that makes the mean scaled cost moderate, as the tolerances assume. */
export function costUnitOf({ costs }: Problem, unit: Float64Array): number {
  let sum = 0;
  let count = 0;
  for (let column = 0; column < costs.length; column++) {
    sum += Math.abs(costs[column]) * unit[column];
    count += +(costs[column] !== 0);
  }
  const mean = count > 0 ? sum / count : 1;
  return nearestPowerOfTwo(mean < 1 ? mean : Math.max(1, mean / 1000));
}

/** The entries' sizes, with 0 for what is only the residue of rounding. Nothing if the matrix is well scaled. */
function sizesToBalance(matrix: SparseMatrix): SparseMatrix | undefined {
  const { rows, columns, start, index } = matrix;
  const value = matrix.value.slice(0, start[columns]);
  const mostOfRow = new Float64Array(rows);
  let least = Infinity;
  for (let entry = 0; entry < value.length; entry++) {
    const size = Math.abs(value[entry]);
    value[entry] = size;
    if (size < least) least = size;
    if (size > mostOfRow[index[entry]]) mostOfRow[index[entry]] = size;
  }
  if (least >= 1 / WELL_SCALED && mostOfRow.every((most) => most <= WELL_SCALED)) return undefined;
  for (let entry = 0; least < SCALING_RESIDUE && entry < value.length; entry++)
    if (value[entry] < SCALING_RESIDUE * Math.min(1, mostOfRow[index[entry]])) value[entry] = 0;
  return { rows, columns, start, index, value };
}

/** Scales each column against the rows' factors, and then gives each row a new factor against those of the columns. */
function balance({ rows, columns, start, index, value }: SparseMatrix, rowFactor: Float64Array): void {
  const leastOfRow = new Float64Array(rows).fill(Infinity);
  const mostOfRow = new Float64Array(rows);
  for (let column = 0; column < columns; column++) {
    let least = Infinity;
    let most = 0;
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const size = value[entry] * rowFactor[index[entry]];
      if (size < least && size > 0) least = size;
      if (size > most) most = size;
    }
    const factor = 1 / Math.sqrt(least * most);
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const row = index[entry];
      const size = value[entry] * factor;
      if (size < leastOfRow[row] && size > 0) leastOfRow[row] = size;
      if (size > mostOfRow[row]) mostOfRow[row] = size;
    }
  }
  for (let row = 0; row < rows; row++)
    if (mostOfRow[row] > 0) rowFactor[row] = 1 / Math.sqrt(leastOfRow[row] * mostOfRow[row]);
}

const bits = new DataView(new ArrayBuffer(8));

export function nearestPowerOfTwo(size: number): number {
  // Clearing the mantissa rounds down to a power of two.
  bits.setFloat64(0, Math.SQRT2 * Math.min(Math.max(size, 1 / LARGEST_FACTOR), LARGEST_FACTOR));
  bits.setUint32(0, bits.getUint32(0) & 0x7ff00000);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}
