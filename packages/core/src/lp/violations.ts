// The primal simplex's first phase, as a change of data. A basic variable below its lower bound gets the cost −1 and
// may rise as far as that bound; one above its upper bound, the reverse. Minimising then lowers the sum of the
// violations, and a variable gets its own bounds back when it has reached them.

import { AT_LOWER, AT_UPPER } from "../model/basis.js";
import type { Vertex } from "./vertex.js";

/** Sets the first phase's costs and bounds, and returns the number of violations. The bounds must be the true ones. */
export function priceViolations(vertex: Vertex): number {
  const { basic, basicValue, cost, lower, upper, primalTolerance } = vertex;
  let violations = 0;
  cost.fill(0);
  for (let position = 0; position < basic.length; position++) {
    const variable = basic[position];
    if (basicValue[position] < lower[variable] - primalTolerance) {
      cost[variable] = -1;
      upper[variable] = lower[variable];
      lower[variable] = -Infinity;
    } else if (basicValue[position] > upper[variable] + primalTolerance) {
      cost[variable] = 1;
      lower[variable] = upper[variable];
      upper[variable] = Infinity;
    } else continue;
    violations++;
  }
  vertex.costsAltered = vertex.boundsAltered = true;
  vertex.valuesStale = vertex.pricesStale = true;
  return violations;
}

/** A violation has left the basis at the bound that it was outside of. */
export function endViolation(vertex: Vertex, variable: number): void {
  const { cost, lower, upper, form } = vertex;
  const side = cost[variable] < 0 ? AT_LOWER : AT_UPPER;
  // The bound stays where the variable stands, which a shift or a perturbation may have moved.
  lower[variable] = side === AT_LOWER ? vertex.value[variable] : Math.min(form.lower[variable], vertex.value[variable]);
  upper[variable] = side === AT_UPPER ? vertex.value[variable] : Math.max(form.upper[variable], vertex.value[variable]);
  if (form.lower[variable] === form.upper[variable]) lower[variable] = upper[variable] = vertex.value[variable];
  vertex.reducedCost[variable] -= cost[variable];
  cost[variable] = 0;
  vertex.rest(variable, side);
}

/** The sum of the distances by which basic variables lie outside their true bounds, of those beyond the tolerance. */
export function totalViolation({ basic, basicValue, form, primalTolerance }: Vertex): number {
  let sum = 0;
  for (let position = 0; position < basic.length; position++) {
    const value = basicValue[position];
    const violation = Math.max(form.lower[basic[position]] - value, value - form.upper[basic[position]]);
    if (violation > primalTolerance) sum += violation;
  }
  return sum;
}

/** Moves out the bounds that rounding has let basic variables pass. */
export function shiftViolatedBounds(vertex: Vertex): void {
  const { basic, basicValue, basicLower, basicUpper, primalTolerance } = vertex;
  for (let position = 0; position < basic.length; position++) {
    const value = basicValue[position];
    if (value < basicLower[position] - primalTolerance) vertex.lower[basic[position]] = basicLower[position] = value;
    else if (value > basicUpper[position] + primalTolerance)
      vertex.upper[basic[position]] = basicUpper[position] = value;
    else continue;
    vertex.boundsAltered = true;
  }
}
