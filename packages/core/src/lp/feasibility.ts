// How far a vertex is from being primal and dual feasible, and whether a pivot can be trusted.

import { dotColumn } from "../sparse/kernels.js";
import type { SparseVector } from "../sparse/vector.js";
import { FACTOR_THRESHOLD_CAREFUL, SIMPLEX_PIVOT, SIMPLEX_PIVOT_MISMATCH, SIMPLEX_SMALL_PIVOT } from "../tolerances.js";
import { EITHER_WAY, type Vertex } from "./vertex.js";

/** How much the objective falls for each unit that a variable moves the way it can. Positive is dual infeasible. */
export function attraction(direction: number, reducedCost: number): number {
  return direction === EITHER_WAY ? Math.abs(reducedCost) : -direction * reducedCost;
}

export function isPrimalFeasible({ basicValue, basicLower, basicUpper, primalTolerance }: Vertex): boolean {
  for (let position = 0; position < basicValue.length; position++) {
    const value = basicValue[position];
    if (value < basicLower[position] - primalTolerance || value > basicUpper[position] + primalTolerance) return false;
  }
  return true;
}

export function isDualFeasible({ direction, reducedCost, dualTolerance }: Vertex): boolean {
  for (let column = 0; column < direction.length; column++) {
    if (attraction(direction[column], reducedCost[column]) > dualTolerance) return false;
  }
  return true;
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

/** Whether the rows, combined by these multipliers, stay below zero everywhere within the bounds. */
export function provesInfeasible({ form, lower, upper, primalTolerance }: Vertex, multipliers: SparseVector): boolean {
  let most = 0;
  for (let column = 0; column < lower.length; column++) {
    const weight = dotColumn(form.matrix, column, multipliers.value);
    const bound = weight > 0 ? upper[column] : lower[column];
    if (Number.isFinite(bound) || Math.abs(weight) > SIMPLEX_PIVOT) most += weight * bound;
  }
  return most < -primalTolerance;
}
