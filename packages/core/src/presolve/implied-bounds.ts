import { NONE } from "../queues/linked-lists.js";
import { PRESOLVE_STRICT } from "../tolerances.js";
import type { Workspace } from "./workspace.js";

/**
 * Whether some row keeps a variable within its bound in a direction (1 for the upper, -1 for the lower), or it has none.
 * If `strictly`, the variable can never rest on that bound, which then has no price.
 */
export function isBoundImplied(work: Workspace, column: number, direction: number, strictly = false): boolean {
  const bound = (direction > 0 ? work.upper : work.lower)[column];
  if (!Number.isFinite(bound)) return true;
  const opposite = (direction > 0 ? work.lower : work.upper)[column];
  const { rows, columns, value } = work.matrix;
  for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
    const row = rows.of[entry];
    const coefficient = value[entry];
    const rises = coefficient * direction > 0;
    const limit = (rises ? work.rowUpper : work.rowLower)[row];
    if (!Number.isFinite(limit)) continue;
    const activity = (rises ? work.least : work.most).without(row, coefficient * opposite) + coefficient * bound;
    const spare = rises ? limit - activity : activity - limit;
    if (spare <= work.noiseAt(row, limit) * (strictly ? -PRESOLVE_STRICT : Math.min(1, Math.abs(coefficient))))
      return true;
  }
  return false;
}
