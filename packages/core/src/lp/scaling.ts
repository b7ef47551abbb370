// Row and column factors that bring a matrix's entries near 1, so that one tolerance suits them all: some passes that
// divide by the geometric mean of the smallest and largest entry, then one that makes each column's largest about 1.
// Factors are powers of two, so scaling adds no rounding error.

import type { SparseMatrix } from "../sparse/matrix.js";
import { SCALING_RESIDUE } from "../tolerances.js";

const PASSES = 2;
/** A matrix whose entries all lie within this factor of 1 is left as it is. */
const WELL_SCALED = 5;
const LARGEST_FACTOR = 2 ** 40;

/** The unit in which each variable, and then each row's activity, is measured once scaled. */
export function scaleUnits({ rows, columns, start, index: rowOf, value }: SparseMatrix): Float64Array {
  const units = new Float64Array(columns + rows).fill(1);
  const sizes = value.slice(0, start[columns]);
  const columnOf = new Int32Array(sizes.length);
  const largestOfRow = new Float64Array(rows);
  let isWellScaled = true;
  for (let entry = 0, column = 0; entry < sizes.length; entry++) {
    while (entry === start[column + 1]) column++;
    const size = Math.abs(sizes[entry]);
    sizes[entry] = size;
    columnOf[entry] = column;
    if (size > largestOfRow[rowOf[entry]]) largestOfRow[rowOf[entry]] = size;
    if (size > WELL_SCALED || size < 1 / WELL_SCALED) isWellScaled = false;
  }
  if (isWellScaled) return units;
  for (let entry = 0; entry < sizes.length; entry++)
    if (sizes[entry] < SCALING_RESIDUE * Math.min(1, largestOfRow[rowOf[entry]])) sizes[entry] = 0;

  const byColumn = { of: columnOf, factor: units.subarray(0, columns) };
  const byRow = { of: rowOf, factor: units.subarray(columns) };
  for (let pass = 1; pass <= PASSES; pass++) {
    rescale(sizes, byColumn, byRow, geometricMean);
    rescale(sizes, byRow, byColumn, geometricMean);
  }
  byRow.factor.set(byRow.factor.map(nearestPowerOfTwo));
  rescale(sizes, byColumn, byRow, Math.max);
  // A row's activity is divided by its unit, where a variable's entries are multiplied by theirs.
  return units.map((factor, at) => nearestPowerOfTwo(at < columns ? factor : 1 / factor));
}

/** The rows, or the columns: the one that each entry is in, and the factor of each. */
interface Lines {
  readonly of: Int32Array;
  readonly factor: Float64Array;
}

/** Gives each line the factor that makes the `measure` of its extreme entries 1, under the factors of those across. */
function rescale(sizes: Float64Array, lines: Lines, across: Lines, measure: typeof geometricMean): void {
  const { of, factor } = lines;
  const least = new Float64Array(factor.length).fill(Infinity);
  const most = new Float64Array(factor.length);
  for (let entry = 0; entry < sizes.length; entry++) {
    const line = of[entry];
    const size = sizes[entry] * across.factor[across.of[entry]];
    if (size < least[line] && size > 0) least[line] = size;
    if (size > most[line]) most[line] = size;
  }
  for (let line = 0; line < factor.length; line++)
    if (most[line] > 0) factor[line] = 1 / measure(least[line], most[line]);
}

function geometricMean(least: number, most: number): number {
  return Math.sqrt(least * most);
}

const bits = new DataView(new ArrayBuffer(8));

export function nearestPowerOfTwo(size: number): number {
  // Clearing the mantissa rounds down to a power of two.
  bits.setFloat64(0, Math.SQRT2 * Math.min(Math.max(size, 1 / LARGEST_FACTOR), LARGEST_FACTOR));
  bits.setUint32(0, bits.getUint32(0) & 0x7ff00000);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}
