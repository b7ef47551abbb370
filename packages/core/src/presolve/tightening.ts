import { AT_LOWER, AT_UPPER, BASIC } from "../model/basis.js";
import { PRESOLVE_CANCELLATION, PRESOLVE_INFEASIBLE, PRESOLVE_NOISE } from "../tolerances.js";
import { type PostsolvePoint, sideThrough } from "./postsolve.js";
import type { Workspace } from "./workspace.js";

/**
 * Narrows a variable's bounds so that `coefficient` times it lies between `least` and `most`, give or take `noise`.
 * Returns the sides that moved as a mask of AT_LOWER and AT_UPPER, which are distinct bits.
 */
export function tighten(
  work: Workspace,
  column: number,
  coefficient: number,
  least: number,
  most: number,
  noise: number,
): number {
  const oldLower = work.lower[column];
  const oldUpper = work.upper[column];
  const blur = noise / Math.abs(coefficient);
  let lower = (coefficient > 0 ? least : most) / coefficient;
  let upper = (coefficient > 0 ? most : least) / coefficient;
  if (work.integer[column]) {
    const slack = Math.min(PRESOLVE_INFEASIBLE * blur, 0.25);
    lower = Math.ceil(lower - slack);
    upper = Math.floor(upper + slack);
  } else if (work.hasIntegers) {
    // An integer may take its bounds from this variable, and would lose a whole value to an error that is magnified.
    const error = (noise - PRESOLVE_NOISE) / Math.abs(coefficient);
    const doubtOf = (bound: number) => (error > PRESOLVE_NOISE + PRESOLVE_CANCELLATION * Math.abs(bound) ? error : 0);
    lower -= doubtOf(lower);
    upper += doubtOf(upper);
  }
  lower = Math.max(lower, oldLower);
  upper = Math.min(upper, oldUpper);
  if (lower > upper) {
    if (work.integer[column] || lower - upper > PRESOLVE_INFEASIBLE * blur) work.verdict = "infeasible";
    if (lower > oldUpper) lower = upper;
    else upper = lower;
  }
  const moved = (lower > oldLower ? AT_LOWER : 0) | (upper < oldUpper ? AT_UPPER : 0);
  if (moved !== 0) work.setBounds(column, lower + 0, upper + 0);
  return moved;
}

/**
 * In postsolve, a variable that rests on a bound which `tighten` took from a row becomes basic, and the row takes over
 * its price. `moved` is what `tighten` returned. Returns whether that was so.
 */
export function returnBound(
  point: PostsolvePoint,
  row: number,
  column: number,
  coefficient: number,
  moved: number,
): boolean {
  const side = point.variables[column];
  if ((side !== AT_LOWER && side !== AT_UPPER) || !(moved & side)) return false;
  point.duals[row] += point.reducedCosts[column] / coefficient;
  point.rows[row] = sideThrough(coefficient, side);
  point.reducedCosts[column] = 0;
  point.variables[column] = BASIC;
  return true;
}
