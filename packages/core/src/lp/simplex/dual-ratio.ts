// The dual ratio test with bound flipping. It passes breakpoints for as long as the leaving variable stays infeasible.
// Those within the dual tolerance of each other form a group (Harris, 1973), from which the largest pivot is taken.
// See Koberstein, "The dual simplex method, techniques for a fast and stable implementation" (2005).

import { SIMPLEX_PIVOT, SIMPLEX_TIE } from "../../tolerances.js";
import { Breakpoints } from "./breakpoints.js";
import type { SimplexState } from "./state.js";

export class DualRatioTest {
  /** After `choose`, the first `flips` of these are the variables to flip. */
  readonly variable: Int32Array;
  flips = 0;
  private readonly breakpoints: Breakpoints;
  private readonly groupEnd: Int32Array;

  constructor(private readonly state: SimplexState) {
    this.breakpoints = new Breakpoints(state);
    this.variable = this.breakpoints.variable;
    this.groupEnd = new Int32Array(this.variable.length + 1);
  }

  /** The entering variable, or -1. `excess` is how far the leaving one is above its upper bound, or (negative) below. */
  choose(excess: number): number {
    this.breakpoints.gather(excess);
    const groups = this.group(Math.abs(excess));
    return groups === 0 ? -1 : this.pickStablePivot(groups);
  }

  /** Sorts breakpoints into groups until flipping them would use up the infeasibility. 0 if even all would not. */
  private group(infeasibility: number): number {
    const { breakpoints, groupEnd } = this;
    const { variable, pivot, slack, count } = breakpoints;
    const { lower, upper, dualTolerance, primalTolerance } = this.state;
    let { reach } = breakpoints;
    let left = infeasibility;
    let grouped = 0;
    let groups = 0;
    let near = count;
    while (grouped < near) {
      let nextReach = Infinity;
      for (let at = grouped; at < near; at++) {
        if (slack[at] <= reach * pivot[at]) {
          left -= pivot[at] * (upper[variable[at]] - lower[variable[at]]);
          breakpoints.swap(at, grouped++);
        } else if (slack[at] + dualTolerance < nextReach * pivot[at])
          nextReach = (slack[at] + dualTolerance) / pivot[at];
      }
      // Rounding can leave the nearest breakpoint just out of reach.
      reach = grouped === groupEnd[groups] ? reach + Math.abs(reach) * SIMPLEX_TIE + Number.MIN_VALUE : nextReach;
      if (grouped > groupEnd[groups]) groupEnd[++groups] = grouped;
      if (left <= primalTolerance) return groups;
      if (groups === 2 && near === count) near = this.gatherNear(grouped, reach, left);
    }
    return breakpoints.wall < Infinity || near < count ? groups : 0;
  }

  /** Moves to the front enough of the nearest breakpoints to use up what is left, so the rest are not read again. */
  private gatherNear(first: number, nearest: number, left: number): number {
    const { breakpoints } = this;
    const { variable, pivot, slack, count } = breakpoints;
    const { lower, upper } = this.state;
    let near = first;
    let remaining = left;
    for (let reach = 4 * Math.max(nearest, SIMPLEX_PIVOT); remaining > 0 && near < count; reach *= 4) {
      for (let at = near; at < count; at++) {
        if (slack[at] > reach * pivot[at]) continue;
        remaining -= pivot[at] * (upper[variable[at]] - lower[variable[at]]);
        breakpoints.swap(at, near++);
      }
    }
    return near;
  }

  /** Takes the largest pivot of the last group, or of an earlier one if that is much too small. */
  private pickStablePivot(groups: number): number {
    const { groupEnd } = this;
    const { pivot } = this.breakpoints;
    let largest = 0;
    for (let at = 0; at < groupEnd[groups]; at++) if (pivot[at] > largest) largest = pivot[at];
    const enough = Math.min(0.1 * largest, 1);
    for (let group = groups - 1; ; group--) {
      let best = groupEnd[group];
      for (let at = best + 1; at < groupEnd[group + 1]; at++) if (pivot[at] > pivot[best]) best = at;
      if (pivot[best] < enough) continue;
      this.flips = groupEnd[group];
      return this.variable[best];
    }
  }
}
