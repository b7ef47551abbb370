// At a degenerate vertex the simplex can take many steps of length zero, or cycle. Small uneven changes of the costs
// (for the dual) or of the bounds (for the primal) break the ties. They are undone at the end, and a few steps of the
// other method then restore the optimum.

import { BASIC } from "../model/basis.js";
import { SIMPLEX_PERTURBATION } from "../tolerances.js";
import { EITHER_WAY, type Vertex } from "./vertex.js";

/** Ties are broken after so many steps of length zero in a row. */
export const PATIENCE = 30;

/** A number from 1 to 2 that looks random, and is the same in every run. */
export function jitter(seed: number): number {
  let hash = Math.imul(seed + 1, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return 1 + ((hash ^ (hash >>> 13)) >>> 0) / 2 ** 32;
}

/** Moves each cost the way that makes its variable's bound more attractive. */
export function perturbCosts(vertex: Vertex): void {
  const { cost, lower, upper, status, direction } = vertex;
  const size = Math.min(SIMPLEX_PERTURBATION, 100 * vertex.dualTolerance);
  for (let column = 0; column < vertex.columns; column++) {
    if (lower[column] === upper[column] || direction[column] === EITHER_WAY) continue;
    const way =
      status[column] === BASIC ? +(lower[column] > -Infinity) - +(upper[column] < Infinity) : direction[column];
    cost[column] += way * size * (1 + Math.abs(cost[column])) * jitter(column + vertex.iterations);
  }
  vertex.costsAltered = vertex.pricesStale = true;
  vertex.stalled = 0;
}

/** Widens the bounds of the basic variables, which moves no value. */
export function perturbBounds(vertex: Vertex): void {
  const { basic, basicLower, basicUpper, lower, upper } = vertex;
  const size = Math.min(SIMPLEX_PERTURBATION, 100 * vertex.primalTolerance);
  for (let position = 0; position < basic.length; position++) {
    const variable = basic[position];
    if (lower[variable] === upper[variable]) continue;
    const amount = size * jitter(variable + vertex.iterations);
    basicLower[position] = lower[variable] -= amount * (1 + Math.abs(lower[variable]));
    basicUpper[position] = upper[variable] += amount * (1 + Math.abs(upper[variable]));
  }
  vertex.boundsAltered = true;
  vertex.stalled = 0;
}

/** Changes a non-basic variable's cost so that its reduced cost becomes the one given. */
export function shiftCost(vertex: Vertex, variable: number, reducedCost: number): void {
  vertex.cost[variable] += reducedCost - vertex.reducedCost[variable];
  vertex.reducedCost[variable] = reducedCost;
  vertex.costsAltered = true;
}

export function restoreBounds(vertex: Vertex): void {
  if (vertex.boundsAltered) vertex.setBounds(vertex.form.lower, vertex.form.upper);
}

/** Puts the true costs and bounds back. */
export function restoreData(vertex: Vertex): void {
  restoreBounds(vertex);
  if (!vertex.costsAltered) return;
  vertex.cost.set(vertex.form.cost);
  vertex.costsAltered = false;
  vertex.pricesStale = true;
}
