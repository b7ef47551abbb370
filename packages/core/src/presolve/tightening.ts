import { PRESOLVE_INFEASIBLE } from "../tolerances.js";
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
  }
  lower = Math.max(lower, oldLower);
  upper = Math.min(upper, oldUpper);
  if (lower > upper) {
    if (work.integer[column] || lower - upper > PRESOLVE_INFEASIBLE * blur) work.verdict = "infeasible";
    if (lower > oldUpper) lower = upper;
    else upper = lower;
  }
  const moved = +(lower > oldLower) + 2 * +(upper < oldUpper);
  if (moved !== 0) work.setBounds(column, lower + 0, upper + 0);
  return moved;
}
