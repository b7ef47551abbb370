import type { Deadline } from "../../model/deadline.js";
import type { Problem } from "../../model/problem.js";
import { type RowView, rowsOf } from "../../model/rows.js";
import { MIP_FEASIBILITY, MIP_ROUNDING } from "../../tolerances.js";
import { Domain } from "../domain/domain.js";
import { commonStep } from "../numbers.js";
import { type Program, problemWithin } from "../program.js";
import { tightenCoefficients } from "./coefficients.js";
import { probeAll } from "./probing.js";

export interface Strengthened {
  /** Over the same variables. */
  readonly problem: Problem;
  /** How many bounds and rows were improved. */
  readonly changes: number;
}

/** The reductions that rest on integrality. Returns nothing if no solution is left at or below the cutoff. */
export function strengthen(
  program: Program,
  cutoff: number,
  probingEffort: number,
  deadline: Deadline,
): Strengthened | undefined {
  const domain = new Domain(program);
  domain.setCutoff(cutoff);
  domain.propagate();
  const equations = probeAll(domain, deadline, probingEffort);
  if (domain.empty) return undefined;

  // A continuous variable's implied bounds would only burden the simplex, unless a tightened row relies on them.
  const bounded = program.integer.slice();
  let changes = equations.length;
  const rows = rowsOf(program).map((row) => {
    const tightened = tightenRow(row, domain);
    if (tightened === row) return row;
    changes++;
    for (const variable of row.index) bounded[variable] = 1;
    return tightened;
  });
  if (rows.some(({ lower, upper }) => lower > upper)) return undefined;
  for (const variable of program.integers)
    changes += +(domain.lower(variable) > program.lower[variable] || domain.upper(variable) < program.upper[variable]);
  return { problem: problemWithin(domain, bounded, rows.concat(equations)), changes };
}

/** Returns the row itself if it cannot be improved. */
function tightenRow(row: RowView, domain: Domain): RowView {
  const { index } = row;
  const rounded = roundLimits(row, domain.program.integer);
  if (rounded.lower > -Infinity === rounded.upper < Infinity) return rounded;
  const sign = rounded.upper < Infinity ? 1 : -1;
  const value = row.value.slice();
  for (let at = 0; at < value.length; at++) value[at] *= sign;
  const upper = tightenCoefficients(index, value, sign > 0 ? rounded.upper : -rounded.lower, domain);
  const same = value.every((coefficient, at) => coefficient === sign * row.value[at]);
  return same ? rounded : { index, value, lower: -Infinity, upper };
}

/** A row over integers moves in steps, so its limits can be drawn in to the nearest that it can reach. */
function roundLimits(row: RowView, integer: Uint8Array): RowView {
  const { index, value } = row;
  const step = index.every((variable) => integer[variable]) ? commonStep(value) : 0;
  if (step < 100 * MIP_FEASIBILITY) return row;
  const inward = (limit: number) =>
    step * Math.floor((limit + MIP_FEASIBILITY + Math.min(MIP_ROUNDING * Math.abs(limit), step / 4)) / step);
  const lower = 0 - inward(-row.lower);
  const upper = inward(row.upper);
  const gains = lower > row.lower + step / 1000 || upper < row.upper - step / 1000;
  return gains ? { index, value, lower, upper } : row;
}
