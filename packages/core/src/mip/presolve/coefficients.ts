// Coefficient tightening (Savelsbergh, 1994). If a row's greatest activity exceeds its limit by e, an integer whose
// coefficient is larger than e makes the row redundant as soon as it leaves its bound. A coefficient of e does the
// same, and allows the same solutions with a tighter relaxation. This is what shrinks a "big M".

import { ActivitySums } from "../../presolve/sums.js";
import { MIP_EPSILON, MIP_FEASIBILITY, MIP_ROUNDING } from "../../tolerances.js";
import type { Domain } from "../domain/domain.js";
import { opposite, sideOf } from "../domain/sides.js";

const EXCESS = 0;
const LIMIT = 1;

/** Tightens `Σ value·x ≤ limit` in place, by the global bounds, and returns its new limit. */
export function tightenCoefficients(index: Int32Array, value: Float64Array, limit: number, domain: Domain): number {
  const { global, program } = domain;
  // A big M cancels in both sums, and must leave no trace: the small row that remains is trusted to its last digits.
  const sums = new ActivitySums(2, Infinity);
  sums.add(EXCESS, limit, -1);
  sums.add(LIMIT, limit, 1);
  let size = Math.abs(limit);
  /** The size of the numbers that are not whole, and so were rounded when they were written. */
  let rounded = Number.isInteger(limit) ? 0 : size;
  for (let at = 0; at < index.length; at++) {
    const most = -Math.abs(value[at]) * global[opposite(sideOf(index[at], value[at]))];
    sums.add(EXCESS, most, 1);
    size += Math.abs(most);
    if (!Number.isInteger(value[at])) rounded += Math.abs(most);
  }
  const excess = sums.total(EXCESS);
  if (!(excess > Math.max(1000 * MIP_FEASIBILITY, MIP_ROUNDING * size * 1000) && excess < Infinity)) return limit;

  let isTightened = false;
  for (let at = 0; at < index.length; at++) {
    const weight = Math.abs(value[at]);
    if (!program.integer[index[at]] || weight - excess <= MIP_EPSILON * size) continue;
    const bound = global[opposite(sideOf(index[at], value[at]))];
    sums.add(LIMIT, weight * bound, 1);
    sums.add(LIMIT, excess * bound, -1);
    value[at] = Math.sign(value[at]) * excess;
    isTightened = true;
  }
  // That rounding was nothing beside the large coefficients, but could now cut off a solution that fits exactly.
  const error = Number.EPSILON * rounded;
  return sums.total(LIMIT) + (isTightened && error > MIP_ROUNDING * excess ? error : 0);
}
