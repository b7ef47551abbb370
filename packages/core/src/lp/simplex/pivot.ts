// The exchange of a basic variable for a non-basic one, which is the same in the primal and the dual simplex.

import { BASIC } from "../../model/basis.js";
import { FACTOR_THRESHOLD_CAREFUL, SIMPLEX_PIVOT_MISMATCH, SIMPLEX_SMALL_PIVOT } from "../../tolerances.js";
import type { SimplexState } from "./state.js";
/** After so many pivots, values and reduced costs are computed afresh before they are believed. */
export const TRUSTED_DRIFT = 30;

/** Computes `pivotRow` from `inverseRow`. */
export function computePivotRow(state: SimplexState): void {
  state.pivotRow.compute(state.nonbasicRows(), state.inverseRow);
}

/**
 * Whether the pivot is sound: not tiny, and the same in its row as in its column.
 * If it is not, and updates may be the cause, this asks for fresh factors and the iteration must start again.
 */
export function trustPivot(state: SimplexState, position: number, entering: number): boolean {
  const inColumn = state.pivotColumn.value[position];
  const mismatch = Math.abs(inColumn - state.pivotRow.value[entering]) / Math.abs(inColumn);
  if (mismatch <= SIMPLEX_PIVOT_MISMATCH && Math.abs(inColumn) >= SIMPLEX_SMALL_PIVOT) return true;
  const { factors } = state;
  if (mismatch > SIMPLEX_PIVOT_MISMATCH && factors.updates < 10) factors.threshold = FACTOR_THRESHOLD_CAREFUL;
  if (factors.updates === 0) return mismatch < 0.01;
  state.invalidateFactors();
  return false;
}

/** Needs `inverseRow`, `pivotRow` and `pivotColumn`. The entering variable moves by `change`; the other basic ones have. */
export function exchange(
  state: SimplexState,
  position: number,
  entering: number,
  change: number,
  leavingSide: number,
): void {
  const { basic, reducedCost, pivotRow, factors } = state;
  const leaving = basic[position];
  const byRow = state.nonbasicRows();
  byRow.toggle(entering);
  byRow.toggle(leaving);
  const step = reducedCost[entering] / pivotRow.value[entering];
  if (step !== 0) pivotRow.subtractFrom(reducedCost, step);
  reducedCost[entering] = 0;
  reducedCost[leaving] = -step;
  factors.replaceColumn(position, state.pivotColumn.value[position]);
  state.rest(leaving, leavingSide);
  state.status[entering] = BASIC;
  state.direction[entering] = 0;
  basic[position] = entering;
  state.basicValue[position] = state.value[entering] + change;
  state.basicLower[position] = state.lower[entering];
  state.basicUpper[position] = state.upper[entering];
  if (factors.wear >= 1) state.invalidateFactors();
  state.iterations++;
  state.drift++;
}
