// The reduced-gradient method (Murtagh and Saunders, "Large-scale linearly constrained optimization", 1978; on
// networks, Dembo, "A primal truncated Newton algorithm with application to large-scale nonlinear network
// optimization", 1987). It is the simplex method with a third kind of variable: superbasic ones stand between their
// bounds, and Newton's method moves them. So it converges fast also where the optimum is no vertex.

import { dotColumn } from "../../linalg/kernels.js";
import { picked } from "../../linalg/lists.js";
import type { Deadline } from "../../model/deadline.js";
import { largestOf } from "../../proof/products.js";
import type { Objective } from "../objective.js";
import { LineSearch } from "./line-search.js";
import { truncatedNewton } from "./newton.js";
import type { SuperbasicPartition } from "./partition.js";

/** "stalled": no step leads downhill, though the gradient says that one should. */
export type Ending = "stationary" | "stopped" | "stalled" | "diverged";

/** Variables leave their bounds once those between theirs promise less than this share of what they do. */
const RELEASE_SHARE = 0.5;
/** After this many steps of length 0, the variable to let go is drawn by lot, which ends any cycle. */
const PATIENCE = 20;
const MOST_FAILURES = 3;
/** Beyond this, doubles no longer count in ones. */
const FARTHEST = 1e15;

export class ReducedGradient {
  iterations = 0;
  readonly line: LineSearch;
  private readonly reducedCosts: Float64Array;
  /** The largest reduced gradient between the bounds, and the largest that points away from a bound. */
  private inside = 0;
  private outside = 0;
  private idleSteps = 0;
  private lot = 1;

  constructor(
    private readonly partition: SuperbasicPartition,
    private readonly objective: Objective,
    private readonly deadline: Deadline,
  ) {
    this.line = new LineSearch(partition, objective);
    this.reducedCosts = new Float64Array(partition.point.length);
  }

  /** The gradient is measured against its own size, or against `leastScale` where it vanishes. */
  run(tolerance: number, leastScale: number, mostIterations: number): Ending {
    const { partition, line } = this;
    for (let failures = 0; failures < MOST_FAILURES; this.iterations++) {
      this.price();
      const residual = Math.max(this.inside, this.outside) / Math.max(largestOf(line.gradient), leastScale);
      if (!(residual > tolerance)) return "stationary";
      if (this.deadline.passed() || this.iterations >= mostIterations) return "stopped";
      if (this.inside <= RELEASE_SHARE * this.outside) this.release();
      const natural = this.chooseMove(Math.min(0.1, Math.sqrt(residual)), failures > 0);
      const length = line.advance(partition.move, natural);
      failures = Number.isNaN(length) ? failures + 1 : 0;
      this.idleSteps = length === 0 ? this.idleSteps + 1 : 0;
      if (line.blocking >= 0 && failures === 0 && partition.isBasic[line.blocking]) partition.exchange(line.blocking);
      if (largestOf(partition.point) > FARTHEST) return "diverged";
    }
    return "stalled";
  }

  /** Works out the reduced gradient, and lists the variables between their bounds. */
  private price(): void {
    const { partition, reducedCosts } = this;
    const { gradient } = this.line;
    const multipliers = partition.multipliers(gradient);
    this.inside = this.outside = 0;
    partition.superbasic = [];
    for (let column = 0; column < gradient.length; column++) {
      reducedCosts[column] = 0;
      if (partition.isBasic[column] || partition.lower[column] === partition.upper[column]) continue;
      const cost = gradient[column] - dotColumn(partition.matrix, column, multipliers);
      if (!partition.hasRoom(column, cost > 0 ? -1 : 1)) continue;
      reducedCosts[column] = cost;
      if (partition.hasRoom(column, cost > 0 ? 1 : -1)) {
        partition.superbasic.push(column);
        this.inside = Math.max(this.inside, Math.abs(cost));
      } else this.outside = Math.max(this.outside, Math.abs(cost));
    }
  }

  /** Sets the partition's move to a truncated Newton step, or to the steepest descent. Returns its natural length. */
  private chooseMove(forcing: number, isSteepest: boolean): number {
    const { partition } = this;
    const step = picked(this.reducedCosts, partition.superbasic).map((cost) => -cost);
    const natural = isSteepest ? Infinity : truncatedNewton(partition, this.objective, step, forcing, this.deadline);
    // A variable just let go must not move back into its bound. That part of the step was uphill anyway.
    partition.expand(step.map((rate, at) => (partition.hasRoom(partition.superbasic[at], rate) ? rate : 0)));
    return natural;
  }

  /** Lets go of the most promising variable, or of all good ones while steps are ending short of any bound. */
  private release(): void {
    const { partition, reducedCosts } = this;
    const byLot = this.idleSteps > PATIENCE;
    const many = this.line.blocking < 0;
    const least = byLot ? this.inside : many ? RELEASE_SHARE * this.outside : this.outside;
    const released: number[] = [];
    for (let column = 0; column < reducedCosts.length; column++) {
      const cost = reducedCosts[column];
      if (cost !== 0 && Math.abs(cost) >= least && !partition.hasRoom(column, cost)) released.push(column);
    }
    if (!many) this.lot = (this.lot * 48271) % 2147483647;
    partition.superbasic = partition.superbasic.concat(
      many ? released : released[byLot ? this.lot % released.length : 0],
    );
  }
}
