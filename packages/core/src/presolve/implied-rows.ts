// A row that always holds within the bounds that other rows imply can go, as long as those other rows stay.

import { NONE } from "../queues/linked-lists.js";
import { PRESOLVE_PIVOT } from "../tolerances.js";
import type { Workspace } from "./workspace.js";

/** For each variable, the negated lower bound at 2·column and the upper bound after it, and the row that implies each. */
interface Reach {
  readonly extent: Float64Array;
  readonly source: Int32Array;
}

export function removeImpliedRows(work: Workspace): void {
  const reach = reachOf(work);
  const { rows, columns } = work.matrix;
  for (let row = 0; row < rows.length.length; row++) {
    if (rows.length[row] < 2 || work.isEquation(row)) continue;
    if (!holds(work, reach, row, 1, work.rowUpper[row]) || !holds(work, reach, row, -1, -work.rowLower[row])) continue;
    // What this row implied is forgotten with it, so that no two rows vouch for each other.
    for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry]) {
      const column = columns.of[entry];
      if (reach.source[2 * column] === row) reach.extent[2 * column] = -work.lower[column];
      if (reach.source[2 * column + 1] === row) reach.extent[2 * column + 1] = work.upper[column];
    }
    work.removeRow(row);
  }
}

/** Whether `direction` times the row's activity stays within the limit, by bounds that it does not imply itself. */
function holds(work: Workspace, { extent, source }: Reach, row: number, direction: number, limit: number): boolean {
  if (limit === Infinity) return true;
  const { rows, columns, value } = work.matrix;
  let most = 0;
  for (let entry = rows.first[row]; entry !== NONE && most < Infinity; entry = rows.next[entry]) {
    const column = columns.of[entry];
    const rises = direction * value[entry] > 0;
    const at = 2 * column + +rises;
    const far = source[at] !== row ? extent[at] : rises ? work.upper[column] : -work.lower[column];
    most += Math.abs(value[entry]) * far;
  }
  return most <= limit + work.noise[row];
}

function reachOf(work: Workspace): Reach {
  const { lower, upper, rowLower, rowUpper } = work;
  const { rows, columns, value } = work.matrix;
  const extent = new Float64Array(2 * lower.length);
  const source = new Int32Array(extent.length).fill(NONE);
  for (let column = 0; column < lower.length; column++) {
    extent[2 * column] = -lower[column];
    extent[2 * column + 1] = upper[column];
  }
  for (let row = 0; row < rowLower.length; row++) {
    for (let direction = -1; direction <= 1; direction += 2) {
      const spare = direction > 0 ? rowUpper[row] - work.least.total(row) : work.most.total(row) - rowLower[row];
      if (!(spare < Infinity)) continue;
      for (let entry = rows.first[row]; entry !== NONE; entry = rows.next[entry]) {
        const column = columns.of[entry];
        const rises = direction * value[entry] > 0;
        const size = Math.abs(value[entry]);
        const far = (rises ? lower[column] : -upper[column]) + spare / size;
        const at = 2 * column + +rises;
        // A tiny coefficient would magnify the error that the row is allowed.
        if (far >= extent[at] || size < PRESOLVE_PIVOT) continue;
        extent[at] = far;
        source[at] = row;
      }
    }
  }
  return { extent, source };
}
