import { isWhole } from "../numbers.js";
import type { Program } from "../program.js";

/**
 * Marks the continuous variables that are whole in every solution, because an equation makes each a whole combination of
 * integers. Cuts and the objective's step can then rely on them.
 */
export function withImpliedIntegers({ integer, byRow, rowLower, rowUpper }: Program): Uint8Array {
  const { start, index, value } = byRow;
  const marked = integer.slice();
  for (let row = 0; row < byRow.columns; row++) {
    if (rowLower[row] !== rowUpper[row]) continue;
    let continuous = 0;
    let lone = -1;
    for (let entry = start[row]; entry < start[row + 1]; entry++) {
      if (!marked[index[entry]]) [continuous, lone] = [continuous + 1, entry];
    }
    if (continuous !== 1 || !isWhole(rowUpper[row] / value[lone])) continue;
    if (value.subarray(start[row], start[row + 1]).every((other) => isWhole(other / value[lone])))
      marked[index[lone]] = 1;
  }
  return marked;
}
