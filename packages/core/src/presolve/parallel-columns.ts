// If column y is r times column x, the rows see only x + r·y. With costs in the same ratio that sum is one variable.
// Otherwise one of the two does the job more cheaply, and if nothing stops it from doing all of it the other is fixed.
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC } from "../model/basis.js";
import { fixColumn } from "./fixing.js";
import { isBoundImplied } from "./implied-bounds.js";
import { forParallelLines } from "./parallel-lines.js";
import { sideThrough } from "./postsolve.js";
import { sumOrZero, type Workspace } from "./workspace.js";

export function mergeParallelColumns(work: Workspace): void {
  const { rows, columns, value } = work.matrix;
  forParallelLines(columns, rows, value, (first, second, ratio, error) => {
    if (work.hasIntegers && error > 0) return;
    if (fixIfReplaceable(work, first, second, ratio) || fixIfReplaceable(work, second, first, 1 / ratio)) return;
    if (work.integer[first] || work.integer[second] || sumOrZero(work.costs[second], -ratio * work.costs[first]) !== 0)
      return;
    if (Math.abs(ratio) <= 1) mergeColumns(work, first, second, ratio);
    else mergeColumns(work, second, first, 1 / ratio);
  });
}

/** Moves `column` to a bound if that costs nothing, with `standIn` making up for it. */
function fixIfReplaceable(work: Workspace, standIn: number, column: number, ratio: number): boolean {
  const { integer, lower, upper, costs } = work;
  if (integer[standIn] && !(integer[column] && Number.isInteger(ratio))) return false;
  const costOfRise = sumOrZero(costs[column], -ratio * costs[standIn]);
  for (let direction = -1; direction <= 1; direction += 2) {
    if (direction * costOfRise > 0 || !Number.isFinite((direction > 0 ? upper : lower)[column])) continue;
    const rises = direction * ratio < 0;
    if (!isBoundImplied(work, standIn, rises ? 1 : -1)) continue;
    // A linear problem needs duals back, and a price on the stand-in's bound would spoil them. So that bound goes.
    if (!work.hasIntegers && Number.isFinite((rises ? upper : lower)[standIn])) {
      if (!Number.isFinite((rises ? lower : upper)[standIn])) continue;
      work.setBounds(standIn, rises ? lower[standIn] : -Infinity, rises ? Infinity : upper[standIn]);
    }
    fixColumn(work, column, direction);
    return true;
  }
  return false;
}

function mergeColumns(work: Workspace, kept: number, gone: number, ratio: number): void {
  const lower = work.lower[kept];
  const upper = work.upper[kept];
  // The bounds of the one that goes, at which it adds the least and the most to the sum.
  const low = (ratio > 0 ? work.lower : work.upper)[gone];
  const high = (ratio > 0 ? work.upper : work.lower)[gone];
  // A free sum may rest at 0, which must then be a vertex of the two.
  const isFree = lower + ratio * low === -Infinity && upper + ratio * high === Infinity;
  if (isFree && [lower, upper, low, high].some((bound) => bound !== 0 && Number.isFinite(bound))) return;
  work.removeColumn(gone);
  work.setBounds(kept, lower + ratio * low, upper + ratio * high);

  work.postsolve.steps.push(({ values, variables, reducedCosts }) => {
    const sum = values[kept];
    const status = variables[kept];
    const side = status === AT_UPPER || !Number.isFinite(low) ? (Number.isFinite(high) ? AT_UPPER : AT_ZERO) : AT_LOWER;
    reducedCosts[gone] = ratio * reducedCosts[kept];
    values[gone] = side === AT_LOWER ? low : side === AT_UPPER ? high : 0;
    variables[gone] = sideThrough(ratio, side);
    const rest = sum - ratio * values[gone];
    values[kept] = Math.min(Math.max(rest, lower), upper);
    const nearest = values[kept] === lower ? AT_LOWER : values[kept] === upper ? AT_UPPER : status;
    if (status === AT_ZERO) variables[kept] = nearest;
    // What the kept one cannot take goes to the other, unless that would pass its own bound.
    const passes = side === AT_LOWER ? rest < lower : side === AT_UPPER && rest > upper;
    if (values[kept] === rest || passes || (status !== BASIC && status !== AT_ZERO)) return;
    values[gone] = (sum - values[kept]) / ratio;
    variables[gone] = status;
    variables[kept] = nearest;
  });
}
