import type { Problem } from "../model/problem.js";
import { limitInUnits, wholeUnitsOf } from "../proof/whole-units.js";
import { WHOLE_UNITS_DELICATE } from "../tolerances.js";

/** A problem with the same solutions, in which each delicate row of short decimals is one of whole numbers. */
export interface InWholeUnits {
  readonly problem: Problem;
  /** By how much each row has been multiplied, or 0 for one that is left as it was. */
  readonly scale: Float64Array;
}

/** A row is delicate if its numbers are so many units that rounding them could matter. */
export function inWholeUnits(problem: Problem): InWholeUnits {
  const units = wholeUnitsOf(problem);
  const scale = units.scale.map((factor, row) => (factor * units.largest[row] >= WHOLE_UNITS_DELICATE ? factor : 0));
  if (scale.every((factor) => factor === 0)) return { problem, scale };
  const { matrix, rowLower, rowUpper } = problem;
  const limitOf = (limit: number, row: number) => (scale[row] > 0 ? limitInUnits(limit, units, row) : limit);
  const value = matrix.value.map((coefficient, entry) => {
    const factor = scale[matrix.index[entry]];
    return factor > 0 ? Math.round(coefficient * factor) : coefficient;
  });
  return {
    problem: {
      ...problem,
      matrix: { ...matrix, value },
      rowLower: rowLower.map(limitOf),
      rowUpper: rowUpper.map(limitOf),
    },
    scale,
  };
}
