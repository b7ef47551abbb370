// How far a vertex is from being primal and dual feasible.

import { dotColumn } from "../../linalg/kernels.js";
import { SIMPLEX_PIVOT } from "../../tolerances.js";
import { EITHER_WAY, type SimplexState } from "./state.js";

/** How much the objective falls for each unit that a variable moves the way it can. Positive is dual infeasible. */
export function attraction(direction: number, reducedCost: number): number {
  return direction === EITHER_WAY ? Math.abs(reducedCost) : -direction * reducedCost;
}

/** How far a basic variable is above its upper bound, or (negative) below its lower; 0 between them. */
export function excessAt({ basicValue, basicLower, basicUpper }: SimplexState, position: number): number {
  const value = basicValue[position];
  if (value < basicLower[position]) return value - basicLower[position];
  return value > basicUpper[position] ? value - basicUpper[position] : 0;
}

/** How far a basic variable can move before it meets a bound: down if `fall` is positive, and otherwise up. */
export function roomAt({ basicValue, basicLower, basicUpper }: SimplexState, position: number, fall: number): number {
  return fall > 0 ? basicValue[position] - basicLower[position] : basicUpper[position] - basicValue[position];
}

export function isPrimalFeasible(state: SimplexState): boolean {
  for (let position = 0; position < state.rows; position++)
    if (Math.abs(excessAt(state, position)) > state.primalTolerance) return false;
  return true;
}

export function isDualFeasible({ direction, reducedCost, dualTolerance }: SimplexState): boolean {
  for (let column = 0; column < direction.length; column++) {
    if (attraction(direction[column], reducedCost[column]) > dualTolerance) return false;
  }
  return true;
}

/** The basic variables outside their bounds, and the others whose reduced costs have the wrong sign. */
export function countInfeasibilities(state: SimplexState): number {
  const { direction, reducedCost, primalTolerance, dualTolerance } = state;
  let count = 0;
  for (let position = 0; position < state.rows; position++)
    count += +(Math.abs(excessAt(state, position)) > primalTolerance);
  for (let column = 0; column < direction.length; column++)
    count += +(attraction(direction[column], reducedCost[column]) > dualTolerance);
  return count;
}

/** Whether the rows, combined by the multipliers in `farkas`, stay below zero everywhere within the bounds. */
export function provesInfeasible({ form, lower, upper, primalTolerance, farkas }: SimplexState): boolean {
  let most = 0;
  for (let column = 0; column < lower.length; column++) {
    const weight = dotColumn(form.matrix, column, farkas.value);
    const bound = weight > 0 ? upper[column] : lower[column];
    if (Number.isFinite(bound) || Math.abs(weight) > SIMPLEX_PIVOT) most += weight * bound;
  }
  return most < -primalTolerance;
}
