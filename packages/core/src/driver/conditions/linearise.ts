// Conditions as rows over binary variables, with "big M" coefficients that bounds prove to be large enough. A
// condition that has no such coefficient is left out, so the result is a relaxation; the search branches on those.

import type { SparseRow } from "../../linalg/matrix.js";
import { widthOf } from "../../model/conditions.js";
import { Extension } from "../../model/extension.js";
import type { Condition, Problem } from "../../model/problem.js";
import { CONDITION_LARGEST_LINK, CONDITION_SMALLEST_LINK } from "../../tolerances.js";
import { type Box, leastActivity } from "./implied-bounds.js";

type Of<Kind> = Extract<Condition, { kind: Kind }>;

/** `relaxed` with the rows and binaries of these conditions of `original`, whose rows are `rows`. */
export function linearised(
  relaxed: Problem,
  original: Problem,
  rows: readonly SparseRow[],
  conditions: readonly Condition[],
  box: Box,
): Problem {
  const more = new Extension(relaxed);
  for (const condition of conditions) {
    if (condition.kind === "indicator") addIndicator(more, condition, rows[condition.row], box);
    else if (condition.kind === "semicontinuous") addSemicontinuous(more, condition, original, box);
    else addOrderedSet(more, condition, box);
  }
  const problem = more.problem();
  const own = relaxed.costs.length;
  const integer = new Uint8Array(problem.costs.length).fill(1, own);
  integer.set(relaxed.integer ?? []);
  // A bound of 1e9 that stands for "none" costs the search its last digits, so one that the rows imply takes its place.
  for (let variable = 0; variable < own; variable++) {
    const reach = Math.ceil(2 * reachOf(box, variable)) + 1;
    if (reach > CONDITION_LARGEST_LINK) continue;
    problem.lower[variable] = Math.max(problem.lower[variable], -reach);
    problem.upper[variable] = Math.min(problem.upper[variable], reach);
  }
  return { ...problem, upper: problem.upper.fill(1, own), integer };
}

/** sign × terms ≤ limit + M × (1 − binary), or + M × binary where the row holds at 0. */
function addIndicator(more: Extension, { variable, value }: Of<"indicator">, row: SparseRow, box: Box): void {
  for (const sign of [1, -1] as const) {
    const limit = sign > 0 ? row.upper : -row.lower;
    const { finite, open } = leastActivity(box, row, sign > 0 ? -1 : 1);
    const excess = -finite - limit;
    if (open > 0 || excess <= 0 || excess > CONDITION_LARGEST_LINK) continue;
    const link = roundedUp(excess);
    more.row({
      index: [...Array.from(row.index), variable],
      value: [...Array.from(row.value, (coefficient) => sign * coefficient), value === 1 ? link : -link],
      lower: -Infinity,
      upper: value === 1 ? limit + link : limit,
    });
  }
}

function addSemicontinuous(more: Extension, { variable }: Of<"semicontinuous">, original: Problem, box: Box): void {
  const [least, most] = [original.lower[variable], original.upper[variable]];
  if ((least <= 0 && most >= 0) || reachOf(box, variable) > CONDITION_LARGEST_LINK) return;
  const on = more.variable();
  addLink(
    more,
    variable,
    [on],
    least > 0 ? least : -roundedUp(-box.lower[variable]),
    most < 0 ? most : roundedUp(box.upper[variable]),
  );
}

/** One binary for each place at which the non-zeros can begin. */
function addOrderedSet(more: Extension, set: Of<"sos1" | "sos2">, box: Box): void {
  const { variables } = set;
  const width = widthOf(set);
  if (variables.length <= width || variables.some((variable) => reachOf(box, variable) > CONDITION_LARGEST_LINK))
    return;
  const windows = variables.slice(width - 1).map(() => more.variable());
  more.row({ index: windows, value: windows.map(() => 1), lower: 1, upper: 1 });
  variables.forEach((variable, place) => {
    const covering = windows.slice(Math.max(0, place - width + 1), place + 1);
    addLink(more, variable, covering, -roundedUp(-box.lower[variable]), roundedUp(box.upper[variable]));
  });
}

/** least × Σ binaries ≤ variable ≤ most × Σ binaries. */
function addLink(more: Extension, variable: number, binaries: readonly number[], least: number, most: number): void {
  const index = [variable, ...binaries];
  more.row({ index, value: [1, ...binaries.map(() => -most)], lower: -Infinity, upper: 0 });
  more.row({ index, value: [1, ...binaries.map(() => -least)], lower: 0, upper: Infinity });
}

function reachOf({ lower, upper }: Box, variable: number): number {
  return Math.max(-lower[variable], upper[variable]);
}

/** To about ten bits, since a coefficient that ends in its bound's safety margin breeds tiny differences. 0 if not above 0. */
function roundedUp(link: number): number {
  if (link <= 0) return 0;
  const step = 2 ** (Math.floor(Math.log2(link)) - 10);
  return Math.max(CONDITION_SMALLEST_LINK, Math.ceil(link / step) * step);
}
