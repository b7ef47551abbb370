// An error that is within the tolerance of the scaled problem may be too large in the problem's own units.

import { SIMPLEX_FEASIBILITY, SIMPLEX_TIGHTEST } from "../../tolerances.js";
import { attraction, excessAt } from "./feasibility.js";
import type { SimplexState } from "./state.js";

/** Sets the tolerances below every such error, as far as rounding allows. Returns whether either changed. */
export function tightenTolerances(state: SimplexState, priceError: number): boolean {
  const primal = primalToleranceFor(state);
  const dual = dualToleranceFor(state, priceError);
  const tightened = primal < state.primalTolerance || dual < state.dualTolerance;
  state.primalTolerance = primal;
  state.dualTolerance = dual;
  return tightened;
}

function primalToleranceFor(state: SimplexState): number {
  const { basic, form } = state;
  let tolerance = state.primalTolerance;
  for (let position = 0; position < basic.length; position++) {
    const error = Math.abs(excessAt(state, position));
    if (error > SIMPLEX_TIGHTEST && error * form.unit[basic[position]] > SIMPLEX_FEASIBILITY)
      tolerance = Math.min(tolerance, error / 2);
  }
  return Math.max(tolerance, SIMPLEX_TIGHTEST);
}

/** The scaled tolerance that rejects each reduced cost which is wrong by more than `priceError` once unscaled. */
export function dualToleranceFor(
  { direction, reducedCost, form, dualTolerance }: SimplexState,
  priceError: number,
): number {
  let tolerance = dualTolerance;
  for (let column = 0; column < direction.length; column++) {
    const error = attraction(direction[column], reducedCost[column]);
    if (error > SIMPLEX_TIGHTEST && error * form.costUnit > priceError * form.unit[column])
      tolerance = Math.min(tolerance, error / 2);
  }
  return Math.max(tolerance, SIMPLEX_TIGHTEST);
}
