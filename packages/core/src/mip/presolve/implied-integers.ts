import { isWhole } from "../numbers.js";
import type { Program } from "../program.js";

/**
 * Marks the continuous variables that may as well be integers. Cuts and the objective's step can then rely on them.
 *
 * One is whole in every solution if an equation makes it a whole combination of integers. It is whole in some optimum if
 * each of its rows and bounds would: with the other variables fixed, it can then move between two whole numbers.
 */
export function withImpliedIntegers(program: Program): Uint8Array {
  const { integer, matrix, byRow, lower, upper, rowLower, rowUpper } = program;
  const { start, index, value } = byRow;
  const marked = integer.slice();
  /** By row: the only continuous variable in it, if that is whole wherever the row is at a limit. */
  const held = new Int32Array(byRow.columns).fill(-1);
  const isWholeLimit = (limit: number) => !Number.isFinite(limit) || isWhole(limit);
  for (let row = 0; row < byRow.columns; row++) {
    let continuous = 0;
    let lone = -1;
    for (let entry = start[row]; entry < start[row + 1]; entry++) {
      if (marked[index[entry]]) continue;
      continuous++;
      lone = entry;
    }
    if (continuous !== 1 || value[lone] === 0) continue;
    if (!isWholeLimit(rowLower[row] / value[lone]) || !isWholeLimit(rowUpper[row] / value[lone])) continue;
    let entry = start[row];
    while (entry < start[row + 1] && isWhole(value[entry] / value[lone])) entry++;
    if (entry < start[row + 1]) continue;
    held[row] = index[lone];
    if (rowLower[row] === rowUpper[row]) marked[index[lone]] = 1;
  }
  for (let variable = 0; variable < marked.length; variable++) {
    if (marked[variable] || !isWholeLimit(lower[variable]) || !isWholeLimit(upper[variable])) continue;
    let entry = matrix.start[variable];
    while (entry < matrix.start[variable + 1] && held[matrix.index[entry]] === variable) entry++;
    marked[variable] = +(entry === matrix.start[variable + 1]);
  }
  return marked;
}
