// Row multipliers y give an inequality that every wanted solution meets: (w·costs − yᵀA)·x ≤ w·cutoff − yᵀ·limits, where w
// is 0 for a Farkas ray and 1 for a dual solution. It is summed here from the rows, so it holds whatever errors y has.

import { SparseVector } from "../linalg/vector.js";
import { MIP_EPSILON, MIP_HUGE_BOUND, MIP_ROUNDING, PROOF_LARGE_COEFFICIENT } from "../tolerances.js";
import type { ProofTerms } from "./domain/conflict.js";
import { minus, plus, sideOf } from "./domain/sides.js";
import type { LpRelaxation } from "./relaxation.js";

export class DualProof implements ProofTerms {
  readonly side: Int32Array;
  readonly weight: Float64Array;
  readonly first = 0;
  end = 0;
  limit = 0.5;
  /** How much of the latest excess may be rounding. The limit allows for it. */
  rounding = 0.5;
  private readonly sum: SparseVector;

  constructor(private readonly relaxation: LpRelaxation) {
    const variables = relaxation.values.length;
    this.side = new Int32Array(variables);
    this.weight = new Float64Array(variables);
    this.sum = new SparseVector(variables);
  }

  /** After "infeasible". Returns whether the present bounds break the inequality. */
  ofInfeasibility(): boolean {
    this.sum.clear();
    return this.combine(this.relaxation.engine.farkas(), 0) > this.rounding;
  }

  /** Returns by how much the engine's duals prove every solution within the present bounds to lie above a value. */
  ofDuals(value: number): number {
    const { engine, domain } = this.relaxation;
    this.sum.value.set(domain.program.costs);
    this.sum.relist();
    return this.combine(engine.duals(), value - domain.program.offset);
  }

  private combine(multipliers: Float64Array, start: number): number {
    const { sum } = this;
    const { rows, domain } = this.relaxation;
    const isUnbounded = (variable: number) =>
      domain.global[plus(variable)] + domain.global[minus(variable)] === -Infinity;
    let limit = start;
    let largest = 0;
    for (let row = 0; row < multipliers.length; row++) {
      const multiplier = multipliers[row];
      if (multiplier === 0) continue;
      const { index, value, lower, upper } = rows[row];
      const bound = multiplier > 0 ? lower : upper;
      if (!Number.isFinite(bound)) continue;
      limit -= multiplier * bound;
      for (let entry = 0; entry < index.length; entry++) {
        const term = -multiplier * value[entry];
        sum.add(index[entry], term);
        // A big M says nothing of the rounding in other columns: beside it, their true weights would pass for noise.
        if (
          Math.abs(term) > largest &&
          (Math.abs(value[entry]) <= PROOF_LARGE_COEFFICIENT || isUnbounded(index[entry]))
        )
          largest = Math.abs(term);
      }
    }
    return this.collect(limit, largest);
  }

  private collect(limit: number, largest: number): number {
    const { sum } = this;
    const { bound, global } = this.relaxation.domain;
    let least = 0;
    let size = Math.abs(limit);
    this.end = 0;
    this.limit = limit;
    for (let at = 0; at < sum.count; at++) {
      const variable = sum.index[at];
      const side = sideOf(variable, sum.value[variable]);
      const weight = Math.abs(sum.value[variable]);
      if (isResidue(weight, largest, global[side])) continue;
      const term = weight * bound[side];
      if (term === -Infinity) return term;
      least += term;
      size += Math.abs(term);
      if (bound[side] === global[side]) this.limit -= term;
      else {
        this.side[this.end] = side;
        this.weight[this.end++] = weight;
      }
    }
    this.rounding = MIP_ROUNDING * size;
    this.limit += this.rounding;
    return least - limit;
  }
}

/**
 * Whether a weight is what rounding left of a basic variable's zero, which must not meet a bound that stands for none.
 * Before a bound that is only huge, no more is forgiven than the last digits of the sum's `largest` term.
 */
export function isResidue(weight: number, largest: number, bound: number): boolean {
  const distance = Math.abs(bound);
  return distance > MIP_HUGE_BOUND && weight <= (distance === Infinity ? MIP_EPSILON : MIP_ROUNDING / 10) * largest;
}
