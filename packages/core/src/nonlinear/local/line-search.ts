// How far to go along a direction: no further than the first bound, and only as far as the objective falls.

import { largestOf } from "../../proof/products.js";
import { NONLINEAR_CONTACT, NONLINEAR_NOISE, NONLINEAR_PIVOT } from "../../tolerances.js";
import { dot, type Objective } from "../objective.js";
import type { SuperbasicPartition } from "./partition.js";

/** Armijo's share of the decrease that the slope promises. */
const SUFFICIENT = 1e-4;
/** Where values cannot be told apart, a step is good if it leaves less than this share of the slope. */
const SLOPE_LEFT = 0.8;
const MOST_TRIALS = 60;

export class LineSearch {
  /** The objective and its gradient at the partition's point. */
  value: number;
  gradient: Float64Array;
  /** The variable whose bound ended the latest step, or -1. */
  blocking = -1;
  private trialGradient: Float64Array;
  private readonly trial: Float64Array;

  constructor(
    private readonly partition: SuperbasicPartition,
    private readonly objective: Objective,
  ) {
    const size = partition.point.length;
    this.gradient = new Float64Array(size);
    this.trialGradient = new Float64Array(size);
    this.trial = new Float64Array(size);
    this.value = objective.evaluate(partition.point, this.gradient);
  }

  /** Moves the point by at most `natural` times `move`. Returns the multiple taken, or NaN if none is downhill. */
  advance(move: Float64Array, natural: number): number {
    const { point } = this.partition;
    const largest = largestOf(move);
    const longest = this.ratioTest(move, largest);
    if (longest === 0) return 0;
    const slope = dot(this.gradient, move);
    let length = Math.min(natural, longest, (10 * (1 + largestOf(point))) / largest);
    for (let trials = 0; trials < MOST_TRIALS && slope < 0; trials++) {
      if (length < longest) this.blocking = -1;
      const value = this.evaluateAt(move, length);
      const slopeThere = dot(this.trialGradient, move);
      const rise = value - this.value;
      const isLevel = Math.abs(rise) <= NONLINEAR_NOISE * Math.abs(value);
      // A step that was shortened until nothing changes, not even the slope, is no progress.
      const hasFlattened = (trials === 0 ? slopeThere : Math.abs(slopeThere)) <= -SLOPE_LEFT * slope;
      const isGood = isLevel ? hasFlattened : rise <= SUFFICIENT * length * slope;
      if (isGood && Number.isFinite(value + slopeThere)) {
        point.set(this.trial);
        [this.value, this.gradient, this.trialGradient] = [value, this.trialGradient, this.gradient];
        return length;
      }
      // Where the slope would be 0 if it changed evenly.
      const share = slope / (slope - slopeThere);
      length *= share > 0.1 ? Math.min(share, 0.5) : 0.1;
    }
    return NaN;
  }

  private evaluateAt(move: Float64Array, length: number): number {
    const { partition, trial, blocking } = this;
    const { point, lower, upper } = partition;
    for (let column = 0; column < trial.length; column++)
      trial[column] =
        move[column] === 0 ? point[column] : partition.clamp(column, point[column] + length * move[column]);
    if (blocking >= 0) trial[blocking] = move[blocking] > 0 ? upper[blocking] : lower[blocking];
    return this.objective.evaluate(trial, this.trialGradient);
  }

  /** Harris's two passes: of the variables that block within the tolerance, the one that moves fastest. */
  private ratioTest(move: Float64Array, largest: number): number {
    const { partition } = this;
    const least = NONLINEAR_PIVOT * largest;
    let reach = Infinity;
    for (let column = 0; column < move.length; column++) {
      const speed = Math.abs(move[column]);
      if (speed > least) reach = Math.min(reach, (partition.room(column, move[column]) + NONLINEAR_CONTACT) / speed);
    }
    this.blocking = -1;
    let longest = Infinity;
    let fastest = least;
    for (let column = 0; column < move.length && reach < Infinity; column++) {
      const speed = Math.abs(move[column]);
      if (speed <= fastest) continue;
      const room = partition.room(column, move[column]);
      if (room > reach * speed) continue;
      this.blocking = column;
      fastest = speed;
      longest = room > NONLINEAR_CONTACT ? room / speed : 0;
    }
    return longest;
  }
}
