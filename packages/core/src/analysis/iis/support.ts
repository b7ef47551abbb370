// What a Farkas certificate y rests on: the rows with a multiplier, and a bound of each variable that yᵀA leaves in.

import { transpose } from "../../linalg/matrix.js";
import { peel } from "../../linalg/peeling.js";
import type { Problem } from "../../model/problem.js";
import { columnProduct, largestOf } from "../../proof/products.js";
import { CONFLICT_CLEAR, CONFLICT_NOISE } from "../../tolerances.js";

/** A flag for each requirement that the certificate rests on, by more than a share of the whole. */
export function supportOf(problem: Problem, certificate: Float64Array, share = CONFLICT_NOISE): Uint8Array {
  const { rows, columns } = problem.matrix;
  const support = new Uint8Array(2 * (columns + rows));
  const noise = share * largestOf(certificate);
  const { sum, size } = columnProduct(problem, certificate);
  for (let row = 0; row < rows; row++)
    if (Math.abs(certificate[row]) > noise) support[2 * (columns + row) + +(certificate[row] < 0)] = 1;
  for (let column = 0; column < columns; column++)
    if (Math.abs(sum[column]) > share * size[column]) support[2 * column + +(sum[column] > 0)] = 1;
  return support;
}

/**
 * Whether the certificate's support is plainly irreducible: it is if no other multipliers, but for scale, cancel the
 * same variables (Gleeson and Ryan, 1990). Starting from one row, each such variable with one row left fixes that
 * row's multiplier. This settles networks and chains of periods, however long, in linear time.
 */
export function isOnlyCertificate(problem: Problem, certificate: Float64Array, members: readonly number[]): boolean {
  const { rows, columns } = problem.matrix;
  const clear = supportOf(problem, certificate, CONFLICT_CLEAR);
  if (!members.every((id) => clear[id])) return false;
  const open = new Uint8Array(rows);
  for (const id of members) if (id >> 1 >= columns) open[(id >> 1) - columns] = 1;
  open[open.indexOf(1)] = 0;
  peel(transpose(problem.matrix), open, (variable) => !clear[2 * variable] && !clear[2 * variable + 1]);
  return !open.includes(1);
}
