import { largestOf } from "../../proof/products.js";
import type { SparseVector } from "../../sparse/vector.js";
import { MIP_CUT_SMALLEST, MIP_EPSILON, MIP_INTEGRALITY, MIP_ROUNDING } from "../../tolerances.js";
import type { Domain } from "../domain/domain.js";
import { opposite, sideOf } from "../domain/sides.js";
import { commonStep } from "../numbers.js";
import { tightenCoefficients } from "../presolve/coefficients.js";
import type { Cut } from "../relaxation.js";

/** A cut is scaled to whole coefficients if they stay below this. */
const LARGEST_WHOLE = 1000;

/** Makes `terms ≤ limit` fit for the simplex: no fixed variables, no tiny coefficients, a sound scale. */
export function finishCut(terms: SparseVector, start: number, domain: Domain, longest: number): Cut | undefined {
  const { global, program } = domain;
  let largest = 0;
  for (let at = 0; at < terms.count; at++) largest = Math.max(largest, Math.abs(terms.value[terms.index[at]]));
  if (largest < MIP_EPSILON) return undefined;
  let limit = start;
  let size = Math.abs(start);
  let count = 0;
  let whole = true;
  const kept: number[] = [];
  for (let at = 0; at < terms.count; at++) {
    const variable = terms.index[at];
    const weight = Math.abs(terms.value[variable]);
    const side = sideOf(variable, terms.value[variable]);
    if (weight > MIP_CUT_SMALLEST * largest && global[side] + global[opposite(side)] < 0) {
      if (++count > longest) return undefined;
      kept.push(variable);
      whole &&= program.integer[variable] === 1;
    } else if (global[side] > -Infinity) {
      limit -= weight * global[side];
      size += Math.abs(weight * global[side]);
    } else if (weight > MIP_ROUNDING * largest) return undefined;
  }
  if (count === 0) return undefined;

  const index = new Int32Array(kept).sort();
  const value = new Float64Array(count);
  for (let at = 0; at < count; at++) value[at] = terms.value[index[at]];
  limit = tightenCoefficients(index, value, limit + MIP_ROUNDING * size, domain);
  largest = largestOf(value);
  for (let at = 0; at < count; at++) value[at] /= largest;
  limit /= largest;
  const step = whole ? commonStep(value) : 0;
  if (step * LARGEST_WHOLE >= 1) {
    for (let at = 0; at < count; at++) value[at] = Math.round(value[at] / step);
    limit = Math.floor(limit / step + 10 * MIP_INTEGRALITY);
  }
  return Number.isFinite(limit) ? { index, value, lower: -Infinity, upper: limit, age: 0 } : undefined;
}
