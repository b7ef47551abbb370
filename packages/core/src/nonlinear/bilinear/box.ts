import { Domain } from "../../mip/domain/domain.js";
import type { Program } from "../../mip/program.js";
import { PROOF_FEASIBILITY } from "../../tolerances.js";

/** The bounds of the real variables in a part of the search. */
export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** A range must shrink by this share to be worth the change. */
const LEAST_GAIN = 1e-3;

/** A stand-in for a bound where there is none. */
export function finiteOrZero(bound: number): number {
  return Number.isFinite(bound) ? bound : 0;
}

/** Narrows one variable to the part of its range within [least, most]. Returns whether that was a real gain. */
export function narrow(
  { lower, upper }: Box,
  variable: number,
  least: number,
  most: number,
  isWhole: boolean,
): boolean {
  const from = lower[variable];
  const to = upper[variable];
  const newFrom = Math.max(from, isWhole ? Math.ceil(least - PROOF_FEASIBILITY) : least);
  const newTo = Math.min(to, isWhole ? Math.floor(most + PROOF_FEASIBILITY) : most);
  const notable = Math.min(LEAST_GAIN * (to - from), Number.MAX_VALUE);
  if (!(newFrom - from > notable || to - newTo > notable)) return false;
  // Bounds that cross meet instead. The relaxation then decides whether anything is left.
  lower[variable] = Math.min(newFrom, to);
  upper[variable] = Math.max(newTo, lower[variable]);
  return true;
}

/** The part of a box that the rows leave. */
export function propagated(program: Program, box: Box): Box {
  const domain = new Domain({ ...program, ...box });
  domain.propagate();
  return {
    lower: box.lower.map((_, variable) => domain.lower(variable)),
    upper: box.upper.map((_, variable) => domain.upper(variable)),
  };
}
