// Columns whose value is known: those with equal bounds, and those that cost and rows all push the same way.
import { AT_LOWER, AT_UPPER } from "../model/basis.js";
import { NONE } from "../queues/linked-lists.js";
import { sidePressedBy } from "./postsolve.js";
import type { Workspace } from "./workspace.js";

/** Removes a variable at its bound in a direction: 1 for the upper, -1 for the lower. The bound must be finite. */
export function fixColumn(work: Workspace, column: number, direction: number): void {
  const { rows, columns, value } = work.matrix;
  const level = direction > 0 ? work.upper[column] : work.lower[column];
  const side = work.lower[column] === work.upper[column] ? undefined : direction > 0 ? AT_UPPER : AT_LOWER;
  const cost = work.costs[column];
  const entries = work.saveColumn(column);
  work.offset += cost * level;
  if (level !== 0)
    for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry])
      work.shiftLimits(rows.of[entry], value[entry] * level);
  work.removeColumn(column);

  work.postsolve.steps.push((point, stack) => {
    point.values[column] = level;
    point.reducedCosts[column] = cost - stack.dot(entries, point.duals);
    point.variables[column] = side ?? sidePressedBy(point.reducedCosts[column]);
  });
}

/** Dual fixing: a variable that can move one way without harm to the objective or to any row goes as far as it can. */
export function fixIfUnopposed(work: Workspace, column: number): boolean {
  const { rows, columns, value } = work.matrix;
  const cost = work.costs[column];
  let canFall = cost >= 0;
  let canRise = cost <= 0;
  for (let entry = columns.first[column]; entry !== NONE; entry = columns.next[entry]) {
    const hasLower = work.rowLower[rows.of[entry]] > -Infinity;
    const hasUpper = work.rowUpper[rows.of[entry]] < Infinity;
    if (value[entry] > 0 ? hasLower : hasUpper) canFall = false;
    if (value[entry] > 0 ? hasUpper : hasLower) canRise = false;
    if (!canFall && !canRise) return false;
  }
  if (canFall && work.lower[column] > -Infinity) fixColumn(work, column, -1);
  else if (canRise && work.upper[column] < Infinity) fixColumn(work, column, 1);
  else if (cost !== 0) work.verdict = "unbounded";
  else return false;
  return true;
}
