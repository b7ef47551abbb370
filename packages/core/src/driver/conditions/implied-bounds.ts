// Bounds that the rows imply, from which linking coefficients are taken. Each is a little wide, so that its own
// rounding cannot cut off a solution.

import type { SparseRow } from "../../linalg/matrix.js";
import type { Deadline } from "../../model/deadline.js";
import type { Condition } from "../../model/problem.js";
import { CONDITION_MARGIN } from "../../tolerances.js";

export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

const MOST_ROUNDS = 20;
/** A bound that moves by less than this share of itself does not earn another round. */
const WORTHWHILE = 0.05;

/** Tightens the box in place, by rows that all hold. */
export function tighten(
  box: Box,
  rows: readonly SparseRow[],
  conditions: readonly Condition[],
  deadline: Deadline,
): void {
  const partners = new Map<number, number>();
  for (const condition of conditions)
    if (condition.kind === "sos1" && condition.variables.length === 2)
      partners.set(condition.variables[0], condition.variables[1]).set(condition.variables[1], condition.variables[0]);
  for (let round = 0, moved = true; moved && round < MOST_ROUNDS && !deadline.passed(); round++) {
    moved = false;
    // Every other round runs backward, so that a chain is crossed in one round from either end.
    for (const row of round % 2 === 0 ? rows : rows.toReversed()) {
      if (row.upper < Infinity && tightenBy(box, row, 1, partners)) moved = true;
      if (row.lower > -Infinity && tightenBy(box, row, -1, partners)) moved = true;
    }
  }
}

/** The least value of sign × the row's terms. The terms without a bound are counted, and not added. */
export function leastActivity({ lower, upper }: Box, { index, value }: SparseRow, sign: 1 | -1) {
  let [finite, size, open] = [0, 0, 0];
  for (let at = 0; at < index.length; at++) {
    const term = leastTerm(sign * value[at], lower[index[at]], upper[index[at]]);
    if (term === -Infinity) open++;
    else [finite, size] = [finite + term, size + Math.abs(term)];
  }
  return { finite: finite - CONDITION_MARGIN * size, open };
}

function leastTerm(coefficient: number, lower: number, upper: number): number {
  return coefficient === 0 ? 0 : coefficient * (coefficient > 0 ? lower : upper);
}

function tightenBy(box: Box, row: SparseRow, sign: 1 | -1, partners: ReadonlyMap<number, number>): boolean {
  const { lower, upper } = box;
  const { finite, open } = leastActivity(box, row, sign);
  if (open > 2) return false;
  const limit = sign > 0 ? row.upper : -row.lower;
  const terms = Array.from(row.index, (variable, at) =>
    leastTerm(sign * row.value[at], lower[variable], upper[variable]),
  );
  const openPlaces = open > 0 ? [...terms.keys()].filter((at) => terms[at] === -Infinity) : [];
  let moved = false;
  for (let at = 0; at < terms.length; at++) {
    const [variable, coefficient] = [row.index[at], sign * row.value[at]];
    // Of two variables that exclude each other, as in an absolute value, one is 0 whenever the other is not.
    const others = openPlaces.filter((place) => place !== at);
    const needsPartner = others.length === 1 && partners.get(variable) === row.index[others[0]];
    if (coefficient === 0 || (others.length > 0 && !needsPartner)) continue;
    const room = limit + CONDITION_MARGIN * Math.abs(limit) - finite + (terms[at] === -Infinity ? 0 : terms[at]);
    const reach = (needsPartner ? Math.max(0, room) : room) / Math.abs(coefficient);
    const before = coefficient > 0 ? upper[variable] : -lower[variable];
    if (!(reach < before)) continue;
    if (coefficient > 0) upper[variable] = Math.max(reach, lower[variable]);
    else lower[variable] = Math.min(-reach, upper[variable]);
    moved ||= before - reach > WORTHWHILE * Math.max(1, Math.abs(reach)) && lower[variable] < upper[variable];
  }
  return moved;
}
