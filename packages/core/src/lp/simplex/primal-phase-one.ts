// The primal simplex's first phase, as a change of data. A basic variable below its lower bound gets the cost −1 and
// may rise as far as that bound; one above its upper bound, the reverse. Minimising then lowers the sum of the
// violations, and a variable gets its own bounds back when it has reached them.

import { AT_LOWER, AT_UPPER } from "../../model/basis.js";
import { excessAt } from "./feasibility.js";
import type { SimplexState } from "./state.js";

/** Sets the first phase's costs and bounds, and returns the number of violations. The bounds must be the true ones. */
export function priceViolations(state: SimplexState): number {
  const { basic, cost, lower, upper, primalTolerance } = state;
  let violations = 0;
  cost.fill(0);
  basic.forEach((variable, position) => {
    const excess = excessAt(state, position);
    if (Math.abs(excess) <= primalTolerance) return;
    cost[variable] = Math.sign(excess);
    [lower[variable], upper[variable]] = excess < 0 ? [-Infinity, lower[variable]] : [upper[variable], Infinity];
    violations++;
  });
  state.markCostsAltered();
  state.markBoundsAltered();
  state.invalidateSolution();
  return violations;
}

/** A violation has left the basis at the bound that it was outside of. */
export function endViolation(state: SimplexState, variable: number): void {
  const { cost, lower, upper, form } = state;
  const side = cost[variable] < 0 ? AT_LOWER : AT_UPPER;
  const value = state.value[variable];
  const isFixed = form.lower[variable] === form.upper[variable];
  // The bound stays where the variable stands, which a shift or a perturbation may have moved.
  lower[variable] = isFixed || side === AT_LOWER ? value : Math.min(form.lower[variable], value);
  upper[variable] = isFixed || side === AT_UPPER ? value : Math.max(form.upper[variable], value);
  state.reducedCost[variable] -= cost[variable];
  cost[variable] = 0;
  state.rest(variable, side);
}

/** Moves out the bounds that rounding has let basic variables pass. */
export function shiftViolatedBounds(state: SimplexState): void {
  const { basic, basicValue, basicLower, basicUpper, primalTolerance } = state;
  for (let position = 0; position < basic.length; position++) {
    const value = basicValue[position];
    if (value < basicLower[position] - primalTolerance) state.lower[basic[position]] = basicLower[position] = value;
    else if (value > basicUpper[position] + primalTolerance)
      state.upper[basic[position]] = basicUpper[position] = value;
    else continue;
    state.markBoundsAltered();
  }
}
