// What a Farkas certificate y rests on: the rows with a multiplier, and a bound of each variable that yᵀA leaves in.
import type { Problem } from "../model/problem.js";
import { columnProduct, largestOf } from "../proof/products.js";
import { transpose } from "../sparse/matrix.js";
import { CONFLICT_CLEAR, CONFLICT_NOISE } from "../tolerances.js";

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
  const { columns, start, index, value } = problem.matrix;
  const clear = supportOf(problem, certificate, CONFLICT_CLEAR);
  if (!members.every((id) => clear[id])) return false;
  const open = new Set(members.map((id) => (id >> 1) - columns).filter((row) => row >= 0));
  const byRow = transpose(problem.matrix);
  const openRows = new Int32Array(columns);
  for (const row of open)
    for (let entry = byRow.start[row]; entry < byRow.start[row + 1]; entry++) openRows[byRow.index[entry]]++;

  const fixed = [...open].slice(0, 1);
  open.delete(fixed[0]);
  for (const row of fixed) {
    for (let entry = byRow.start[row]; entry < byRow.start[row + 1]; entry++) {
      const column = byRow.index[entry];
      if (--openRows[column] !== 1 || clear[2 * column] || clear[2 * column + 1]) continue;
      for (let at = start[column]; at < start[column + 1]; at++)
        if (value[at] !== 0 && open.delete(index[at])) fixed.push(index[at]);
    }
  }
  return open.size === 0;
}
