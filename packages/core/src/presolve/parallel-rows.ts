// Rows that are multiples of each other, such as a minimum and a maximum written apart.
import { AT_LOWER, AT_UPPER, BASIC } from "../model/basis.js";
import { NONE } from "../queues/linked-lists.js";
import { PRESOLVE_INFEASIBLE, PRESOLVE_NOISE } from "../tolerances.js";
import { forParallelLines } from "./parallel-lines.js";
import { sideThrough } from "./postsolve.js";
import type { Workspace } from "./workspace.js";

/** Of two parallel rows, the one with the larger coefficients stays, with the tighter limits of both. */
export function mergeParallelRows(work: Workspace): void {
  const { rows, columns, value } = work.matrix;
  forParallelLines(rows, columns, value, (first, second, ratio, error) => {
    // Exact rows have no common divisor left, so one can be no other multiple of another.
    if (work.exact[first] && work.exact[second] && Math.abs(ratio) !== 1) return;
    // Two equations that differ in their last digits can pin integers down, as one would not.
    for (let entry = rows.first[first]; entry !== NONE && work.hasIntegers && error > 0; entry = rows.next[entry])
      if (error * work.reachOf(columns.of[entry]) > PRESOLVE_NOISE) return;
    if (Math.abs(ratio) > 1) mergeRows(work, second, first, 1 / ratio);
    else mergeRows(work, first, second, ratio);
  });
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
