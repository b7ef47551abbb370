// A cover is a set of yes-or-no terms that together exceed the row's limit by λ > 0.
//
// Without continuous terms, not all of it can be chosen: a cover cut, lifted as by Letchford and Souli (2019). With
// them, choosing all of it costs λ of slack, lifted as by Marchand and Wolsey (1999). When the terms came from bounds
// flow ≤ capacity·open, that is the lifted flow cover of Padberg, Van Roy and Wolsey (1985). Both lifting functions
// are superadditive, so every other term is lifted at once, whatever its range.

import { MIP_EPSILON, MIP_FEASIBILITY, MIP_INTEGRALITY } from "../../tolerances.js";
import { countBelow, runningSums } from "../numbers.js";
import type { BaseCut, BaseRow } from "./base-row.js";

/** Writes a cover or flow-cover cut and returns its depth, or 0. It complements terms of the row. */
export function coverCut(row: BaseRow, cut: BaseCut): number {
  const { count, weight, value, range } = row;
  for (let term = 0; term < count; term++) if (weight[term] < 0 && range[term] > 1000) return 0;
  const cover: number[] = [];
  for (let term = 0; term < count; term++) {
    if (weight[term] < 0) row.complement(term);
    if (range[term] === 1 && value[term] > MIP_INTEGRALITY) cover.push(term);
  }
  if (row.limit <= 0) return 0;
  cover.sort((a, b) => value[b] - value[a] || weight[b] - weight[a]);

  const least = Math.max(10 * MIP_FEASIBILITY, MIP_EPSILON * row.limit);
  let excess = -row.limit;
  let size = 0;
  while (size < cover.length && excess <= least) excess += weight[cover[size++]];
  if (excess <= least) return 0;
  cover.length = size;
  cover.sort((a, b) => weight[b] - weight[a]);
  if (row.slacks === 0) liftCover(row, cover, cut);
  else if (!liftFlowCover(row, cover, excess, cut)) return 0;
  return row.depthOf(cut);
}

function liftCover({ count, weight, limit }: BaseRow, cover: readonly number[], cut: BaseCut): void {
  // The weights are capped at the level at which the cover just fills the limit.
  let rest = limit;
  let capped = cover.length;
  while (capped > 1 && weight[cover[capped - 1]] * capped < rest) rest -= weight[cover[--capped]];
  const cap = rest / capped;
  const margin = MIP_EPSILON * Math.max(1, limit);
  const sums = runningSums(cover.map((term) => Math.min(cap, weight[term])));
  for (let term = 0; term < count; term++) cut.weight[term] = countBelow(sums, weight[term] - margin);
  for (const term of cover) cut.weight[term] = Math.max(1, cut.weight[term]);
  cut.share = 0;
  cut.limit = cover.length - 1;
}

function liftFlowCover({ count, weight }: BaseRow, cover: readonly number[], excess: number, cut: BaseCut): boolean {
  const sums = runningSums(cover.map((term) => weight[term]).filter((size) => size > excess));
  if (sums.length === 0) return false;
  for (let term = 0; term < count; term++) {
    const steps = Math.min(countBelow(sums, weight[term]), sums.length - 1);
    cut.weight[term] = steps + Math.max(0, (weight[term] - sums[steps]) / excess + 1);
  }
  cut.share = 1 / excess;
  cut.limit = -1;
  for (const term of cover) {
    cut.weight[term] = Math.min(1, weight[term] / excess);
    cut.limit += cut.weight[term];
  }
  return true;
}
