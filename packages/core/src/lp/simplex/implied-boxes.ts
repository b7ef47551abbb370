// A row bounds each of its variables by what the others can add up to. Giving a variable such a bound where it has
// none changes no feasible point, and helps the dual simplex twice: a variable with two bounds needs no first phase,
// and the ratio test can flip it. Each bound is set a little wide, so no feasible vertex rests on one.

import { IMPLIED_FARTHEST, IMPLIED_MARGIN } from "../../tolerances.js";
import type { SimplexState } from "./state.js";

/** One bound leads to another, but few chains that matter are longer. */
const PASSES = 3;

export function implyBoxes(state: SimplexState): void {
  for (let pass = 0; pass < PASSES; pass++) {
    for (let row = 0; row < state.rows; row++) {
      implyFromRow(state, row, 1);
      implyFromRow(state, row, -1);
    }
  }
  state.setBounds(state.lower, state.upper);
}

/** Uses that the row, with its logical and multiplied by `sign`, is at most 0. */
function implyFromRow(state: SimplexState, row: number, sign: number): void {
  const { start, index, value } = state.nonbasicRows();
  const { lower, upper, form } = state;
  let least = 0;
  let endless = -1;
  for (let place = start[row], stop = start[row + 1]; place < stop; place++) {
    const coefficient = sign * value[place];
    const term = coefficient * (coefficient > 0 ? lower[index[place]] : upper[index[place]]);
    if (term > -Infinity) least += term;
    else if (endless < 0) endless = place;
    else return;
  }
  // A term that can fall without end leaves the others free.
  const first = endless < 0 ? start[row] : endless;
  const stop = endless < 0 ? start[row + 1] : endless + 1;
  for (let place = first; place < stop; place++) {
    const column = index[place];
    const coefficient = sign * value[place];
    const isUpper = coefficient > 0;
    if (isUpper ? form.upper[column] < Infinity : form.lower[column] > -Infinity) continue;
    const implied = (endless >= 0 ? 0 : isUpper ? lower[column] : upper[column]) - least / coefficient;
    const bound = implied + (isUpper ? IMPLIED_MARGIN : -IMPLIED_MARGIN) * (1 + Math.abs(implied));
    if (Math.abs(bound) < IMPLIED_FARTHEST && lower[column] < bound && bound < upper[column])
      (isUpper ? upper : lower)[column] = bound;
  }
}
