// The dual ratio test. As the dual step grows, reduced costs reach zero one after another. A variable with two bounds
// can be passed by flipping it to the other one, for as long as the leaving variable stays infeasible. Breakpoints
// within the dual tolerance of each other form a group (Harris, 1973), from which the largest pivot is taken.
// See Koberstein, "The dual simplex method, techniques for a fast and stable implementation" (2005).

import { SIMPLEX_PIVOT } from "../tolerances.js";
import { EITHER_WAY, type Vertex } from "./vertex.js";

export class DualRatioTest {
  /** The breakpoints. After `choose`, the first `flips` are the variables to flip. */
  readonly variable: Int32Array;
  flips = 0;
  /** For each breakpoint, the size of its pivot and how far its reduced cost is from zero. */
  private readonly pivot: Float64Array;
  private readonly slack: Float64Array;
  private readonly groupEnd: Int32Array;
  /** The longest step that leaves every breakpoint not yet grouped within the tolerance. */
  private reach = 0.5;
  private count = 0;
  private excess = 0.5;

  constructor(private readonly vertex: Vertex) {
    const most = vertex.form.variables + 1;
    this.variable = new Int32Array(most);
    this.pivot = new Float64Array(most);
    this.slack = new Float64Array(most);
    this.groupEnd = new Int32Array(most + 1);
  }

  /** The entering variable, or -1. `excess` is how far the leaving one is above its upper bound, or (negative) below. */
  choose(excess: number): number {
    this.excess = excess;
    this.count = 0;
    this.reach = Infinity;
    this.collect(Math.sign(excess));
    const groups = this.group(this.count, Math.abs(excess));
    return groups === 0 ? -1 : this.pickStablePivot(groups);
  }

  /** Gathers the breakpoints that lie before the nearest one which cannot be passed. */
  private collect(sign: number): void {
    const { direction, reducedCost, pivotRow } = this.vertex;
    const { index, value, count, size } = pivotRow.entries;
    let wall = Infinity;
    if (pivotRow.isListed) {
      for (let at = 0; at < count; at++) {
        const column = index[at];
        if (isBefore(wall, sign * value[column], direction[column], reducedCost[column]))
          wall = this.admit(column, wall);
      }
      return;
    }
    // Four a turn, for the reason that the kernels give.
    for (let at = 0; at < size; at++) {
      if (
        isBefore(wall, sign * value[at], direction[at], reducedCost[at]) ||
        (++at < size && isBefore(wall, sign * value[at], direction[at], reducedCost[at])) ||
        (++at < size && isBefore(wall, sign * value[at], direction[at], reducedCost[at])) ||
        (++at < size && isBefore(wall, sign * value[at], direction[at], reducedCost[at]))
      )
        wall = this.admit(at, wall);
    }
  }

  /** Records a breakpoint, and returns the step beyond which none matters. */
  private admit(column: number, wall: number): number {
    const { pivotRow, reducedCost, lower, upper, dualTolerance } = this.vertex;
    const rate = this.excess > 0 ? pivotRow.value[column] : -pivotRow.value[column];
    const size = Math.abs(rate);
    const distance = rate > 0 ? reducedCost[column] : -reducedCost[column];
    const at = this.count++;
    this.variable[at] = column;
    this.pivot[at] = size;
    this.slack[at] = distance;
    const reach = (distance + dualTolerance) / size;
    if (reach < this.reach) this.reach = reach;
    return reach < wall && size * (upper[column] - lower[column]) >= Math.abs(this.excess) ? reach : wall;
  }

  /** Sorts breakpoints into groups until flipping them would use up the infeasibility. 0 if even all would not. */
  private group(count: number, infeasibility: number): number {
    const { variable, pivot, slack, groupEnd } = this;
    const { lower, upper, dualTolerance, primalTolerance } = this.vertex;
    let left = infeasibility;
    let grouped = 0;
    let groups = 0;
    let near = count;
    while (grouped < near) {
      const reach = this.reach;
      let nextReach = Infinity;
      for (let at = grouped; at < near; at++) {
        if (slack[at] <= reach * pivot[at]) {
          left -= pivot[at] * (upper[variable[at]] - lower[variable[at]]);
          this.swap(at, grouped++);
        } else if (slack[at] + dualTolerance < nextReach * pivot[at])
          nextReach = (slack[at] + dualTolerance) / pivot[at];
      }
      // Rounding can leave the nearest breakpoint just out of reach.
      this.reach = grouped === groupEnd[groups] ? reach + Math.abs(reach) * 1e-12 + Number.MIN_VALUE : nextReach;
      if (grouped > groupEnd[groups]) groupEnd[++groups] = grouped;
      if (left <= primalTolerance) return groups;
      if (groups === 2 && near === count) near = this.gatherNear(grouped, count, left);
    }
    return near === count ? 0 : groups;
  }

  /** Moves to the front enough of the nearest breakpoints to use up what is left, so the rest are not read again. */
  private gatherNear(first: number, count: number, left: number): number {
    const { variable, pivot, slack } = this;
    const { lower, upper } = this.vertex;
    let near = first;
    let remaining = left;
    for (let reach = 4 * Math.max(this.reach, SIMPLEX_PIVOT); remaining > 0 && near < count; reach *= 4) {
      for (let at = near; at < count; at++) {
        if (slack[at] > reach * pivot[at]) continue;
        remaining -= pivot[at] * (upper[variable[at]] - lower[variable[at]]);
        this.swap(at, near++);
      }
    }
    return near;
  }

  /** Takes the largest pivot of the last group, or of an earlier one if that is much too small. */
  private pickStablePivot(groups: number): number {
    const { pivot, groupEnd } = this;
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

  private swap(one: number, other: number): void {
    const { variable, pivot, slack } = this;
    const movedVariable = variable[one];
    const movedPivot = pivot[one];
    const movedSlack = slack[one];
    variable[one] = variable[other];
    pivot[one] = pivot[other];
    slack[one] = slack[other];
    variable[other] = movedVariable;
    pivot[other] = movedPivot;
    slack[other] = movedSlack;
  }
}

/** Whether a reduced cost, falling at this rate, reaches zero from its right side by the step `wall`. */
function isBefore(wall: number, rate: number, direction: number, reducedCost: number): boolean {
  if (direction === EITHER_WAY) return Math.abs(rate) > SIMPLEX_PIVOT;
  const pivot = direction * rate;
  // The sign of the pivot is a coin toss, but the two conditions together seldom hold: one branch is cheaper than two.
  return (+(pivot > SIMPLEX_PIVOT) & +(direction * reducedCost <= wall * pivot)) !== 0;
}
