// At a degenerate vertex the simplex can take many steps of length zero, or cycle. Small uneven changes of the costs
// (for the dual) or of the bounds (for the primal) break the ties. They are undone at the end, and a few steps of the
// other method then restore the optimum.

import { BASIC } from "../../model/basis.js";
import { SIMPLEX_PERTURBATION } from "../../tolerances.js";
import { EITHER_WAY, type SimplexState } from "./state.js";

/** Ties are broken after so many steps of length zero in a row. */
export const PATIENCE = 30;

/** A problem in which at most this share of the variables have a cost asks for little more than a feasible point. */
const COSTLESS = 1e-3;

/**
 * Whether perturbed costs would make up most of the objective. Any feasible vertex may do for such a problem, but the
 * perturbed one has a single optimum, which can take several times as many steps to reach.
 */
export function isNearlyCostless({ form }: SimplexState): boolean {
  let priced = 0;
  for (let column = 0; column < form.variables; column++) priced += +(form.cost[column] !== 0);
  return priced <= COSTLESS * form.variables;
}

/** A number from 1 to 2 that looks random, and is the same in every run. */
export function jitter(seed: number): number {
  let hash = Math.imul(seed + 1, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return 1 + ((hash ^ (hash >>> 13)) >>> 0) / 2 ** 32;
}

/** Moves each cost the way that makes its variable's bound more attractive. */
export function perturbCosts(state: SimplexState): void {
  const { cost, lower, upper, status, direction } = state;
  const size = Math.min(SIMPLEX_PERTURBATION, 100 * state.dualTolerance);
  for (let column = 0; column < state.columns; column++) {
    if (lower[column] === upper[column] || direction[column] === EITHER_WAY) continue;
    const way =
      status[column] === BASIC ? +(lower[column] > -Infinity) - +(upper[column] < Infinity) : direction[column];
    cost[column] += way * size * (1 + Math.abs(cost[column])) * jitter(column + state.iterations);
  }
  state.markCostsAltered();
  state.invalidateDuals();
  state.stalled = 0;
}

/** Widens the bounds of the basic variables, which moves no value. */
export function perturbBounds(state: SimplexState): void {
  const { basic, basicLower, basicUpper, lower, upper } = state;
  const size = Math.min(SIMPLEX_PERTURBATION, 100 * state.primalTolerance);
  for (let position = 0; position < basic.length; position++) {
    const variable = basic[position];
    if (lower[variable] === upper[variable]) continue;
    const amount = size * jitter(variable + state.iterations);
    basicLower[position] = lower[variable] -= amount * (1 + Math.abs(lower[variable]));
    basicUpper[position] = upper[variable] += amount * (1 + Math.abs(upper[variable]));
  }
  state.markBoundsAltered();
  state.stalled = 0;
}

/** Changes a non-basic variable's cost so that its reduced cost becomes the one given. */
export function shiftCost(state: SimplexState, variable: number, reducedCost: number): void {
  state.cost[variable] += reducedCost - state.reducedCost[variable];
  state.reducedCost[variable] = reducedCost;
  state.markCostsAltered();
}
