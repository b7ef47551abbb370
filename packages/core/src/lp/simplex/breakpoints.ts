// As the dual step grows, reduced costs reach zero one after another. A variable with two bounds can be passed by
// flipping it to the other one, which takes back some of the leaving variable's infeasibility. So the step cannot go
// beyond any set of breakpoints that would take back all of it, and those behind such a wall need not be kept.

import { SIMPLEX_PIVOT } from "../../tolerances.js";
import { EITHER_WAY, type SimplexState } from "./state.js";

export class Breakpoints {
  count = 0;
  /** For each: the variable, the size of its pivot, and how far its reduced cost is from zero. */
  readonly variable: Int32Array;
  readonly pivot: Float64Array;
  readonly slack: Float64Array;
  /** The longest step that leaves them all within the tolerance. */
  reach = Infinity;
  private excess = Infinity;
  /** The step cannot pass this. Infinity if flipping every breakpoint would leave some infeasibility. */
  wall = Infinity;
  /** For those gathered since the wall last moved: the infeasibility that they would leave, and the farthest. */
  private left = Infinity;
  private farthest = Infinity;

  constructor(private readonly state: SimplexState) {
    const { variables } = state.form;
    this.variable = new Int32Array(variables);
    this.pivot = new Float64Array(variables);
    this.slack = new Float64Array(variables);
  }

  /** Reads the pivot row. `excess` is how far the leaving variable is above its upper bound, or (negative) below. */
  gather(excess: number): void {
    this.count = 0;
    this.excess = excess;
    this.reach = Infinity;
    this.moveWall(Infinity);
    if (this.state.pivotRow.isListed) this.gatherListed();
    else this.gatherAll();
  }

  swap(one: number, other: number): void {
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

  private gatherListed(): void {
    const { reducedCost } = this.state;
    const { index, value, count } = this.state.pivotRow.entries;
    for (let at = 0; at < count; at++) {
      const column = index[at];
      if (isBefore(this.wall, value[column], reducedCost[column])) this.consider(column);
    }
  }

  private gatherAll(): void {
    const { reducedCost, columns } = this.state;
    const { value } = this.state.pivotRow;
    // Four a turn, for the reason that the kernels give.
    for (let at = 0; at < columns; at++) {
      const { wall } = this;
      if (
        isBefore(wall, value[at], reducedCost[at]) ||
        (++at < columns && isBefore(wall, value[at], reducedCost[at])) ||
        (++at < columns && isBefore(wall, value[at], reducedCost[at])) ||
        (++at < columns && isBefore(wall, value[at], reducedCost[at]))
      )
        this.consider(at);
    }
  }

  private consider(column: number): void {
    const { pivotRow, reducedCost, direction, lower, upper, dualTolerance } = this.state;
    const rate = this.excess > 0 ? pivotRow.value[column] : -pivotRow.value[column];
    const way = direction[column] === EITHER_WAY ? Math.sign(rate) : direction[column];
    const size = way * rate;
    if (!(size > SIMPLEX_PIVOT)) return;
    const at = this.count++;
    const distance = way * reducedCost[column];
    this.variable[at] = column;
    this.pivot[at] = size;
    this.slack[at] = distance;

    // A reduced cost that is past the tolerance already still leaves some room, or its pivot would be the only choice.
    const reach = (distance > -0.9 * dualTolerance ? distance + dualTolerance : 0.1 * dualTolerance) / size;
    const takenBack = size * (upper[column] - lower[column]);
    if (reach < this.reach) this.reach = reach;
    if (reach > this.farthest) this.farthest = reach;
    this.left -= takenBack;
    if (this.left <= 0) this.moveWall(Math.min(this.wall, takenBack >= Math.abs(this.excess) ? reach : this.farthest));
  }

  private moveWall(step: number): void {
    this.wall = step;
    this.left = Math.abs(this.excess);
    this.farthest = 0;
  }
}

/** Ignores the signs: they are a coin toss, and a branch that seldom passes is cheaper than one that is mispredicted. */
function isBefore(wall: number, rate: number, reducedCost: number): boolean {
  return Math.abs(reducedCost) < wall * Math.abs(rate);
}
