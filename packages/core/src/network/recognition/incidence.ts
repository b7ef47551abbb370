// A matrix is an incidence matrix in disguise when no column has more than two entries, and the rows have scales r
// under which the two are opposite: r(i)·a = −r(k)·b. Each column then fixes the ratio of two scales, and the matrix
// is a network if the ratios agree round every cycle. A column with one entry leads to an extra node, the ground.
//
// Fixed variables and rows without limits do not count. Nor does a row that only bounds one variable.

import { NONE } from "../../model/network.js";
import { type Problem, variableName } from "../../model/problem.js";
import { NETWORK_ENTRY_MATCH, NETWORK_WIDEST_SCALE } from "../../tolerances.js";

export interface Incidence {
  /** For each column, the places in the matrix of its two entries that count, or NONE. */
  readonly first: Int32Array;
  readonly second: Int32Array;
  /** One a row; 0 for a row that is no node. */
  readonly scales: Float64Array;
  /** The entries that are alone in a row which serves as a bound, each with its column. */
  readonly bounding: readonly (readonly [entry: number, column: number])[];
}

/** The network in a problem, or else why there is none. */
export function findIncidence(problem: Problem): Incidence | string {
  const { lower, upper, rowLower, rowUpper } = problem;
  const { rows, columns, start, index, value } = problem.matrix;
  const scales = new Float64Array(rows);
  for (let row = 0; row < rows; row++) scales[row] = rowLower[row] > -Infinity || rowUpper[row] < Infinity ? 1 : 0;
  const first = new Int32Array(columns).fill(NONE);
  const second = new Int32Array(columns).fill(NONE);
  const bounding: [number, number][] = [];
  let lengths: Int32Array | undefined;
  let opposite = true;
  for (let column = 0; column < columns; column++) {
    if (lower[column] === upper[column]) continue;
    const crowded = start[column + 1] - start[column] > 2;
    if (crowded) lengths ??= rowLengths(problem);
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      if (value[entry] === 0 || scales[index[entry]] === 0) continue;
      if (crowded && lengths?.[index[entry]] === 1) {
        bounding.push([entry, column]);
        scales[index[entry]] = 0;
      } else if (first[column] === NONE) first[column] = entry;
      else if (second[column] === NONE) second[column] = entry;
      else return `variable "${variableName(problem, column)}" stands in more than two rows`;
    }
    if (second[column] !== NONE && value[first[column]] !== -value[second[column]]) opposite = false;
  }
  const incidence = { first, second, scales, bounding };
  return (opposite ? undefined : scaleRows(problem, incidence)) ?? incidence;
}

/** The number of variables in each row that are not fixed. */
function rowLengths({ lower, upper, matrix: { rows, columns, start, index, value } }: Problem): Int32Array {
  const lengths = new Int32Array(rows);
  for (let column = 0; column < columns; column++) {
    if (lower[column] === upper[column]) continue;
    for (let entry = start[column]; entry < start[column + 1]; entry++) if (value[entry] !== 0) lengths[index[entry]]++;
  }
  return lengths;
}

/** Sets the scales, or says why none fit. Rows whose ratio is known form a tree, with each scale relative to the row above. */
function scaleRows(problem: Problem, { first, second, scales }: Incidence): string | undefined {
  const { rows, columns, index, value } = problem.matrix;
  const above = new Int32Array(rows).map((_, row) => row);
  const sizes = new Int32Array(rows).fill(1);
  const ratios = new Float64Array(rows).fill(1);
  const topOf = (row: number): number => {
    if (above[row] === row) return row;
    const top = topOf(above[row]);
    ratios[row] *= ratios[above[row]];
    above[row] = top;
    return top;
  };
  const hang = (top: number, holder: number, ratio: number) => {
    above[top] = holder;
    ratios[top] = ratio;
    sizes[holder] += sizes[top];
  };
  for (let column = 0; column < columns; column++) {
    if (second[column] === NONE) continue;
    const oneTop = topOf(index[first[column]]);
    const otherTop = topOf(index[second[column]]);
    const one = ratios[index[first[column]]] * value[first[column]];
    const other = ratios[index[second[column]]] * value[second[column]];
    if (oneTop === otherTop) {
      if (!(Math.abs(one + other) <= NETWORK_ENTRY_MATCH * Math.abs(one)))
        return `no scaling of the rows makes the two coefficients of variable "${variableName(problem, column)}" opposite`;
    } else if (sizes[oneTop] < sizes[otherTop]) hang(oneTop, otherTop, -other / one);
    else hang(otherTop, oneTop, -one / other);
  }
  for (let row = 0; row < rows; row++) {
    topOf(row);
    const size = Math.abs(ratios[row]);
    if (!(Math.max(size, 1 / size) <= NETWORK_WIDEST_SCALE)) return "the scales of its rows lie too far apart";
    scales[row] *= ratios[row];
  }
  return undefined;
}
