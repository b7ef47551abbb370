import { AT_LOWER, AT_UPPER, type Basis } from "../model/basis.js";
import type { Problem } from "../model/problem.js";

/** The problem without the limits of at least this size, but for those that a basis rests on; itself if it has none. */
export function withoutFarLimits(problem: Problem, size: number, basis: Basis | undefined): Problem {
  let dropped = false;
  const drop = (limits: Float64Array, opposite: Float64Array, side: number, sides?: Uint8Array) => {
    const none = side === AT_UPPER ? Infinity : -Infinity;
    let kept = limits;
    for (let at = 0; at < limits.length; at++) {
      const distance = side === AT_UPPER ? limits[at] : -limits[at];
      if (distance < size || distance === Infinity || limits[at] === opposite[at] || sides?.[at] === side) continue;
      if (kept === limits) kept = limits.slice();
      kept[at] = none;
      dropped = true;
    }
    return kept;
  };
  const lower = drop(problem.lower, problem.upper, AT_LOWER, basis?.variables);
  const upper = drop(problem.upper, problem.lower, AT_UPPER, basis?.variables);
  const rowLower = drop(problem.rowLower, problem.rowUpper, AT_LOWER, basis?.rows);
  const rowUpper = drop(problem.rowUpper, problem.rowLower, AT_UPPER, basis?.rows);
  return dropped ? { ...problem, lower, upper, rowLower, rowUpper } : problem;
}
