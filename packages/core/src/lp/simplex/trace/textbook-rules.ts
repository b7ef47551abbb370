// The rules by which the primal simplex is taught. Dantzig's enters the variable with the largest reduced cost, and
// the first variable to block leaves; ties go to the lowest index. That can cycle, so after some steps of length zero
// Bland's rule (1977) enters the first variable that improves, which cannot.

import { SIMPLEX_PIVOT, SIMPLEX_TIE } from "../../../tolerances.js";
import { attraction, roomAt } from "../feasibility.js";
import type { PrimalRules } from "../primal.js";
import type { SimplexState } from "../state.js";

/** Bland's rule is slow, so it waits for more steps of length zero in a row than a harmless stall takes. */
const BLAND_AFTER = 20;

export class TextbookRules implements PrimalRules {
  readonly perturbs = false;
  private readonly skipped = new Set<number>();

  constructor(private readonly state: SimplexState) {}

  rankAll(): void {
    this.skipped.clear();
  }

  rank(): void {
    this.skipped.clear();
  }

  skip(variable: number): void {
    this.skipped.add(variable);
  }

  chooseEntering(): number {
    const { direction, reducedCost, dualTolerance, stalled } = this.state;
    let best = -1;
    let largest = dualTolerance;
    for (let column = 0; column < direction.length; column++) {
      const gain = attraction(direction[column], reducedCost[column]);
      if (gain <= largest || this.skipped.has(column)) continue;
      if (stalled > BLAND_AFTER) return column;
      best = column;
      largest = gain * (1 + SIMPLEX_TIE);
    }
    return best;
  }

  chooseLeaving(way: number, range: number): number {
    const { basic, pivotColumn } = this.state;
    const positions = pivotColumn.index.subarray(0, pivotColumn.count);
    let shortest = range;
    for (const position of positions) shortest = Math.min(shortest, this.ratio(position, way));
    const reach = shortest * (1 + SIMPLEX_TIE);
    if (range <= reach) return -1;
    let best = -1;
    for (const position of positions) {
      if (this.ratio(position, way) <= reach && (best < 0 || basic[position] < basic[best])) best = position;
    }
    return best;
  }

  /** How far the entering variable can move before this basic one reaches a bound. */
  private ratio(position: number, way: number): number {
    const fall = way * this.state.pivotColumn.value[position];
    if (Math.abs(fall) <= SIMPLEX_PIVOT) return Infinity;
    const room = roomAt(this.state, position, fall);
    return room > SIMPLEX_TIE ? room / Math.abs(fall) : 0;
  }
}
