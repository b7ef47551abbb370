// Solves a KKT system to a given accuracy with factors that only approximate it. Each round solves for the residual,
// and the corrections are combined so that the residual is least: the generalized conjugate residual method of
// Eisenstat, Elman and Schultz (1983). Unlike plain iterative refinement it cannot diverge, and it repairs a few
// replaced pivots in as many rounds.

import { largestSize } from "../lists.js";
import type { KktSystem } from "./kkt.js";

const MOST_ROUNDS = 8;
/** Rounds end after two in a row have each left more than this share of the squared residual. */
const STAGNANT = 0.5;

/** The largest errors that are acceptable in the system's first block of equations, and in its second. */
export interface Accuracy {
  readonly dual: number;
  readonly primal: number;
}

/** As multiples of what is acceptable: a solution's two errors before refinement, and the larger after it. */
export interface Errors extends Accuracy {
  readonly refined: number;
}

export class Refinement {
  /** How many vectors this takes from the system's workspace. */
  static readonly VECTORS = 2;
  private readonly residual: Float64Array;
  private readonly scratch: Float64Array;
  /** The corrections so far, and the weighted left sides that they give, which are orthonormal. */
  private readonly corrections: Float64Array[] = [];
  private readonly images: Float64Array[] = [];

  constructor(private readonly system: KktSystem) {
    this.residual = system.workspace.doubles(system.size);
    this.scratch = system.workspace.doubles(system.size);
  }

  /** Improves a solution for the system with this `diagonal`, and overwrites `right`. */
  improve(diagonal: Float64Array, right: Float64Array, solution: Float64Array, accuracy: Accuracy): Errors {
    const { system, residual, scratch } = this;
    const { variables, size } = system;
    system.multiply(solution, residual);
    for (let at = 0; at < variables; at++) right[at] -= residual[at] + diagonal[at] * solution[at];
    for (let at = variables; at < size; at++) right[at] -= residual[at];
    const first = this.errorsOf(right, accuracy);
    let error = Math.max(first.dual, first.primal);
    for (let round = 0, stagnant = 0; error > 1 && round < MOST_ROUNDS && stagnant < 2; round++) {
      system.solve(right, scratch);
      system.multiply(scratch, residual);
      for (let at = 0; at < variables; at++) residual[at] += diagonal[at] * scratch[at];
      const [correction, image] = this.orthogonalized(round, accuracy);
      const overlap = this.product(image, right, accuracy);
      if (!Number.isFinite(overlap)) break;
      stagnant = overlap ** 2 < (1 - STAGNANT) * this.product(right, right, accuracy) ? stagnant + 1 : 0;
      addMultiple(solution, overlap, correction);
      addMultiple(right, -overlap, image);
      const { dual, primal } = this.errorsOf(right, accuracy);
      error = Math.max(dual, primal);
    }
    return { ...first, refined: error };
  }

  /** Stores the round's correction and its image, made orthonormal to the earlier images. */
  private orthogonalized(round: number, accuracy: Accuracy): [Float64Array, Float64Array] {
    const { corrections, images } = this;
    const { size } = this.system;
    corrections[round] ??= new Float64Array(size);
    images[round] ??= new Float64Array(size);
    const [correction, image] = [corrections[round], images[round]];
    correction.set(this.scratch);
    image.set(this.residual);
    for (let earlier = 0; earlier < round; earlier++) {
      const overlap = this.product(image, images[earlier], accuracy);
      addMultiple(image, -overlap, images[earlier]);
      addMultiple(correction, -overlap, corrections[earlier]);
    }
    const factor = 1 / Math.sqrt(this.product(image, image, accuracy));
    for (let at = 0; at < size; at++) {
      image[at] *= factor;
      correction[at] *= factor;
    }
    return [correction, image];
  }

  private product(one: Float64Array, other: Float64Array, { dual, primal }: Accuracy): number {
    const { variables, size } = this.system;
    let first = 0;
    let second = 0;
    for (let at = 0; at < variables; at++) first += one[at] * other[at];
    for (let at = variables; at < size; at++) second += one[at] * other[at];
    return first / dual ** 2 + second / primal ** 2;
  }

  private errorsOf(residual: Float64Array, { dual, primal }: Accuracy): Accuracy {
    const { variables } = this.system;
    return { dual: largestSize(residual, 0, variables) / dual, primal: largestSize(residual, variables) / primal };
  }
}

function addMultiple(target: Float64Array, multiple: number, source: Float64Array): void {
  for (let at = 0; at < target.length; at++) target[at] += multiple * source[at];
}
