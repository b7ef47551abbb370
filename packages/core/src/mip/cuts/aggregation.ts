// Cuts from single rows and from short paths of rows (Marchand and Wolsey, 2001). A continuous variable that lies
// between its bounds spoils a cut, so another tight row is added to eliminate it. That is how stock carried from
// period to period, or flow through a chain of nodes, comes to be cut.

import { MIP_INTEGRALITY } from "../../tolerances.js";
import { minus, plus } from "../domain/sides.js";
import { scatter } from "../numbers.js";
import type { Program } from "../program.js";
import type { RowCutter } from "./row-cutter.js";

const LONGEST_PATH = 6;
/** Rows are not added in proportions beyond this. */
const LARGEST_MULTIPLIER = 1e4;

export function separatePaths(
  cutter: RowCutter,
  program: Program,
  isBoundRow: Uint8Array,
  round: number,
  goOn: () => boolean,
): void {
  const { point, sum } = cutter;
  const { rows } = program.matrix;
  const first = Math.floor(scatter(round) * rows);
  for (let step = 0; step < rows; step++) {
    const row = (first + step) % rows;
    const activity = point.variables + row;
    const loose = point.freedom(activity) > MIP_INTEGRALITY;
    if (loose && isBoundRow[row]) continue;
    if (!goOn()) return;
    sum.clear();
    cutter.addRow(row, 1);
    for (let length = 1; ; length++) {
      // A row by itself is read from the limit that it is nearest to; a sum of rows is read both ways.
      const reach = length > 1 ? Infinity : point.freedom(activity) + MIP_INTEGRALITY;
      if (point.distance[minus(activity)] <= reach) cutter.separate(1);
      if (point.distance[plus(activity)] <= reach) cutter.separate(-1);
      if (loose || length === LONGEST_PATH || isBoundRow[row] || !extendPath(cutter, program, isBoundRow, round)) break;
    }
  }
}

/** Eliminates the continuous variable that is furthest from its bounds, if some tight row is there to do it. */
function extendPath(cutter: RowCutter, { matrix }: Program, isBoundRow: Uint8Array, round: number): boolean {
  const { point, sum } = cutter;
  let [furthest, chosenRow, chosenMultiplier] = [MIP_INTEGRALITY, -1, 0];
  for (let at = 0; at < sum.count; at++) {
    const variable = sum.index[at];
    if (variable >= point.variables || point.whole[variable]) continue;
    const freedom = point.freedom(variable);
    if (freedom <= furthest) continue;
    let shortest = Infinity;
    for (let entry = matrix.start[variable]; entry < matrix.start[variable + 1]; entry++) {
      const row = matrix.index[entry];
      const activity = point.variables + row;
      if (isBoundRow[row] || sum.value[activity] !== 0 || point.freedom(activity) > MIP_INTEGRALITY) continue;
      const multiplier = -sum.value[variable] / matrix.value[entry];
      if (Math.abs(multiplier) > LARGEST_MULTIPLIER || Math.abs(multiplier) < 1 / LARGEST_MULTIPLIER) continue;
      const penalty = point.range(plus(activity)) === 0 ? 1 : 3;
      const length = penalty * point.rows[row].index.length * (0.5 + scatter(row + 7919 * round));
      if (length < shortest) [shortest, furthest, chosenRow, chosenMultiplier] = [length, freedom, row, multiplier];
    }
  }
  if (chosenRow >= 0) cutter.addRow(chosenRow, chosenMultiplier);
  return chosenRow >= 0;
}
