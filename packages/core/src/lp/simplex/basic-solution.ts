// What a basis determines, computed afresh from its factors: x_B = −B⁻¹·N·x_N, and d = c − Aᵀ·B⁻ᵀ·c_B.

import { dotColumn, subtractList } from "../../linalg/kernels.js";
import { BASIC } from "../../model/basis.js";
import type { SimplexState } from "./state.js";

/** Writes the values of the basic variables, and their bounds, by position. */
export function computeValues(state: SimplexState): void {
  const { dense, basic, status, value, lower, upper, basicLower, basicUpper } = state;
  const { start, index, value: coefficient } = state.form.matrix;
  const sum = dense.value.fill(0);
  for (let column = 0; column < status.length; column++) {
    const amount = value[column];
    if (amount === 0 || status[column] === BASIC) continue;
    subtractList(sum, amount, index, coefficient, start[column], start[column + 1]);
  }
  dense.relist();
  state.factors.ftran(dense, dense);
  state.basicValue.set(sum);
  for (let position = 0; position < basic.length; position++) {
    basicLower[position] = lower[basic[position]];
    basicUpper[position] = upper[basic[position]];
  }
}

/** Writes the reduced costs that the given costs have in this basis. */
export function computeReducedCosts(state: SimplexState, cost: Float64Array, reducedCost: Float64Array): void {
  const { dense, basic, status } = state;
  const { matrix } = state.form;
  for (let position = 0; position < basic.length; position++) dense.value[position] = cost[basic[position]];
  dense.relist();
  state.factors.btran(dense);
  for (let column = 0; column < status.length; column++)
    reducedCost[column] = status[column] === BASIC ? 0 : cost[column] - dotColumn(matrix, column, dense.value);
}

/** The present point's worth under the given costs. */
export function objectiveAt(state: SimplexState, cost: Float64Array): number {
  const { value } = state;
  state.publishValues();
  let sum = 0;
  for (let column = 0; column < value.length; column++) sum += cost[column] * value[column];
  return sum;
}
