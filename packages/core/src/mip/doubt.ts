// The simplex accepts a reduced cost that is slightly on the wrong side of zero. Over a wide range, such as the slack
// of a row with a coefficient of ten million, that slight error can hide a much better optimum.

import { attraction } from "../lp/feasibility.js";
import { MIP_ROUNDING } from "../tolerances.js";
import { rowOf } from "./program.js";
import type { Relaxation } from "./relaxation.js";

/** How far a variable without a bound is taken to be able to move. */
const UNBOUNDED_RANGE = 1e6;

/** By how much the engine's objective may overstate the optimum. */
export function doubtOf(relaxation: Relaxation): number {
  const { engine } = relaxation;
  const { vertex } = engine.simplex;
  vertex.refresh();
  const { direction, reducedCost } = vertex;
  let doubt = 0;
  for (let index = 0; index < direction.length; index++) {
    if (attraction(direction[index], reducedCost[index]) > 10 * MIP_ROUNDING)
      doubt += Math.abs(engine.reducedCost(index)) * rangeOf(relaxation, index);
  }
  return doubt;
}

function rangeOf(relaxation: Relaxation, index: number): number {
  const { engine, domain, cuts } = relaxation;
  const own = engine.upper(index) - engine.lower(index);
  if (own < Infinity) return own;
  const row = index - engine.variables;
  if (row < 0) {
    const implied = domain.upper(index) - domain.lower(index);
    return implied < Infinity ? implied : UNBOUNDED_RANGE;
  }
  const { matrix } = domain.program;
  const terms = row < matrix.rows ? rowOf(domain.program, row) : cuts[row - matrix.rows];
  return terms.value.reduce((sum, value, at) => sum + Math.abs(value) * rangeOf(relaxation, terms.index[at]), 0);
}
