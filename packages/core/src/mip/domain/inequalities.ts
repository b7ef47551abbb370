import { type SparseMatrix, transpose } from "../../linalg/matrix.js";
import { MIP_FEASIBILITY } from "../../tolerances.js";
import type { Program } from "../program.js";
import { sideOf } from "./sides.js";

/** The inequality that holds the objective below the cutoff. */
export const OBJECTIVE = 0;

/** The objective and each finite limit of a row, as Σ weight·side ≤ limit with positive weights. */
export interface Inequalities {
  /** A column for each inequality, with its sides and weights. */
  readonly terms: SparseMatrix;
  /** A column for each side, with the inequalities that it is in. */
  readonly uses: SparseMatrix;
  readonly limit: Float64Array;
  /** How far each may be exceeded. */
  readonly tolerance: Float64Array;
}

export function inequalitiesOf({ byRow, costs, rowLower, rowUpper }: Program): Inequalities {
  const most = 2 * byRow.start[byRow.columns] + costs.length;
  const index = new Int32Array(most);
  const value = new Float64Array(most);
  let entries = 0;
  for (let variable = 0; variable < costs.length; variable++) {
    if (costs[variable] === 0) continue;
    index[entries] = sideOf(variable, costs[variable]);
    value[entries++] = Math.abs(costs[variable]);
  }
  const start = [0, entries];
  const limit = [Infinity];
  const tolerance = [0];
  for (let row = 0; row < byRow.columns; row++) {
    for (let sign = 1; sign >= -1; sign -= 2) {
      const bound = sign > 0 ? rowUpper[row] : -rowLower[row];
      if (bound === Infinity) continue;
      let largest = 0;
      for (let entry = byRow.start[row]; entry < byRow.start[row + 1]; entry++) {
        if (byRow.value[entry] === 0) continue;
        index[entries] = sideOf(byRow.index[entry], sign * byRow.value[entry]);
        value[entries] = Math.abs(byRow.value[entry]);
        largest = Math.max(largest, value[entries++]);
      }
      start.push(entries);
      limit.push(bound);
      tolerance.push(MIP_FEASIBILITY * Math.min(1, largest || 1));
    }
  }
  const terms = { rows: 2 * costs.length, columns: limit.length, start: Int32Array.from(start), index, value };
  return { terms, uses: transpose(terms), limit: Float64Array.from(limit), tolerance: Float64Array.from(tolerance) };
}
