// Conjugate gradients on Zᵀ·H·Z·s = −Zᵀ·g, cut short while the point is far from stationary (Dembo and Steihaug,
// "Truncated-Newton algorithms for large-scale unconstrained optimization", 1983). Zᵀ·H·Z is never formed.
import type { Deadline } from "../../model/deadline.js";
import { NONLINEAR_FLAT } from "../../tolerances.js";
import type { Objective } from "../objective.js";
import type { Partition } from "./partition.js";

/** In exact arithmetic the method ends within as many steps as it has unknowns. Rounding calls for some more. */
const SPARE_STEPS = 10;

export class TruncatedNewton {
  /** The move of each superbasic variable. */
  readonly step: Float64Array;
  private readonly residual: Float64Array;
  private readonly search: Float64Array;
  private readonly bent: Float64Array;
  private readonly move: Float64Array;
  private readonly product: Float64Array;

  constructor(
    private readonly partition: Partition,
    private readonly objective: Objective,
    private readonly deadline: Deadline,
  ) {
    const size = partition.point.length;
    this.step = new Float64Array(size);
    this.residual = new Float64Array(size);
    this.search = new Float64Array(size);
    this.bent = new Float64Array(size);
    this.move = new Float64Array(size);
    this.product = new Float64Array(size);
  }

  /**
   * Finds a step downhill that shrinks the reduced gradient to the share `forcing`. Returns its natural length:
   * 1 for a Newton step, and Infinity for a direction in which the objective does not curve upward.
   */
  solve(reducedCosts: Float64Array, forcing: number): number {
    const { step, residual, search, bent } = this;
    const { superbasic, superbasics: size, point } = this.partition;
    for (let at = 0; at < size; at++) {
      step[at] = 0;
      search[at] = residual[at] = -reducedCosts[superbasic[at]];
    }
    this.objective.curveAt(point);
    let left = dot(residual, residual, size);
    const enough = forcing * forcing * left;
    let steepest = 0;
    for (let round = 0; round < 2 * size + SPARE_STEPS && left > enough; round++) {
      const curvature = this.bend();
      const length = dot(search, search, size);
      steepest = Math.max(steepest, curvature / length);
      if (!(curvature > NONLINEAR_FLAT * steepest * length)) {
        step.set(search.subarray(0, size));
        return Infinity;
      }
      const stride = left / curvature;
      for (let at = 0; at < size; at++) {
        step[at] += stride * search[at];
        residual[at] -= stride * bent[at];
      }
      const before = left;
      left = dot(residual, residual, size);
      for (let at = 0; at < size; at++) search[at] = residual[at] + (left / before) * search[at];
      if (this.deadline.passed()) break;
    }
    return 1;
  }

  /** Sets `bent` to Zᵀ·H·Z·search, and returns the curvature along `search`. */
  private bend(): number {
    const { partition, move, product, search, bent } = this;
    partition.expand(search, move);
    this.objective.multiply(move, product.fill(0));
    partition.reduce(product, bent);
    return dot(search, bent, partition.superbasics);
  }
}

export function dot(left: Float64Array, right: Float64Array, length: number): number {
  let sum = 0;
  for (let at = 0; at < length; at++) sum += left[at] * right[at];
  return sum;
}
