import { NONE } from "./linked-matrix.js";
import type { Workspace } from "./workspace.js";

/**
 * Whether some row keeps a variable within its bound in a direction (1 for the upper, -1 for the lower), or it has none.
 * With `margin` -1 the row may just reach the bound; with a positive one it must stay so many times its noise away.
 */
export function isBoundImplied(work: Workspace, column: number, direction: number, margin: number): boolean {
  const bound = direction > 0 ? work.upper[column] : work.lower[column];
  if (!Number.isFinite(bound)) return true;
  const opposite = direction > 0 ? work.lower[column] : work.upper[column];
  const { rows, columns, value } = work.matrix;
  for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
    const row = rows.of[entry];
    const coefficient = value[entry];
    const rises = coefficient * direction > 0;
    const limit = rises ? work.rowUpper[row] : work.rowLower[row];
    if (!Number.isFinite(limit)) continue;
    const activity = (rises ? work.least : work.most).without(row, coefficient * opposite) + coefficient * bound;
    const excess = rises ? activity - limit : limit - activity;
    if (excess >= margin * work.noiseAt(row, limit) * (margin < 0 ? Math.min(1, Math.abs(coefficient)) : 1))
      return true;
  }
  return false;
}
