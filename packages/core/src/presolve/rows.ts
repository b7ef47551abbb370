// What one row shows by itself: that it cannot hold, always holds, holds in one way only, or is just a bound.
import { AT_LOWER, AT_UPPER, BASIC } from "../model/basis.js";
import { NONE } from "../queues/linked-lists.js";
import { PRESOLVE_INFEASIBLE, PRESOLVE_NOISE } from "../tolerances.js";
import { substituteDoubleton } from "./doubleton.js";
import { fixColumn } from "./fixing.js";
import { returnBound, tighten } from "./tightening.js";
import type { Workspace } from "./workspace.js";

export function reduceRow(work: Workspace, row: number): void {
  const lower = work.rowLower[row];
  const upper = work.rowUpper[row];
  const least = work.least.total(row);
  const most = work.most.total(row);
  const lowerNoise = work.noiseAt(row, lower);
  const upperNoise = work.noiseAt(row, upper);
  const length = work.matrix.rows.length[row];

  // This comes first so that a lone coefficient of 1e-20, all that is left of a row, does not turn noise into a bound.
  if (least >= lower - lowerNoise && most <= upper + upperNoise) work.removeRow(row);
  else if (length === 1) turnIntoBounds(work, row, Math.max(lowerNoise, upperNoise));
  else if (most <= lower + lowerNoise) force(work, row, 1, most - lower, lowerNoise);
  else if (least >= upper - upperNoise) force(work, row, -1, upper - least, upperNoise);
  else if (length === 2 && lower === upper) substituteDoubleton(work, row);
}

function turnIntoBounds(work: Workspace, row: number, noise: number): void {
  const entry = work.matrix.rows.first[row];
  const column = work.matrix.columns.of[entry];
  const coefficient = work.matrix.value[entry];
  if (!work.mayChangeBounds(column)) return;
  work.removeRow(row);
  const moved = tighten(work, column, coefficient, work.rowLower[row], work.rowUpper[row], noise);
  if (moved !== 0) work.postsolve.steps.push((point) => returnBound(point, row, column, coefficient, moved));
}

/** The row reaches its limit, with only `spare` to spare, if every term is at its most (direction 1) or least (-1). */
function force(work: Workspace, row: number, direction: number, spare: number, noise: number): void {
  const { rows, columns, value } = work.matrix;
  let smallest = Infinity;
  let size = 0;
  for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry]) {
    const bound = (value[entry] * direction > 0 ? work.upper : work.lower)[columns.of[entry]];
    smallest = Math.min(smallest, Math.abs(value[entry]));
    size += Math.abs(value[entry] * bound);
  }
  if (spare < -PRESOLVE_INFEASIBLE * (noise + work.roundingIn(row, size))) work.verdict = "infeasible";
  // Next to nothing is still room to move for a variable with a tiny coefficient.
  if (work.verdict || spare > PRESOLVE_NOISE * smallest) return;
  // Nor can an integer be fixed by a row whose rounding may hide a whole step of it.
  if (work.hasIntegers && noise + work.roundingIn(row, size) > smallest / 2) return;

  const entries = work.saveRow(row);
  // The row takes the least price at which every variable is content with its bound.
  work.postsolve.steps.push((point, { index, value: coefficients }) => {
    let dual = 0;
    let basic = NONE;
    for (let at = entries; index[at] !== NONE; at++) {
      const needed = point.reducedCosts[index[at]] / coefficients[at];
      if (direction * needed <= direction * dual) continue;
      dual = needed;
      basic = index[at];
    }
    for (let at = entries; index[at] !== NONE; at++) {
      point.reducedCosts[index[at]] -= coefficients[at] * dual;
      point.variables[index[at]] = coefficients[at] * direction > 0 ? AT_UPPER : AT_LOWER;
    }
    if (basic === NONE) return;
    point.duals[row] = dual;
    point.rows[row] = direction > 0 ? AT_LOWER : AT_UPPER;
    point.variables[basic] = BASIC;
  });
  for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry])
    fixColumn(work, columns.of[entry], value[entry] * direction);
  work.removeRow(row);
}
