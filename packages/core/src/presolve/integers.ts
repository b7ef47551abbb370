// What presolve must respect, and may use, when variables must be whole.

import { NONE } from "../queues/linked-lists.js";
import {
  MIP_ROUNDING,
  PRESOLVE_CANCELLATION,
  PRESOLVE_CHANCE,
  PRESOLVE_LARGEST_MULTIPLE,
  PRESOLVE_NOISE,
  PROOF_FEASIBILITY,
  PROOF_ROUNDING,
  WHOLE_UNITS_MOST_ROUNDING,
} from "../tolerances.js";
import { LONG_LINE } from "./linked-matrix.js";
import { tighten } from "./tightening.js";
import type { Workspace } from "./workspace.js";

/** Whether the pivot's variable, if it must be whole, is so of itself when its row is held at `limit`. */
export function keepsWhole(work: Workspace, pivot: number, limit: number): boolean {
  const { rows, columns, value } = work.matrix;
  const row = rows.of[pivot];
  if (!work.integer[columns.of[pivot]]) return true;
  if (rows.length[row] > LONG_LINE) return false;
  const isMultiple = (number: number) => {
    if (work.exact[row]) return number % value[pivot] === 0;
    const ratio = number / value[pivot];
    const error = Math.abs(ratio - Math.round(ratio));
    return (
      error <= PRESOLVE_CANCELLATION * Math.min(1, Math.abs(ratio)) &&
      error * Math.abs(value[pivot]) <= work.noiseAt(row, 0)
    );
  };
  const largest = PRESOLVE_LARGEST_MULTIPLE * Math.abs(value[pivot]);
  for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry])
    if (!work.integer[columns.of[entry]] || !isMultiple(value[entry]) || Math.abs(value[entry]) > largest) return false;
  return isMultiple(limit);
}

export function roundBounds(work: Workspace): void {
  for (let column = 0; column < work.integer.length; column++)
    if (work.integer[column]) tighten(work, column, 1, work.lower[column], work.upper[column], PRESOLVE_NOISE);
}

/**
 * Finds the rows of whole numbers on integers. Each is divided by its greatest common divisor, has its limits drawn in
 * to whole numbers, and is worked exactly from then on.
 */
export function makeRowsExact(work: Workspace): void {
  for (let row = 0; row < work.exact.length; row++) {
    const divisor = divisorOf(work, row);
    if (divisor === 0) continue;
    const inward = (limit: number) => {
      const rounding = work.exact[row] ? 0 : Math.min(MIP_ROUNDING * Math.abs(limit), WHOLE_UNITS_MOST_ROUNDING);
      return Math.floor(Math.floor(limit + rounding + PROOF_FEASIBILITY + work.rounding[row]) / divisor);
    };
    const lower = 0 - inward(-work.rowLower[row]);
    const upper = inward(work.rowUpper[row]) + 0;
    if (lower > upper) work.verdict = "infeasible";
    if (divisor > 1) work.divideRow(row, divisor);
    if (divisor > 1 || lower !== work.rowLower[row] || upper !== work.rowUpper[row]) work.setLimits(row, lower, upper);
    work.exact[row] = 1;
    work.rounding[row] = 0;
  }
}

/** 0 unless the row is one of whole numbers on integers, small enough to be added without error. */
function divisorOf(work: Workspace, row: number): number {
  const { rows, columns, value } = work.matrix;
  let divisor = 0;
  let size = 0;
  for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry]) {
    if (!work.integer[columns.of[entry]] || !Number.isInteger(value[entry])) return 0;
    size += Math.abs(value[entry]) * work.reachOf(columns.of[entry]);
    if (divisor !== 1) divisor = greatestCommonDivisor(divisor, value[entry]);
  }
  return size <= Number.MAX_SAFE_INTEGER / 2 && work.rounding[row] < WHOLE_UNITS_MOST_ROUNDING ? divisor : 0;
}

/**
 * A search takes its rows at their word, to the last digits. So a limit that large numbers have cancelled in becomes the
 * short decimal that it is but for their rounding, or else moves outward by that much.
 */
export function safeLimit(work: Workspace, row: number, limit: number, outward: 1 | -1): number {
  const rounding = work.rounding[row];
  if (!work.hasIntegers || !(rounding > PROOF_ROUNDING * Math.abs(limit))) return limit;
  for (let scale = 1; scale * rounding < PRESOLVE_CHANCE; scale *= 10) {
    const decimal = Math.round(limit * scale) / scale + 0;
    if (Math.abs(decimal - limit) <= rounding) return decimal;
  }
  return limit + outward * rounding;
}

export function greatestCommonDivisor(first: number, second: number): number {
  let larger = Math.abs(first);
  let smaller = Math.abs(second);
  while (smaller > 0) {
    const rest = larger % smaller;
    larger = smaller;
    smaller = rest;
  }
  return larger;
}
