// An equation of two variables: one hands its bounds to the other, and is then free to be substituted.
import { PRESOLVE_PIVOT } from "../tolerances.js";
import { keepsWhole } from "./integers.js";
import { sidePressedBy, sideThrough } from "./postsolve.js";
import { substitute } from "./substitution.js";
import { returnBound, tighten } from "./tightening.js";
import type { Workspace } from "./workspace.js";

export function substituteDoubleton(work: Workspace, row: number): void {
  const { rows, columns, value } = work.matrix;
  const first = rows.first[row];
  const second = rows.next[first];
  const effort = (pivot: number, other: number) =>
    Math.abs(value[pivot]) >= PRESOLVE_PIVOT * Math.abs(value[other]) && keepsWhole(work, pivot, work.rowLower[row])
      ? columns.length[columns.of[pivot]] + 0.5 * +(Math.abs(value[pivot]) < Math.abs(value[other]))
      : Infinity;
  const ofFirst = effort(first, second);
  const ofSecond = effort(second, first);
  if (ofFirst < ofSecond) eliminate(work, row, first, second);
  else if (ofSecond < Infinity) eliminate(work, row, second, first);
}

function eliminate(work: Workspace, row: number, pivot: number, other: number): void {
  const { columns, value } = work.matrix;
  const limit = work.rowLower[row];
  const gone = columns.of[pivot];
  const kept = columns.of[other];
  if (!work.mayChangeBounds(kept)) return;
  const ofGone = value[pivot];
  const ofKept = value[other];
  const lower = work.lower[gone];
  const upper = work.upper[gone];
  const least = limit - ofGone * (ofGone > 0 ? upper : lower);
  const most = limit - ofGone * (ofGone > 0 ? lower : upper);
  const noise =
    work.noiseAt(row, limit) + work.roundingIn(row, Math.min(Math.abs(least), Math.abs(most), Math.abs(limit)));
  const moved = tighten(work, kept, ofKept, least, most, noise);

  // A variable that rests on a borrowed bound changes places with the lender.
  if (moved !== 0)
    work.postsolve.steps.push((point) => {
      const price = point.reducedCosts[kept];
      if (!returnBound(point, row, kept, ofKept, moved)) return;
      point.reducedCosts[gone] = (-ofGone * price) / ofKept;
      point.variables[gone] = sideThrough(-ofGone, point.rows[row]);
      point.values[gone] = Math.min(Math.max(point.values[gone], lower), upper);
      point.rows[row] = sidePressedBy(point.duals[row]);
    });
  substitute(work, pivot, limit);
}
