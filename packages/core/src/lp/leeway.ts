// Sensitivity analysis. A basis stays optimal while its reduced costs keep their signs and its values their bounds.
// A basic variable's cost moves the reduced costs along that variable's row of the tableau, and a binding limit moves
// the basic values along its column, so each range is a ratio test in both directions.

import { AT_LOWER, BASIC } from "../model/basis.js";
import { SIMPLEX_PIVOT } from "../tolerances.js";
import { roomAt } from "./feasibility.js";
import { computePivotRow } from "./pivot.js";
import { EITHER_WAY, type Vertex } from "./vertex.js";

/** How far a number can fall (0 or less) and rise (0 or more), in the vertex's units. */
export type Leeway = [fall: number, rise: number];

/** For a variable's cost. `position` is its place in the basis, or -1. */
export function costLeeway(vertex: Vertex, variable: number, position: number): Leeway {
  const { factors, inverseRow, direction, reducedCost } = vertex;
  const leeway: Leeway = [-Infinity, Infinity];
  const keepSign = (column: number, rate: number) => {
    const way = direction[column];
    if (way !== EITHER_WAY) narrow(leeway, way * reducedCost[column], way * rate);
    else if (Math.abs(rate) > SIMPLEX_PIVOT) leeway.fill(0);
  };
  if (position < 0) keepSign(variable, -1);
  else {
    factors.solveRow(position, inverseRow);
    computePivotRow(vertex);
    const { index, value, count } = vertex.pivotRow.listed();
    for (let at = 0; at < count; at++) keepSign(index[at], value[index[at]]);
  }
  return leeway;
}

/** For the bound on which a non-basic variable rests, or for both if they are equal. */
export function limitLeeway(vertex: Vertex, variable: number): Leeway {
  const { factors, pivotColumn, direction, lower, upper } = vertex;
  const leeway: Leeway = [-Infinity, Infinity];
  narrow(leeway, upper[variable] - lower[variable], direction[variable]);
  factors.solveColumn(variable, pivotColumn);
  for (let at = 0; at < pivotColumn.count; at++) {
    const position = pivotColumn.index[at];
    narrow(leeway, roomAt(vertex, position, 1), pivotColumn.value[position]);
    narrow(leeway, roomAt(vertex, position, -1), -pivotColumn.value[position]);
  }
  return leeway;
}

/** Keeps to the changes that, multiplied by `rate`, fit in the `room`. */
function narrow(leeway: Leeway, room: number, rate: number): void {
  const change = Math.max(room, 0) / rate;
  if (rate > SIMPLEX_PIVOT) leeway[1] = Math.min(leeway[1], change);
  if (rate < -SIMPLEX_PIVOT) leeway[0] = Math.max(leeway[0], change);
}

/** Whether a variable's lower bound is the one that it rests on or, if it is basic, the nearer one. */
export function isNearerLower({ status, value, lower, upper }: Vertex, variable: number): boolean {
  if (status[variable] !== BASIC) return status[variable] === AT_LOWER;
  return value[variable] - lower[variable] < upper[variable] - value[variable];
}
