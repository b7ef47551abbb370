// What presolve must respect, and can deduce, when variables must be whole.

import { NONE } from "../queues/linked-lists.js";
import { PRESOLVE_CANCELLATION, PRESOLVE_INFEASIBLE, PRESOLVE_NOISE } from "../tolerances.js";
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

/** Whole multiples of whole numbers add up to a multiple of their greatest common divisor; one must lie within the limits. */
export function checkDivisibility(work: Workspace, row: number): void {
  const lower = work.rowLower[row];
  const upper = work.rowUpper[row];
  if (upper - lower === Infinity) return;
  const { rows, columns, value } = work.matrix;
  let divisor = 0;
  for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry]) {
    if (!work.integer[columns.of[entry]] || !Number.isSafeInteger(value[entry])) return;
    for (let rest = Math.abs(value[entry]); rest > 0; ) [divisor, rest] = [rest, divisor % rest];
  }
  const slack = PRESOLVE_INFEASIBLE * Math.max(work.noiseAt(row, lower), work.noiseAt(row, upper));
  if (Math.ceil((lower - slack) / divisor) > Math.floor((upper + slack) / divisor) && divisor > 0)
    work.verdict = "infeasible";
}
