// What a basis determines, computed afresh from its factors: x_B = −B⁻¹·N·x_N, and d = c − Aᵀ·B⁻ᵀ·c_B.

import { BASIC } from "../model/basis.js";
import { dotColumn, subtractList } from "../sparse/kernels.js";
import type { Vertex } from "./vertex.js";

/** Computes whatever is stale. */
export function refresh(vertex: Vertex): void {
  refreshPrices(vertex);
  if (vertex.valuesStale) computeValues(vertex);
  vertex.valuesStale = false;
}

/** The same but for the values, for a caller that is about to move some. */
export function refreshPrices(vertex: Vertex): void {
  if (vertex.factorsStale) {
    if (vertex.factors.factorize(vertex.basic) > 0) adoptRepair(vertex);
    vertex.factorsStale = false;
    vertex.valuesStale = vertex.pricesStale = true;
  }
  if (!vertex.pricesStale) return;
  computePrices(vertex, vertex.cost, vertex.reducedCost);
  vertex.pricesStale = false;
  if (vertex.valuesStale) vertex.drift = 0;
}

/** The factorization has put logicals in the place of dependent columns. */
function adoptRepair(vertex: Vertex): void {
  const { basic, status, columns } = vertex;
  const kept = new Uint8Array(columns);
  basic.forEach((variable, position) => {
    kept[variable] = 1;
    if (status[variable] !== BASIC) vertex.admit(variable, position);
  });
  for (let column = 0; column < columns; column++)
    if (status[column] === BASIC && kept[column] === 0) vertex.restNearZero(column);
  vertex.repairs++;
}

/** Writes the values of the basic variables, and their bounds, by position. */
function computeValues(vertex: Vertex): void {
  const { dense, basic, status, value, lower, upper, basicLower, basicUpper } = vertex;
  const { start, index, value: coefficient } = vertex.form.matrix;
  const sum = dense.value.fill(0);
  for (let column = 0; column < status.length; column++) {
    const amount = value[column];
    if (amount === 0 || status[column] === BASIC) continue;
    subtractList(sum, amount, index, coefficient, start[column], start[column + 1]);
  }
  dense.relist();
  vertex.factors.solve(dense, dense);
  vertex.basicValue.set(sum);
  for (let position = 0; position < basic.length; position++) {
    basicLower[position] = lower[basic[position]];
    basicUpper[position] = upper[basic[position]];
  }
}

/** Writes the reduced costs that the given costs have in this basis. */
export function computePrices(vertex: Vertex, cost: Float64Array, reducedCost: Float64Array): void {
  const { dense, basic, status } = vertex;
  const { matrix } = vertex.form;
  for (let position = 0; position < basic.length; position++) dense.value[position] = cost[basic[position]];
  dense.relist();
  vertex.factors.solveTransposed(dense);
  for (let column = 0; column < status.length; column++)
    reducedCost[column] = status[column] === BASIC ? 0 : cost[column] - dotColumn(matrix, column, dense.value);
}

/** The present point's worth under the given costs. */
export function objectiveAt(vertex: Vertex, cost: Float64Array): number {
  const { value } = vertex;
  vertex.publishValues();
  let sum = 0;
  for (let column = 0; column < value.length; column++) sum += cost[column] * value[column];
  return sum;
}
