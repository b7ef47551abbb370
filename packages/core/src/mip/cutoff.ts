// What a solution must beat to be worth finding. It must gain more than the gap, and when every solution's objective is the
// offset plus a whole number of steps, it must gain a whole step.

import { SMALLEST_OBJECTIVE } from "../model/solution.js";
import { GAP_ROUNDING, MIP_BOUND_NOISE, MIP_GAP_SHARE } from "../tolerances.js";
import { commonStep } from "./numbers.js";
import type { Program } from "./program.js";

export class Cutoff {
  /** Whatever is proven to lie above this is discarded. */
  value = Infinity;
  /** No solution that was discarded is better than this. */
  discarded = Infinity;
  private objective = Infinity;
  private readonly step: number;
  private readonly offset: number;

  constructor(
    { costs, integer, offset }: Program,
    private readonly gap: number,
  ) {
    const whole = costs.every((cost, variable) => cost === 0 || integer[variable]);
    this.step = whole ? commonStep(costs) : 0;
    this.offset = offset;
  }

  /** Takes note of the best solution's objective, and returns whether it is news. */
  follow(objective: number): boolean {
    if (objective >= this.objective) return false;
    const { step, offset } = this;
    const allowance =
      MIP_GAP_SHARE * Math.max(this.gap, GAP_ROUNDING) * Math.max(Math.abs(objective), SMALLEST_OBJECTIVE);
    this.objective = objective;
    this.value = this.discarded = objective - Math.min(allowance, Number.MAX_VALUE);
    const noise = this.noise(objective);
    if (noise >= step / 2) return true;
    const wanted = offset + step * Math.floor((Math.min(this.value, objective - noise) - offset) / step);
    this.value = wanted + noise;
    this.discarded = Math.min(objective, wanted + step);
    return true;
  }

  /** The bound on all solutions, given one on those that were not discarded. */
  bound(relaxed: number): number {
    return relaxed > this.value ? this.discarded : Math.min(this.lift(relaxed), this.discarded);
  }

  /** The least objective that a solution can have, if none is below the relaxation's. */
  lift(relaxed: number): number {
    const { step, offset } = this;
    const noise = this.noise(relaxed);
    return noise < step / 2 ? offset + step * Math.ceil((relaxed - noise - offset) / step) : relaxed;
  }

  private noise(objective: number): number {
    return MIP_BOUND_NOISE * (Math.abs(objective - this.offset) + Math.abs(this.offset) / 1000 + 1000 * this.step);
  }
}
