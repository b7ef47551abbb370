// Sensitivity analysis. A basis stays optimal while its reduced costs keep their signs and its values their bounds.
// A basic variable's cost moves the reduced costs along that variable's row of the tableau, and a binding limit moves
// the basic values along its column, so each range is a ratio test in both directions.

import { AT_LOWER, BASIC } from "../model/basis.js";
import { SIMPLEX_PIVOT } from "../tolerances.js";
import { computePivotRow } from "./pivot.js";
import { EITHER_WAY, type Vertex } from "./vertex.js";

/** How far a number can fall (0 or less) and rise (0 or more), in the vertex's units. */
export type Leeway = readonly [fall: number, rise: number];

export function nonbasicCostLeeway({ direction, reducedCost }: Vertex, variable: number): Leeway {
  const way = direction[variable];
  if (way === EITHER_WAY) return [0, 0];
  const change = -reducedCost[variable];
  return [way > 0 ? Math.min(change, 0) : -Infinity, way < 0 ? Math.max(change, 0) : Infinity];
}

export function basicCostLeeway(vertex: Vertex, position: number): Leeway {
  const { factors, inverseRow, direction, reducedCost } = vertex;
  factors.solveRow(position, inverseRow);
  computePivotRow(vertex);
  const pivotRow = vertex.pivotRow.listed();
  let fall = -Infinity;
  let rise = Infinity;
  for (let at = 0; at < pivotRow.count; at++) {
    const column = pivotRow.index[at];
    const rate = pivotRow.value[column];
    if (direction[column] === 0 || Math.abs(rate) <= SIMPLEX_PIVOT) continue;
    if (direction[column] === EITHER_WAY) return [0, 0];
    if (direction[column] * rate > 0) rise = Math.min(rise, reducedCost[column] / rate);
    else fall = Math.max(fall, reducedCost[column] / rate);
  }
  return [Math.min(fall, 0), Math.max(rise, 0)];
}

/** For the bound on which a non-basic variable rests, or for both if they are equal. */
export function bindingLimitLeeway(vertex: Vertex, variable: number): Leeway {
  const { factors, pivotColumn, basicValue, basicLower, basicUpper, direction, lower, upper } = vertex;
  factors.solveColumn(variable, pivotColumn);
  let fall = direction[variable] < 0 ? lower[variable] - upper[variable] : -Infinity;
  let rise = direction[variable] > 0 ? upper[variable] - lower[variable] : Infinity;
  for (let at = 0; at < pivotColumn.count; at++) {
    const position = pivotColumn.index[at];
    const rate = pivotColumn.value[position];
    if (Math.abs(rate) <= SIMPLEX_PIVOT) continue;
    const toLower = (basicValue[position] - basicLower[position]) / rate;
    const toUpper = (basicValue[position] - basicUpper[position]) / rate;
    fall = Math.max(fall, Math.min(toLower, toUpper));
    rise = Math.min(rise, Math.max(toLower, toUpper));
  }
  return [Math.min(fall, 0), Math.max(rise, 0)];
}

/** Whether a variable's lower bound is the one that it rests on or, if it is basic, the nearer one. */
export function isNearerLower({ status, value, lower, upper }: Vertex, variable: number): boolean {
  if (status[variable] !== BASIC) return status[variable] === AT_LOWER;
  return value[variable] - lower[variable] < upper[variable] - value[variable];
}
