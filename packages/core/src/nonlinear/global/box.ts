import type { Problem } from "../../model/problem.js";
import type { SparseMatrix } from "../../sparse/matrix.js";
import { BOX_MARGIN, PROOF_FEASIBILITY } from "../../tolerances.js";

/** The bounds of the real variables in a part of the search. */
export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** A bound passes along one row a sweep at worst, and a long chain of small gains is not worth following. */
const MOST_SWEEPS = 30;
const LEAST_GAIN = 1e-3;

export function copyOf({ lower, upper }: Box): Box {
  return { lower: lower.slice(), upper: upper.slice() };
}

/** Narrows one variable to the part of its range within [least, most]. Returns whether that was a real gain. */
export function narrow(
  { lower, upper }: Box,
  variable: number,
  least: number,
  most: number,
  isWhole: boolean,
): boolean {
  const [from, to] = [lower[variable], upper[variable]];
  const newFrom = Math.max(from, isWhole ? Math.ceil(least - PROOF_FEASIBILITY) : least);
  const newTo = Math.min(to, isWhole ? Math.floor(most + PROOF_FEASIBILITY) : most);
  const notable = Number.isFinite(to - from) ? LEAST_GAIN * (to - from) : Number.MAX_VALUE;
  if (!(newFrom - from > notable || to - newTo > notable)) return false;
  // Bounds that cross meet instead. The relaxation then decides whether anything is left.
  lower[variable] = Math.min(newFrom, to);
  upper[variable] = Math.max(newTo, lower[variable]);
  return true;
}

/** Narrows a box by what each row leaves for each of its variables. `byRow` is the transposed matrix. */
export function propagate(problem: Problem, byRow: SparseMatrix, box: Box): void {
  for (let sweep = 0, gained = true; gained && sweep < MOST_SWEEPS; sweep++) {
    gained = false;
    for (let row = 0; row < byRow.columns; row++) {
      if (narrowBySide(problem, byRow, box, row, 1)) gained = true;
      if (narrowBySide(problem, byRow, box, row, -1)) gained = true;
    }
  }
}

/** Uses side·row ≤ side·limit. */
function narrowBySide(problem: Problem, { start, index, value }: SparseMatrix, box: Box, row: number, side: 1 | -1) {
  let room = side === 1 ? problem.rowUpper[row] : -problem.rowLower[row];
  if (room === Infinity) return false;
  const leastOf = (entry: number) =>
    side * value[entry] * (side * value[entry] > 0 ? box.lower : box.upper)[index[entry]];
  let size = Math.abs(room);
  let unbounded = 0;
  for (let entry = start[row]; entry < start[row + 1]; entry++) {
    const least = value[entry] === 0 ? 0 : leastOf(entry);
    if (least === -Infinity) unbounded++;
    else [room, size] = [room - least, size + Math.abs(least)];
  }
  let gained = false;
  for (let entry = start[row]; entry < start[row + 1] && unbounded <= 1; entry++) {
    const least = leastOf(entry);
    if (value[entry] === 0 || (unbounded === 1 && least > -Infinity)) continue;
    const coefficient = side * value[entry];
    const limit = (room + BOX_MARGIN * size + (unbounded === 1 ? 0 : least)) / coefficient;
    const [from, to] = coefficient > 0 ? [-Infinity, limit] : [limit, Infinity];
    if (narrow(box, index[entry], from, to, problem.integer?.[index[entry]] === 1)) gained = true;
  }
  return gained;
}
