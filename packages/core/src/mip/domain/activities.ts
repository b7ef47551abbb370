import { WorkList } from "../../queues/work-list.js";
import type { Inequalities } from "./inequalities.js";
import { opposite } from "./sides.js";

/**
 * The least value of each inequality's left-hand side, kept up as bounds move. It only picks the inequalities worth
 * a look; they are then summed afresh, so rounding that gathers here can never cause a wrong deduction.
 */
export class Activities {
  readonly waiting: WorkList;
  /** The sum of the finite terms, and the number of the others. */
  readonly least: Float64Array;
  private readonly unbounded: Int32Array;
  /** The most that one term can add. With more slack than this, an inequality implies nothing. */
  private readonly reach: Float64Array;

  constructor(
    private readonly inequalities: Inequalities,
    bound: Float64Array,
  ) {
    const { columns, start, index, value } = inequalities.terms;
    this.waiting = new WorkList(columns);
    this.least = new Float64Array(columns);
    this.unbounded = new Int32Array(columns);
    this.reach = new Float64Array(columns);
    for (let row = 0; row < columns; row++) {
      for (let entry = start[row]; entry < start[row + 1]; entry++) {
        const side = index[entry];
        if (bound[side] === -Infinity) this.unbounded[row]++;
        else this.least[row] += value[entry] * bound[side];
        this.reach[row] = Math.max(this.reach[row], -value[entry] * (bound[opposite(side)] + bound[side]));
      }
      this.review(row);
    }
  }

  review(row: number): void {
    if (this.inequalities.limit[row] - this.least[row] < this.reach[row] && this.unbounded[row] <= 1)
      this.waiting.add(row);
  }

  /** A side's bound has risen, or with `sign` -1 that is undone. Returns the number of inequalities that it is in. */
  move(side: number, from: number, to: number, sign: 1 | -1): number {
    const { least, unbounded } = this;
    const { start, index, value } = this.inequalities.uses;
    const wasInfinite = from === -Infinity;
    const change = sign * (wasInfinite ? to : to - from);
    const end = start[side + 1];
    for (let entry = start[side]; entry < end; entry++) {
      const row = index[entry];
      least[row] += value[entry] * change;
      if (wasInfinite) unbounded[row] -= sign;
      if (sign > 0) this.review(row);
    }
    return end - start[side];
  }
}
