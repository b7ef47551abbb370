// Row and column factors that bring a matrix's entries near 1, so that one tolerance suits them all: some passes that
// divide by the geometric mean of the smallest and largest entry, then one that makes each column's largest about 1.
// Factors are powers of two, so scaling adds no rounding error.

import type { SparseMatrix } from "../sparse/matrix.js";

const PASSES = 2;
/** A matrix whose entries all lie within this factor of 1 is left as it is. */
const WELL_SCALED = 5;
const LARGEST_FACTOR = 2 ** 40;

/** The unit in which each variable, and then each row's activity, is measured once scaled. */
export function scaleUnits(matrix: SparseMatrix): Float64Array {
  const { rows, columns } = matrix;
  const units = new Float64Array(columns + rows).fill(1);
  if (isWellScaled(matrix)) return units;
  const rowFactor = new Float64Array(rows).fill(1);
  const smallest = new Float64Array(rows);
  const largest = new Float64Array(rows);
  for (let pass = 0; pass < PASSES; pass++) {
    balanceColumns(matrix, rowFactor, smallest.fill(Infinity), largest.fill(0));
    for (let row = 0; row < rows; row++)
      if (largest[row] > 0) rowFactor[row] = 1 / Math.sqrt(smallest[row] * largest[row]);
  }
  for (let row = 0; row < rows; row++) {
    rowFactor[row] = nearestPowerOfTwo(rowFactor[row]);
    units[columns + row] = 1 / rowFactor[row];
  }
  equilibrateColumns(matrix, rowFactor, units);
  return units;
}

const bits = new DataView(new ArrayBuffer(8));

export function nearestPowerOfTwo(size: number): number {
  // Clearing the mantissa rounds down to a power of two.
  bits.setFloat64(0, Math.SQRT2 * Math.min(Math.max(size, 1 / LARGEST_FACTOR), LARGEST_FACTOR));
  bits.setUint32(0, bits.getUint32(0) & 0x7ff00000);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

function isWellScaled({ start, value, columns }: SparseMatrix): boolean {
  for (let entry = 0; entry < start[columns]; entry++) {
    const size = Math.abs(value[entry]);
    if (size > WELL_SCALED || size < 1 / WELL_SCALED) return false;
  }
  return true;
}

/** Scales each column against the rows' factors, and records the extremes of each row under those column factors. */
function balanceColumns(
  matrix: SparseMatrix,
  rowFactor: Float64Array,
  smallest: Float64Array,
  largest: Float64Array,
): void {
  const { start, index, value, columns } = matrix;
  for (let column = 0; column < columns; column++) {
    let least = Infinity;
    let most = 0;
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const size = Math.abs(value[entry]) * rowFactor[index[entry]];
      if (size < least && size > 0) least = size;
      if (size > most) most = size;
    }
    const factor = 1 / Math.sqrt(least * most);
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const row = index[entry];
      const size = Math.abs(value[entry]) * factor;
      if (size < smallest[row] && size > 0) smallest[row] = size;
      if (size > largest[row]) largest[row] = size;
    }
  }
}

function equilibrateColumns(
  { start, index, value, columns }: SparseMatrix,
  rowFactor: Float64Array,
  units: Float64Array,
): void {
  for (let column = 0; column < columns; column++) {
    let most = 0;
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const size = Math.abs(value[entry]) * rowFactor[index[entry]];
      if (size > most) most = size;
    }
    if (most > 0) units[column] = nearestPowerOfTwo(1 / most);
  }
}
