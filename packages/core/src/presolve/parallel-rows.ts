import { AT_LOWER, AT_UPPER, BASIC } from "../model/basis.js";
import { PRESOLVE_INFEASIBLE } from "../tolerances.js";
import { forParallelLines } from "./parallel-lines.js";
import { sideThrough } from "./trail.js";
import type { Workspace } from "./workspace.js";

/** Of two parallel rows, the one with the larger coefficients stays, with the tighter limits of both. */
export function mergeParallelRows(work: Workspace): void {
  const { rows, columns, value } = work.matrix;
  forParallelLines(rows, columns, value, (first, second, ratio) => {
    if (Math.abs(ratio) <= 1) mergeRows(work, first, second, ratio);
    else mergeRows(work, second, first, 1 / ratio);
  });
}

function mergeRows(work: Workspace, kept: number, gone: number, ratio: number): void {
  const { rowLower, rowUpper } = work;
  let lower = Math.max(rowLower[kept], (ratio > 0 ? rowLower : rowUpper)[gone] / ratio);
  let upper = Math.min(rowUpper[kept], (ratio > 0 ? rowUpper : rowLower)[gone] / ratio);
  if (lower > upper) {
    const noise = work.noiseAt(kept, lower) + work.noise[gone] / Math.abs(ratio);
    if (lower - upper > PRESOLVE_INFEASIBLE * noise) work.verdict = "infeasible";
    if (lower > rowUpper[kept]) lower = upper;
    else upper = lower;
  }
  const lendsLower = lower > rowLower[kept];
  const lendsUpper = upper < rowUpper[kept];
  work.removeRow(gone);
  if (!lendsLower && !lendsUpper) return;
  work.noise[kept] = Math.max(work.noise[kept], work.noise[gone]);
  work.setLimits(kept, lower, upper);

  work.trail.steps.push(({ rows, duals }) => {
    if (!(rows[kept] === AT_LOWER ? lendsLower : rows[kept] === AT_UPPER && lendsUpper)) return;
    duals[gone] = duals[kept] / ratio;
    rows[gone] = sideThrough(ratio, rows[kept]);
    duals[kept] = 0;
    rows[kept] = BASIC;
  });
}
