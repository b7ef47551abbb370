// Mixed-integer rounding, MIR (Nemhauser and Wolsey, 1990). If Σ a·z − s ≤ b and f is the fraction of b, then
// Σ (⌊a⌋ + max(0, frac(a) − f) / (1 − f))·z − s / (1 − f) ≤ ⌊b⌋. The row is first divided by a number, and some terms
// are complemented, both chosen to cut deepest (Marchand and Wolsey, 2001). On a tableau row it is Gomory's cut.

import { MIP_CUT_FRACTION, MIP_EPSILON, MIP_INTEGRALITY } from "../../tolerances.js";
import { type BaseCut, type BaseRow, counts } from "./base-row.js";

const MOST_DIVISORS = 8;
const MOST_COMPLEMENTS = 12;
/** Beyond this a quotient has too few digits left in its fraction. */
const LARGEST_QUOTIENT = 1e7;

/** Writes the best rounding that it finds, and returns its depth. It may complement terms of the row. */
export function mirCut(row: BaseRow, cut: BaseCut): number {
  const { count, weight, value, range } = row;
  const inside: number[] = [];
  const divisors = [1];
  let largest = 0;
  for (let term = 0; term < count; term++) {
    if (value[term] <= MIP_INTEGRALITY) continue;
    inside.push(term);
    const size = Math.abs(weight[term]);
    largest = Math.max(largest, size);
    if (divisors.length === MOST_DIVISORS || size <= 1e-4) continue;
    if (divisors.every((other) => Math.abs(other - size) > MIP_INTEGRALITY * size)) divisors.push(size);
  }
  divisors.push(largest + 1);

  let best = 0;
  let divisor = 0;
  for (const candidate of divisors) {
    const depth = depthAt(row, inside, candidate);
    if (depth > best) [best, divisor] = [depth, candidate];
  }
  if (divisor === 0) return 0;
  for (let candidate = divisor / 2, halvings = 0; halvings < 3; candidate /= 2, halvings++) {
    const depth = depthAt(row, inside, candidate);
    if (depth > best * (1 + MIP_INTEGRALITY)) [best, divisor] = [depth, candidate];
  }
  for (let at = 0; at < inside.length && at < MOST_COMPLEMENTS; at++) {
    if (range[inside[at]] > 1000) continue;
    row.complement(inside[at]);
    const depth = depthAt(row, inside, divisor);
    if (depth > best * (1 + MIP_INTEGRALITY)) best = depth;
    else row.complement(inside[at]);
  }

  const limit = row.limit / divisor;
  const fraction = limit - Math.floor(limit);
  for (let term = 0; term < count; term++) cut.weight[term] = rounded(weight[term] / divisor, fraction);
  cut.share = 1 / (divisor * (1 - fraction));
  cut.limit = Math.floor(limit);
  return row.depthOf(cut);
}

/** Measured from above, so that a tiny negative weight keeps its digits: its term may range over billions. */
function rounded(weight: number, fraction: number): number {
  const above = Math.ceil(weight);
  return above - Math.min(1, (above - weight) / (1 - fraction));
}

/** `inside` lists the terms that are off their bounds: only they can make a cut violated. */
function depthAt(row: BaseRow, inside: readonly number[], divisor: number): number {
  const { count, weight, value, range } = row;
  const limit = row.limit / divisor;
  const fraction = limit - Math.floor(limit);
  if (fraction < MIP_CUT_FRACTION || fraction > 1 - MIP_CUT_FRACTION || Math.abs(limit) > LARGEST_QUOTIENT) return 0;
  const share = 1 / (divisor * (1 - fraction));
  let violation = -Math.floor(limit) - share * row.slackValue;
  for (let at = 0; at < inside.length; at++)
    violation += rounded(weight[inside[at]] / divisor, fraction) * value[inside[at]];
  if (violation <= 10 * MIP_INTEGRALITY) return 0;
  let norm = share * share * row.slackNorm;
  for (let term = 0; term < count; term++) {
    const coefficient = rounded(weight[term] / divisor, fraction);
    if (counts(coefficient, value[term], range[term])) norm += coefficient * coefficient;
  }
  return violation / Math.sqrt(norm + MIP_EPSILON);
}
