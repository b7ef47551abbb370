// Cuts from single rows and from short paths of rows (Marchand and Wolsey, 2001). A continuous variable that lies
// between its bounds spoils a cut, so another tight row is added to eliminate it. That is how stock carried from
// period to period, or flow through a chain of nodes, comes to be cut.

import { MIP_INTEGRALITY } from "../../tolerances.js";
import { minus, plus } from "../domain/sides.js";
import type { RowCutter } from "./row-cutter.js";

const LONGEST_PATH = 6;

/** `isTight` says whether the path may go on from its first row. */
export function separatePath(cutter: RowCutter, row: number, isTight: boolean): void {
  const { point, sum } = cutter;
  const activity = point.variables + row;
  sum.clear();
  cutter.addRow(row, 1);
  // A row by itself is read from the limit that it is nearest to; a sum of rows is read both ways.
  const reach = point.freedom(activity) + MIP_INTEGRALITY;
  if (point.distance[minus(activity)] <= reach) cutter.separate(1);
  if (point.distance[plus(activity)] <= reach) cutter.separate(-1);
  for (let length = 1; isTight && length < LONGEST_PATH && cutter.eliminate(false); length++) {
    cutter.separate(1);
    cutter.separate(-1);
  }
}
