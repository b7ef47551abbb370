// Ways to give the dual simplex the reduced costs that it needs, and the bound that they prove.

import { BASIC } from "../../model/basis.js";
import { computeReducedCosts } from "./basic-solution.js";
import { attraction } from "./feasibility.js";
import type { ComputationalForm } from "./form.js";
import { jitter, shiftCost } from "./perturbation.js";
import { EITHER_WAY, type SimplexState } from "./state.js";

/** The box of a free variable in the first phase. It is wide so that free variables enter the basis early. */
const FREE_BOX = 1000;

/** Whether, in the basis of all logicals, some variable's cost favours a side on which it has no bound. */
export function needsPhaseOne({ cost, lower, upper }: ComputationalForm): boolean {
  return cost.some((price, column) => price !== 0 && !Number.isFinite(price > 0 ? lower[column] : upper[column]));
}

/** Flips each variable with two bounds to the one that its reduced cost favours. Returns the others' worst error. */
export function flipBoxed(state: SimplexState): number {
  const { direction, reducedCost, lower, upper, dualTolerance } = state;
  let worst = 0;
  for (let column = 0; column < direction.length; column++) {
    const error = attraction(direction[column], reducedCost[column]);
    if (error <= dualTolerance) continue;
    if (upper[column] - lower[column] < Infinity) {
      state.restByReducedCost(column);
      state.invalidateValues();
    } else worst = Math.max(worst, error);
  }
  return worst;
}

/** Shifts every cost whose reduced cost has the wrong sign. */
export function shiftInfeasibleCosts(state: SimplexState): void {
  const { direction, reducedCost, dualTolerance } = state;
  for (let column = 0; column < direction.length; column++) {
    if (attraction(direction[column], reducedCost[column]) <= dualTolerance) continue;
    shiftCost(state, column, direction[column] === EITHER_WAY ? 0 : direction[column] * dualTolerance * jitter(column));
  }
}

/**
 * Sets the bounds of the first phase: 0 for a finite bound and ±1 for an infinite one. Every basis is then dual
 * feasible after flips, and the optimal one has the least sum of dual infeasibilities under the true bounds.
 */
export function boxForPhaseOne(state: SimplexState): void {
  const { lower, upper, status } = state;
  for (let column = 0; column < status.length; column++) {
    const size = lower[column] === -Infinity && upper[column] === Infinity ? FREE_BOX : 1;
    lower[column] = lower[column] === -Infinity ? -size : 0;
    upper[column] = upper[column] === Infinity ? size : 0;
    if (status[column] !== BASIC) state.restByReducedCost(column);
  }
  state.markBoundsAltered();
  state.invalidateValues();
}

/** The bound on the optimum that this basis proves under the true costs. `reducedCost` is workspace. */
export function provenBound(state: SimplexState, reducedCost: Float64Array): number {
  const { lower, upper, value, dualTolerance } = state;
  computeReducedCosts(state, state.form.cost, reducedCost);
  let bound = 0;
  for (let column = 0; column < value.length; column++) {
    const price = reducedCost[column];
    if (price === 0) continue;
    const best = price > 0 ? lower[column] : upper[column];
    bound += price * (Number.isFinite(best) || Math.abs(price) > dualTolerance ? best : value[column]);
  }
  return bound;
}
