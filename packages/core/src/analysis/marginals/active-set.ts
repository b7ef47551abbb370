import type { SparseMatrix } from "../../linalg/matrix.js";
import { type Problem, senseSign } from "../../model/problem.js";
import type { SolvedPlan } from "../../model/solution.js";
import { rowProduct } from "../../proof/products.js";
import { MARGINAL_CONTACT } from "../../tolerances.js";

export const BETWEEN = 0;
export const ON_LOWER = 1;
export const ON_UPPER = 2;
const ON_BOTH = 3;

export type Optimum = Pick<SolvedPlan, "values" | "duals" | "reducedCosts" | "basis">;

/**
 * Where an optimum touches its limits. Variables and rows are treated alike, as "items": first the variables, then
 * each row as a slack whose column is minus a unit vector. When the duals move by Δy, a price moves by −column·Δy.
 */
export interface ActiveSet {
  readonly matrix: SparseMatrix;
  /** Bit flags. A integer variable counts as fixed, and so touches both. */
  readonly touches: Uint8Array;
  /** Reduced costs and duals of the minimising form, cleared of any noise of the wrong sign. */
  readonly prices: Float64Array;
}

export function activeSetOf(problem: Problem, { values, duals, reducedCosts }: Optimum): ActiveSet {
  const { lower, upper, rowLower, rowUpper, integer } = problem;
  const variables = lower.length;
  const touches = new Uint8Array(variables + rowLower.length);
  const prices = new Float64Array(touches.length);
  const sign = senseSign(problem);
  const note = (item: number, touch: number, price: number) => {
    touches[item] = touch;
    prices[item] = touch & (price > 0 ? ON_LOWER : ON_UPPER) ? price : 0;
  };

  for (let variable = 0; variable < variables; variable++) {
    const reach = MARGINAL_CONTACT * (1 + Math.abs(values[variable]));
    const touch = integer?.[variable] ? ON_BOTH : touchOf(values[variable], lower[variable], upper[variable], reach);
    note(variable, touch, sign * reducedCosts[variable]);
  }
  const { sum, size, largest } = rowProduct(problem, values);
  for (let row = 0; row < rowLower.length; row++) {
    const reach = MARGINAL_CONTACT * (Math.min(1, largest[row]) + size[row]);
    note(variables + row, touchOf(sum[row], rowLower[row], rowUpper[row], reach), sign * duals[row]);
  }
  return { matrix: problem.matrix, touches, prices };
}

function touchOf(value: number, lower: number, upper: number, reach: number): number {
  if (lower === upper) return ON_BOTH;
  return (value - lower <= reach ? ON_LOWER : BETWEEN) | (upper - value <= reach ? ON_UPPER : BETWEEN);
}
