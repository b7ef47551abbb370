// A better start than the basis of all logicals. An equation's logical has to leave the basis at some time, and a
// variable can take its place without a pivot as long as the basis stays triangular. Taking one of a row's variables
// rules out the others, so the equation with the fewest candidates goes first: Maros and Mitra, "Strategies for
// creating advanced bases for large-scale linear programming problems" (1998).

import { AT_LOWER } from "../../model/basis.js";
import { LinkedLists, NONE } from "../../queues/linked-lists.js";
import { CRASH_PIVOT, CRASH_WEIGHT } from "../../tolerances.js";
import type { SimplexState } from "./state.js";

/** A variable with two bounds is likelier to end at one, so it counts as a column that is this much longer. */
const BOXED_HANDICAP = 4;

/** Starts from the basis of all logicals. With `keepPrices` it takes only variables that cost nothing, so no price changes. */
export function crash(state: SimplexState, keepPrices: boolean): void {
  const { rows, columns, lower, upper, cost, edgeWeight } = state;
  const { variables, matrix } = state.form;
  const { start, split, index, value } = state.nonbasicRows();
  /** By variable: the least sound pivot of a candidate, or 0 for any other; and the edge weight of one that was taken. */
  const leastPivot = new Float64Array(columns);
  const weight = new Float64Array(columns);
  /** The equations that wait their turn, listed by their numbers of candidates. Any other row counts none. */
  const waiting = new LinkedLists(variables + 1, rows);
  const choices = waiting.of;
  let fewest = 1;

  findCandidates();
  while (fewest <= variables) {
    if (waiting.first[fewest] === NONE) fewest++;
    else serve(waiting.first[fewest]);
  }
  for (let row = 0; row < rows; row++) if (state.basic[row] >= variables) edgeWeight[row] = rowWeight(row);

  function findCandidates(): void {
    for (let column = 0; column < variables; column++) {
      if (lower[column] === upper[column] || (keepPrices && cost[column] !== 0)) continue;
      for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
        leastPivot[column] = Math.max(leastPivot[column], CRASH_PIVOT * Math.abs(matrix.value[entry]));
        choices[matrix.index[entry]]++;
      }
    }
    for (let row = rows - 1; row >= 0; row--)
      waiting.link(row, lower[variables + row] === upper[variables + row] ? choices[row] : 0);
  }

  function serve(row: number): void {
    waiting.move(row, 0);
    const pivot = choosePivot(row);
    const pivotWeight = pivot < 0 ? Infinity : rowWeight(row) / value[pivot] ** 2;
    if (pivotWeight > CRASH_WEIGHT) return;
    state.rest(variables + row, AT_LOWER);
    state.admit(index[pivot], row);
    edgeWeight[row] = weight[index[pivot]] = pivotWeight;
    for (let place = start[row]; place < split[row]; place++) if (leastPivot[index[place]] > 0) ruleOut(index[place]);
  }

  /** The place in the row of a free candidate, or else of the shortest, among those with a sound pivot; or -1. */
  function choosePivot(row: number): number {
    let best = -1;
    let shortest = Infinity;
    for (let place = start[row]; place < split[row]; place++) {
      const column = index[place];
      if (leastPivot[column] === 0 || Math.abs(value[place]) < leastPivot[column]) continue;
      const bounds = +(lower[column] > -Infinity) + +(upper[column] < Infinity);
      const length = bounds === 0 ? 0 : matrix.start[column + 1] - matrix.start[column] + (bounds - 1) * BOXED_HANDICAP;
      if (length >= shortest) continue;
      best = place;
      shortest = length;
    }
    return best;
  }

  function ruleOut(column: number): void {
    leastPivot[column] = 0;
    for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
      const row = matrix.index[entry];
      if (choices[row] === 0) continue;
      waiting.move(row, choices[row] - 1);
      fewest = Math.min(fewest, choices[row] || fewest);
    }
  }

  /** The edge weight of a row's logical, if the rows of B⁻¹ of the variables taken so far were orthogonal. */
  function rowWeight(row: number): number {
    let sum = 1;
    for (let place = start[row]; place < split[row]; place++) sum += value[place] * value[place] * weight[index[place]];
    return sum;
  }
}
