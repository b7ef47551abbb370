// The exchange of a basic variable for a non-basic one, which is the same in the primal and the dual simplex.

import { BASIC } from "../model/basis.js";
import { FACTOR_THRESHOLD_CAREFUL, SIMPLEX_PIVOT_MISMATCH, SIMPLEX_SMALL_PIVOT } from "../tolerances.js";
import type { Vertex } from "./vertex.js";
/** After so many pivots, values and reduced costs are computed afresh before they are believed. */
export const TRUSTED_DRIFT = 30;

/** Computes `pivotRow` from `inverseRow`. */
export function computePivotRow(vertex: Vertex): void {
  vertex.pivotRow.compute(vertex.nonbasicRows(), vertex.inverseRow);
}

/**
 * Whether the pivot is sound: not tiny, and the same in its row as in its column.
 * If it is not, and updates may be the cause, this asks for fresh factors and the iteration must start again.
 */
export function trustPivot(vertex: Vertex, position: number, entering: number): boolean {
  const inColumn = vertex.pivotColumn.value[position];
  const mismatch = Math.abs(inColumn - vertex.pivotRow.value[entering]) / Math.abs(inColumn);
  if (mismatch <= SIMPLEX_PIVOT_MISMATCH && Math.abs(inColumn) >= SIMPLEX_SMALL_PIVOT) return true;
  const { factors } = vertex;
  if (mismatch > SIMPLEX_PIVOT_MISMATCH && factors.updates < 10) factors.threshold = FACTOR_THRESHOLD_CAREFUL;
  if (factors.updates === 0) return mismatch < 0.01;
  vertex.factorsStale = true;
  return false;
}

/** Needs `inverseRow`, `pivotRow` and `pivotColumn`. The entering variable moves by `change`; the other basic ones have. */
export function exchange(
  vertex: Vertex,
  position: number,
  entering: number,
  change: number,
  leavingSide: number,
): void {
  const { basic, reducedCost, pivotRow, factors } = vertex;
  const leaving = basic[position];
  const byRow = vertex.nonbasicRows();
  byRow.toggle(entering);
  byRow.toggle(leaving);
  const step = reducedCost[entering] / pivotRow.value[entering];
  if (step !== 0) pivotRow.subtractFrom(reducedCost, step);
  reducedCost[entering] = 0;
  reducedCost[leaving] = -step;
  factors.replaceColumn(position, vertex.pivotColumn.value[position]);
  vertex.rest(leaving, leavingSide);
  vertex.status[entering] = BASIC;
  vertex.direction[entering] = 0;
  basic[position] = entering;
  vertex.basicValue[position] = vertex.value[entering] + change;
  vertex.basicLower[position] = vertex.lower[entering];
  vertex.basicUpper[position] = vertex.upper[entering];
  vertex.factorsStale = factors.wear >= 1;
  vertex.iterations++;
  vertex.drift++;
}
