// Reduced-cost fixing. Moving a variable t away from the bound that it rests on costs at least t times its reduced
// cost, so it can move no further than the room between the relaxation's optimum and the cutoff allows.

import { BASIC } from "../../model/basis.js";
import { MIP_INTEGRALITY, SIMPLEX_FEASIBILITY } from "../../tolerances.js";
import { opposite, sideOf, signOf } from "../domain/sides.js";
import type { MipSearch } from "../search.js";

/** The reduced costs of one optimum, which can be used again each time that the cutoff falls. */
export class ReducedCosts {
  private objective = -Infinity;
  private count = 0;
  private readonly side: Int32Array;
  private readonly rate: Float64Array;
  private readonly rest: Float64Array;

  constructor(private readonly search: MipSearch) {
    const { length } = search.program.integers;
    this.side = new Int32Array(length);
    this.rate = new Float64Array(length);
    this.rest = new Float64Array(length);
  }

  /** Takes them from the relaxation, which must be at its optimum. */
  read(): void {
    const { relaxation, program, domain } = this.search;
    const { engine, values } = relaxation;
    this.objective = relaxation.objective;
    this.count = 0;
    for (let at = 0; at < program.integers.length; at++) {
      const variable = program.integers[at];
      if (domain.isFixed(variable) || engine.status(variable) === BASIC) continue;
      const cost = engine.reducedCost(variable);
      const side = sideOf(variable, cost);
      const rest = signOf(side) * values[variable];
      if (Math.abs(cost) <= SIMPLEX_FEASIBILITY || rest > domain.bound[side]) continue;
      this.side[this.count] = side;
      this.rate[this.count] = Math.abs(cost);
      this.rest[this.count++] = rest;
    }
  }

  /** Tightens the domain, and appends each new bound to `found` as its side and value. */
  apply(found?: number[]): void {
    const { domain } = this.search;
    const room = this.search.cutoffValue() - this.objective;
    if (room === Infinity) return;
    for (let at = 0; at < this.count; at++) {
      const side = opposite(this.side[at]);
      const value = -this.rest[at] - Math.floor(room / this.rate[at] + MIP_INTEGRALITY);
      if (value <= domain.bound[side]) continue;
      domain.tighten(side, value);
      found?.push(side, value);
    }
  }
}
