// What branching on each side has done so far: how much the bound rose for each unit of distance (Bénichou and
// others, 1971).

import { minus, plus } from "../domain/sides.js";

export class Pseudocosts {
  private readonly gain: Float64Array;
  private readonly samples: Int32Array;
  /** The samples, and the branchings that led to an empty node. */
  private readonly trials: Int32Array;
  private meanGain = 0;
  private allSamples = 0;

  constructor(variables: number) {
    this.gain = new Float64Array(2 * variables);
    this.samples = new Int32Array(2 * variables);
    this.trials = new Int32Array(2 * variables);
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
    this.trials[side]++;
    this.meanGain += (gain - this.meanGain) / ++this.allSamples;
  }

  recordRefutation(side: number): void {
    this.trials[side]++;
  }

  /** How often the less tried of a variable's two branches has been seen. */
  experience(variable: number): number {
    return Math.min(this.trials[plus(variable)], this.trials[minus(variable)]);
  }

  /** The expected rise of the bound when a side is pushed this far. */
  rise(side: number, distance: number): number {
    return distance * (this.samples[side] > 0 ? this.gain[side] : this.meanGain);
  }

  /** The worth of a branching whose children raise the bound by these amounts: from 0 to 1, and high only if both do. */
  score(downRise: number, upRise: number): number {
    const { meanGain } = this;
    const both = meanGain > 0 ? Math.max(downRise / meanGain, 1e-5) * Math.max(upRise / meanGain, 1e-5) : 0;
    return both / (1 + both);
  }
}
