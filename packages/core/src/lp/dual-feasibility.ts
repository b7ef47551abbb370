// Ways to give the dual simplex the reduced costs that it needs, and the bound that they prove.

import { BASIC } from "../model/basis.js";
import { computePrices } from "./basic-solution.js";
import { attraction } from "./feasibility.js";
import type { Form } from "./form.js";
import { jitter, shiftCost } from "./perturbation.js";
import { EITHER_WAY, type Vertex } from "./vertex.js";

/** The box of a free variable in the first phase. It is wide so that free variables enter the basis early. */
const FREE_BOX = 1000;

/** Whether, in the basis of all logicals, some variable's cost favours a side on which it has no bound. */
export function needsFirstPhase({ cost, lower, upper }: Form): boolean {
  return cost.some((price, column) => price !== 0 && !Number.isFinite(price > 0 ? lower[column] : upper[column]));
}

/** Flips each variable with two bounds to the one that its reduced cost favours. Returns the others' worst error. */
export function flipBoxed(vertex: Vertex): number {
  const { direction, reducedCost, lower, upper, dualTolerance } = vertex;
  let worst = 0;
  for (let column = 0; column < direction.length; column++) {
    const error = attraction(direction[column], reducedCost[column]);
    if (error <= dualTolerance) continue;
    if (upper[column] - lower[column] < Infinity) {
      vertex.restByPrice(column);
      vertex.valuesStale = true;
    } else worst = Math.max(worst, error);
  }
  return worst;
}

/** Shifts every cost whose reduced cost has the wrong sign. */
export function shiftInfeasibleCosts(vertex: Vertex): void {
  const { direction, reducedCost, dualTolerance } = vertex;
  for (let column = 0; column < direction.length; column++) {
    if (attraction(direction[column], reducedCost[column]) <= dualTolerance) continue;
    shiftCost(
      vertex,
      column,
      direction[column] === EITHER_WAY ? 0 : direction[column] * dualTolerance * jitter(column),
    );
  }
}

/**
 * Sets the bounds of the first phase: 0 for a finite bound and ±1 for an infinite one. Every basis is then dual
 * feasible after flips, and the optimal one has the least sum of dual infeasibilities under the true bounds.
 */
export function boxForFirstPhase(vertex: Vertex): void {
  const { lower, upper, status } = vertex;
  for (let column = 0; column < status.length; column++) {
    const size = lower[column] === -Infinity && upper[column] === Infinity ? FREE_BOX : 1;
    lower[column] = lower[column] === -Infinity ? -size : 0;
    upper[column] = upper[column] === Infinity ? size : 0;
    if (status[column] !== BASIC) vertex.restByPrice(column);
  }
  vertex.boundsAltered = vertex.valuesStale = true;
}

/** The bound on the optimum that this basis proves under the true costs. `reducedCost` is workspace. */
export function provenBound(vertex: Vertex, reducedCost: Float64Array): number {
  const { lower, upper, value, dualTolerance } = vertex;
  computePrices(vertex, vertex.form.cost, reducedCost);
  let bound = 0;
  for (let column = 0; column < value.length; column++) {
    const price = reducedCost[column];
    if (price === 0) continue;
    const best = price > 0 ? lower[column] : upper[column];
    bound += price * (Number.isFinite(best) || Math.abs(price) > dualTolerance ? best : value[column]);
  }
  return bound;
}
