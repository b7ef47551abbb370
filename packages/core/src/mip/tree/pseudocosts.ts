// What branching on each side has done so far: how much the bound rose for each unit of distance (Bénichou and
// others, 1971), and how often it led to an empty node or a conflict (Achterberg and Berthold, 2009).

import { minus, plus } from "../domain/sides.js";

/** Each conflict counts this much more than the one before, so that old ones fade. */
const CONFLICT_GROWTH = 1.02;

export class Pseudocosts {
  private readonly gain: Float64Array;
  private readonly samples: Int32Array;
  private readonly refutations: Int32Array;
  private readonly conflicts: Float64Array;
  private meanGain = 0;
  private allSamples = 0;
  private allRefutations = 0;
  private allConflicts = 0;
  private conflictWeight = 1;

  constructor(variables: number) {
    this.gain = new Float64Array(2 * variables);
    this.samples = new Int32Array(2 * variables);
    this.refutations = new Int32Array(2 * variables);
    this.conflicts = new Float64Array(2 * variables);
  }

  /** Starts from what another search has learnt, as one sample each. Each list names a search's variables, ascending. */
  inherit(source: Pseudocosts, theirs: Int32Array, ours: Int32Array): void {
    for (let variable = 0, match = 0; variable < ours.length; variable++) {
      while (theirs[match] < ours[variable]) match++;
      for (const side of [plus, minus])
        if (source.samples[side(match)] > 0) this.record(side(variable), 1, source.gain[side(match)]);
    }
  }

  record(side: number, distance: number, rise: number): void {
    const gain = Math.max(rise, 0) / Math.max(distance, 1e-3);
    this.gain[side] += (gain - this.gain[side]) / ++this.samples[side];
    this.meanGain += (gain - this.meanGain) / ++this.allSamples;
  }

  recordRefutation(side: number): void {
    this.refutations[side]++;
    this.allRefutations++;
  }

  recordConflict(side: number): void {
    this.conflictWeight *= CONFLICT_GROWTH ** 0.1;
    this.conflicts[side] += this.conflictWeight;
    this.allConflicts += this.conflictWeight;
    if (this.conflictWeight < 1e50) return;
    for (let at = 0; at < this.conflicts.length; at++) this.conflicts[at] /= this.conflictWeight;
    this.allConflicts /= this.conflictWeight;
    this.conflictWeight = 1;
  }

  /** How often the less tried of a variable's two branches has been seen. */
  experience(variable: number): number {
    const { samples, refutations } = this;
    const [up, down] = [plus(variable), minus(variable)];
    return Math.min(samples[up] + refutations[up], samples[down] + refutations[down]);
  }

  /** The expected rise of the bound when a side is pushed this far. */
  rise(side: number, distance: number): number {
    return distance * (this.samples[side] > 0 ? this.gain[side] : this.meanGain);
  }

  /** The worth of branching on a variable whose two children raise the bound by these amounts. */
  score(variable: number, downRise: number, upRise: number): number {
    const { conflicts } = this;
    const [up, down] = [plus(variable), minus(variable)];
    const cost = product(downRise, upRise, this.meanGain);
    const conflict = product(conflicts[down], conflicts[up], this.allConflicts / conflicts.length);
    const rate = this.allRefutations / (this.allRefutations + this.allSamples + 1);
    const refutation = product(this.refutationRate(down), this.refutationRate(up), rate);
    return cost + 1e-2 * conflict + 1e-4 * refutation;
  }

  private refutationRate(side: number): number {
    return this.refutations[side] / (this.refutations[side] + this.samples[side] + 1);
  }
}

/** A score from 0 to 1 that is high only if both branches are good beside the mean. */
function product(down: number, up: number, mean: number): number {
  if (!(mean > 0)) return 0;
  const both = Math.max(down / mean, 1e-5) * Math.max(up / mean, 1e-5);
  return both / (1 + both);
}
