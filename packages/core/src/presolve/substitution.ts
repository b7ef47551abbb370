// An equation a·x + rest = b gives x = (b − rest) / a. If x needs no bounds, that replaces it in the objective and in
// every other row, and the equation goes. Afterwards x is basic, and the equation's dual makes its reduced cost 0.
import { AT_LOWER, AT_UPPER, BASIC } from "../model/basis.js";
import { NONE } from "../queues/linked-lists.js";
import { sidePressedBy } from "./postsolve.js";
import type { Workspace } from "./workspace.js";

/** Eliminates the pivot's variable through the pivot's row, which is held at `limit`. */
export function substitute(work: Workspace, pivot: number, limit: number): void {
  const { rows, columns, value } = work.matrix;
  const row = rows.of[pivot];
  const column = columns.of[pivot];
  const coefficient = value[pivot];
  const cost = work.costs[column];
  const side = work.isEquation(row) ? undefined : limit === work.rowLower[row] ? AT_LOWER : AT_UPPER;
  const rest = work.saveRow(row, pivot);
  const others = work.saveColumn(column, pivot);
  // A search has no second pass on the original, so the rounding that this row has gathered must go with it.
  const rounding = work.hasIntegers && !work.integer[column] ? work.rounding[row] + work.roundingIn(row, limit) : 0;
  // An integer is a whole combination of the others, and rounding the ratios keeps exact rows exact.
  const ratioOf = (number: number) => (work.integer[column] ? Math.round(number / coefficient) : number / coefficient);
  work.removeRow(row);
  work.removeColumn(column);

  const { index, value: saved } = work.postsolve;
  if (cost !== 0) {
    work.offset += cost * ratioOf(limit);
    for (let at = rest; index[at] !== NONE; at++) work.addCost(index[at], -cost * ratioOf(saved[at]));
  }
  for (let other = others; index[other] !== NONE; other++) {
    const factor = saved[other];
    work.rounding[index[other]] += Math.abs(factor / coefficient) * rounding;
    work.shiftLimits(index[other], factor * ratioOf(limit));
    for (let at = rest; index[at] !== NONE; at++)
      work.addCoefficient(index[other], index[at], -factor * ratioOf(saved[at]));
  }

  work.postsolve.steps.push((point, stack) => {
    point.values[column] = (limit - stack.dot(rest, point.values)) / coefficient;
    point.variables[column] = BASIC;
    point.duals[row] = (cost - stack.dot(others, point.duals)) / coefficient;
    point.rows[row] = side ?? sidePressedBy(point.duals[row]);
  });
}
