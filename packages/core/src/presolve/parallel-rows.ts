// Rows that are multiples of each other (Tomlin and Welch, 1986), such as a minimum and a maximum written apart.
// They are found by a hash that ignores scale. Such rows list their entries in one order, since every edit treats
// them alike, so they are compared entry by entry.
import { AT_LOWER, AT_UPPER, BASIC } from "../model/basis.js";
import { NONE } from "../queues/linked-lists.js";
import { PRESOLVE_CANCELLATION, PRESOLVE_INFEASIBLE, PRESOLVE_NOISE } from "../tolerances.js";
import type { LinkedMatrix } from "./linked-matrix.js";
import { sideThrough } from "./postsolve.js";
import type { Workspace } from "./workspace.js";

/** Of two parallel rows, the one with the larger coefficients stays, with the tighter limits of both. */
export function mergeParallelRows(work: Workspace): void {
  const { matrix } = work;
  const { length } = matrix.rows;
  const latest = new Map<number, number>();
  for (let row = 0; row < length.length; row++) {
    if (length[row] === 0) continue;
    const hash = hashOf(matrix, row);
    const earlier = latest.get(hash) ?? NONE;
    const ratio = earlier === NONE ? 0 : ratioOf(work, earlier, row);
    if (Math.abs(ratio) > 1) mergeRows(work, row, earlier, 1 / ratio);
    else if (ratio !== 0) mergeRows(work, earlier, row, ratio);
    if (!work.rowGone[row]) latest.set(hash, row);
  }
}

function hashOf({ rows, columns, value }: LinkedMatrix, row: number): number {
  const scale = 1e4 / value[rows.first[row]];
  let hash = 0;
  // The irrational term keeps round coefficients away from the edges at which `^` truncates.
  for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry])
    hash = Math.imul(hash + columns.of[entry], 0x9e3779b1) ^ (scale * value[entry] + Math.SQRT1_2);
  return hash;
}

/** The second row over the first, or 0 if they are not parallel. */
function ratioOf(work: Workspace, first: number, second: number): number {
  const { rows, columns, value } = work.matrix;
  if (rows.length[first] !== rows.length[second]) return 0;
  let twin = rows.first[first];
  const ratio = value[rows.first[second]] / value[twin];
  // Exact rows have no common divisor left, so one can be no other multiple of another.
  if (work.exact[first] && work.exact[second] && Math.abs(ratio) !== 1) return 0;
  for (let entry = rows.first[second]; entry !== NONE; entry = rows.next[entry], twin = rows.next[twin]) {
    const error = Math.abs(value[entry] - ratio * value[twin]);
    if (columns.of[entry] !== columns.of[twin] || !(error <= PRESOLVE_CANCELLATION * Math.abs(value[entry]))) return 0;
    // Two equations that differ in their last digits can pin integers down, as one would not.
    if (work.hasIntegers && error * work.reachOf(columns.of[entry]) > PRESOLVE_NOISE) return 0;
  }
  return ratio;
}

function mergeRows(work: Workspace, kept: number, gone: number, ratio: number): void {
  const { rowLower, rowUpper } = work;
  let lower = Math.max(rowLower[kept], (ratio > 0 ? rowLower : rowUpper)[gone] / ratio);
  let upper = Math.min(rowUpper[kept], (ratio > 0 ? rowUpper : rowLower)[gone] / ratio);
  if (lower > upper) {
    const noise = work.noiseAt(kept, lower) + work.noiseAt(gone, 0) / Math.abs(ratio);
    if (lower - upper > PRESOLVE_INFEASIBLE * noise) work.verdict = "infeasible";
    if (lower > rowUpper[kept]) lower = upper;
    else upper = lower;
  }
  const lendsLower = lower > rowLower[kept];
  const lendsUpper = upper < rowUpper[kept];
  work.removeRow(gone);
  if (!lendsLower && !lendsUpper) return;
  work.exact[kept] &= work.exact[gone];
  work.rounding[kept] = Math.max(work.rounding[kept], work.rounding[gone] / Math.abs(ratio));
  work.setLimits(kept, lower, upper);

  work.postsolve.steps.push(({ rows, duals }) => {
    if (!(rows[kept] === AT_LOWER ? lendsLower : rows[kept] === AT_UPPER && lendsUpper)) return;
    duals[gone] = duals[kept] / ratio;
    rows[gone] = sideThrough(ratio, rows[kept]);
    duals[kept] = 0;
    rows[kept] = BASIC;
  });
}
