import { MIP_HUGE_BOUND } from "../../tolerances.js";
import type { Domain } from "../domain/domain.js";
import type { Consequences } from "../domain/implications.js";
import { sideOf, variableOf } from "../domain/sides.js";

/** A continuous side is at least `constant + slope·control`, where the control is a side of an integer. */
export interface VariableBound {
  readonly control: number;
  readonly slope: number;
  readonly constant: number;
}

const MOST_PER_SIDE = 16;

/** The bounds that integers put on continuous variables, such as flow ≤ capacity·open. */
export class VariableBounds {
  readonly of: (VariableBound[] | undefined)[];
  /** By row of the program: whether it says no more than such a bound. */
  readonly isBoundRow: Uint8Array;

  constructor(private readonly domain: Domain) {
    const { byRow, integer, rowLower, rowUpper } = domain.program;
    const { start, index, value } = byRow;
    this.of = new Array(domain.bound.length).fill(undefined);
    this.isBoundRow = new Uint8Array(byRow.columns);
    for (let row = 0; row < byRow.columns; row++) {
      const first = start[row];
      if (start[row + 1] - first !== 2 || integer[index[first]] === integer[index[first + 1]]) continue;
      const [flow, control] = integer[index[first]] ? [first + 1, first] : [first, first + 1];
      const size = Math.abs(value[flow]);
      this.isBoundRow[row] = 1;
      for (const sign of [1, -1]) {
        const limit = sign > 0 ? rowUpper[row] : -rowLower[row];
        this.add(sideOf(index[flow], -sign * value[flow]), {
          control: sideOf(index[control], sign * value[control]),
          slope: Math.abs(value[control]) / size,
          constant: -limit / size,
        });
      }
    }
  }

  /** A bound that holds when a literal does is a variable bound: the line from the global bound up to it. */
  learn(literal: number, { sides, bounds }: Consequences): void {
    const { global, program } = this.domain;
    for (let at = 0; at < sides.length; at++) {
      if (program.integer[variableOf(sides[at])]) continue;
      const slope = bounds[at] - global[sides[at]];
      this.add(sides[at], { control: literal, slope, constant: global[sides[at]] - slope * global[literal] });
    }
  }

  private add(side: number, bound: VariableBound): void {
    if (!(Math.abs(bound.constant) + bound.slope < MIP_HUGE_BOUND)) return;
    this.of[side] ??= [];
    if (this.of[side].length < MOST_PER_SIDE) this.of[side].push(bound);
  }
}
