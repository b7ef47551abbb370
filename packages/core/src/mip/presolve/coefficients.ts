// Coefficient tightening (Savelsbergh, 1994). If a row's greatest activity exceeds its limit by e, an integer whose
// coefficient is larger than e makes the row redundant as soon as it leaves its bound. A coefficient of e does the
// same, and allows the same plans with a tighter relaxation. This is what shrinks a "big M".

import { MIP_EPSILON, MIP_FEASIBILITY, MIP_ROUNDING } from "../../tolerances.js";
import type { Domain } from "../domain/domain.js";
import { opposite, sideOf } from "../domain/sides.js";

/** Tightens `Σ value·x ≤ limit` in place, by the global bounds, and returns its new limit. */
export function tightenCoefficients(index: Int32Array, value: Float64Array, limit: number, domain: Domain): number {
  const { global, program } = domain;
  let excess = -limit;
  let size = Math.abs(limit);
  for (let at = 0; at < index.length; at++) {
    const most = -Math.abs(value[at]) * global[opposite(sideOf(index[at], value[at]))];
    excess += most;
    size += Math.abs(most);
  }
  if (!(excess > Math.max(1000 * MIP_FEASIBILITY, MIP_ROUNDING * size * 1000) && excess < Infinity)) return limit;

  let tightened = limit;
  for (let at = 0; at < index.length; at++) {
    const spare = Math.abs(value[at]) - excess;
    if (!program.integer[index[at]] || spare <= MIP_EPSILON * size) continue;
    tightened += spare * global[opposite(sideOf(index[at], value[at]))];
    value[at] = Math.sign(value[at]) * excess;
  }
  return tightened;
}
