// What presolve must respect when variables must be whole.

import { NONE } from "../queues/linked-lists.js";
import { PRESOLVE_CANCELLATION, PRESOLVE_NOISE } from "../tolerances.js";
import { LONG_LINE } from "./linked-matrix.js";
import { tighten } from "./tightening.js";
import type { Workspace } from "./workspace.js";

function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) <= PRESOLVE_CANCELLATION * Math.min(1, Math.abs(value));
}

/** Whether the pivot's variable, if it must be whole, is so of itself when its row is held at `limit`. */
export function keepsWhole(work: Workspace, pivot: number, limit: number): boolean {
  const { rows, columns, value } = work.matrix;
  if (!work.integer[columns.of[pivot]]) return true;
  if (rows.length[rows.of[pivot]] > LONG_LINE) return false;
  for (let entry = rows.first[rows.of[pivot]]; entry !== NONE; entry = rows.next[entry])
    if (!work.integer[columns.of[entry]] || !isWhole(value[entry] / value[pivot])) return false;
  return isWhole(limit / value[pivot]);
}

export function roundBounds(work: Workspace): void {
  for (let column = 0; column < work.integer.length; column++)
    if (work.integer[column]) tighten(work, column, 1, work.lower[column], work.upper[column], PRESOLVE_NOISE);
}
