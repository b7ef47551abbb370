// The first-order conditions of a smooth objective over linear constraints are the optimality conditions of the
// linear problem whose costs are the gradient: no price may favour a move for which there is room.
import { type Problem, senseSign } from "../model/problem.js";
import { PROOF_CANCELLATION } from "../tolerances.js";
import { columnProduct, rowProduct } from "./products.js";

/** `worst` is the largest price that favours a move with room for it. The costs must be the gradient at `values`. */
export function firstOrderOf(tangent: Problem, values: Float64Array, duals: Float64Array) {
  const { costs, lower, upper, rowLower, rowUpper } = tangent;
  const sign = senseSign(tangent);
  const { sum: activities, size } = rowProduct(tangent, values);
  const reducedCosts = columnProduct(tangent, duals).sum.map((sum, variable) => costs[variable] - sum);
  let worst = 0;
  const weigh = (price: number, value: number, least: number, most: number, terms: number) => {
    const room = sign * price > 0 ? value - least : most - value;
    if (!(room <= PROOF_CANCELLATION * (1 + terms))) worst = Math.max(worst, Math.abs(price));
  };
  for (const [at, value] of values.entries()) weigh(reducedCosts[at], value, lower[at], upper[at], Math.abs(value));
  for (const [at, value] of activities.entries()) weigh(duals[at], value, rowLower[at], rowUpper[at], size[at]);
  return { worst, activities, reducedCosts };
}
