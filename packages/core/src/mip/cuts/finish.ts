import type { SparseVector } from "../../linalg/vector.js";
import { largestOf } from "../../proof/products.js";
import { MIP_CUT_SMALLEST, MIP_EPSILON, MIP_INTEGRALITY, MIP_ROUNDING } from "../../tolerances.js";
import { opposite, sideOf, signOf } from "../domain/sides.js";
import { commonStep } from "../numbers.js";
import { tightenCoefficients } from "../presolve/coefficients.js";
import type { Cut, LpRelaxation } from "../relaxation.js";

/** A cut is scaled to whole coefficients if they stay below this. */
const LARGEST_WHOLE = 1000;
/** A cut has at most so many terms, and this share of the variables more. */
const LONGEST = 100;
const LONGEST_SHARE = 0.15;

/** Makes `terms ≤ limit` fit for the simplex: no fixed variables, no tiny coefficients, not too many, a sound scale. */
export function finishCut(terms: SparseVector, start: number, { domain, values }: LpRelaxation): Cut | undefined {
  const { global, program } = domain;
  const weightOf = (variable: number) => Math.abs(terms.value[variable]);
  let largest = 0;
  for (let at = 0; at < terms.count; at++) largest = Math.max(largest, weightOf(terms.index[at]));
  if (largest < MIP_EPSILON) return undefined;
  let limit = start;
  let size = Math.abs(start);
  const kept: number[] = [];
  // Terms that rest on their bounds can be dropped without making the cut any less violated.
  const resting: number[] = [];
  const drop = (variable: number) => {
    const least = weightOf(variable) * global[sideOf(variable, terms.value[variable])];
    if (least === -Infinity && weightOf(variable) <= MIP_ROUNDING * largest) return;
    limit -= least;
    size += Math.abs(least);
  };
  for (let at = 0; at < terms.count; at++) {
    const variable = terms.index[at];
    const side = sideOf(variable, terms.value[variable]);
    if (weightOf(variable) <= MIP_CUT_SMALLEST * largest || global[side] + global[opposite(side)] >= 0) drop(variable);
    else (signOf(side) * values[variable] <= global[side] + MIP_EPSILON ? resting : kept).push(variable);
  }
  const room = Math.floor(LONGEST + LONGEST_SHARE * values.length) - kept.length;
  if (room < 0 || resting.length > 2 * room) return undefined;
  if (resting.length > room) resting.sort((a, b) => weightOf(b) - weightOf(a));
  for (let at = 0; at < resting.length; at++) {
    if (at < room) kept.push(resting[at]);
    else drop(resting[at]);
  }
  const count = kept.length;
  if (count === 0 || limit === Infinity) return undefined;
  const whole = kept.every((variable) => program.integer[variable]);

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
