// Substitutes variables whose bounds are implied by their rows, where that adds few entries to the matrix.

import { NONE } from "../queues/linked-lists.js";
import { PRESOLVE_PIVOT } from "../tolerances.js";
import { isBoundImplied } from "./implied-bounds.js";
import { keepsWhole } from "./integers.js";
import { substitute } from "./substitution.js";
import type { Workspace } from "./workspace.js";

/** The most entries that one substitution may add, net of those that it removes. */
const MOST_FILL = 10;
/** The most entries that one substitution may change, unless it plainly adds no more than that. */
const MOST_UPDATES = 2000;

export function aggregate(work: Workspace, column: number): void {
  if (!isBoundImplied(work, column, 1) || !isBoundImplied(work, column, -1)) return;
  const { matrix } = work;
  const { rows, columns, value } = matrix;
  const leastPivot = PRESOLVE_PIVOT * matrix.largest(columns, column);
  const stopsFall = soleObstacle(work, column, -1);
  const stopsRise = soleObstacle(work, column, 1);
  let pivot = NONE;
  let pivotLimit = 0;
  for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
    const row = rows.of[entry];
    if (!work.isEquation(row) && entry !== stopsFall && entry !== stopsRise) continue;
    if (pivot !== NONE && rows.length[row] >= rows.length[rows.of[pivot]]) continue;
    const limit = (entry === stopsFall) === value[entry] > 0 ? work.rowLower[row] : work.rowUpper[row];
    const size = Math.abs(value[entry]);
    if (size < leastPivot && size < PRESOLVE_PIVOT * matrix.largest(rows, row)) continue;
    if (!keepsWhole(work, entry, limit)) continue;
    pivot = entry;
    pivotLimit = limit;
  }
  if (pivot !== NONE && staysSparse(work, pivot)) substitute(work, pivot, pivotLimit);
}

/** If the cost lets a free variable move in a direction and just one row stops it, that row is tight at some optimum. */
function soleObstacle(work: Workspace, column: number, direction: number): number {
  if (direction * work.costs[column] > 0) return NONE;
  const { rows, columns, value } = work.matrix;
  let obstacle = NONE;
  for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
    if (!Number.isFinite((direction * value[entry] > 0 ? work.rowUpper : work.rowLower)[rows.of[entry]])) continue;
    if (obstacle !== NONE) return NONE;
    obstacle = entry;
  }
  return obstacle;
}

function staysSparse({ matrix }: Workspace, pivot: number): boolean {
  const { rows, columns } = matrix;
  const row = rows.of[pivot];
  const column = columns.of[pivot];
  const updates = (rows.length[row] - 1) * (columns.length[column] - 1);
  let allowed = rows.length[row] + columns.length[column] - 1 + Math.min(MOST_FILL, matrix.room);
  if (updates <= allowed) return true;
  if (updates > MOST_UPDATES) return false;
  for (let down = columns.first[column]; down !== NONE; down = columns.next[down]) {
    if (down === pivot) continue;
    for (let along = rows.first[row]; along !== NONE; along = rows.next[along])
      if (along !== pivot && matrix.find(rows.of[down], columns.of[along]) === NONE && --allowed < 0) return false;
  }
  return true;
}
