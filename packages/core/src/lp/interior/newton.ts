// The iterate of the interior-point method, and the Newton equations at it. With the slacks s and duals z of the
// bounds eliminated, they are a `KktSystem` whose H holds the sum of z/s for each variable.

import type { KktAnalysis } from "../../linalg/cholesky/analysis.js";
import { KktSystem } from "../../linalg/cholesky/kkt.js";
import { type Accuracy, type Errors, Refinement } from "../../linalg/cholesky/refinement.js";
import { largestSize } from "../../linalg/lists.js";
import type { Workspace } from "../../linalg/simd/workspace.js";
import type { Deadline } from "../../model/deadline.js";
import { FREE_WEIGHT, INTERIOR_GAP, INTERIOR_NOISE, INTERIOR_SOLVE } from "../../tolerances.js";
import {
  Bounds,
  completeDirection,
  formRightSide,
  Iterate,
  measure,
  move,
  Point,
  regularize,
} from "./iterate.kernel.js";
import { Regularization } from "./regularization.js";
import type { StandardForm } from "./standard-form.js";

const KERNELS = { completeDirection, formRightSide, measure, move, regularize };

/** As a multiple of what is acceptable, this error after refinement calls for new factors, but only so many times. */
const FAILED_SOLVE = 5;
const MOST_TRIES = 3;
/** Factors whose first solve had a smaller error than this are used unchecked. */
const TRUSTED_SOLVE = 0.1;
/** A solve's error may change the objective by this share of the gap. */
const GAP_SHARE = 0.03;

/** How far an iterate is from an optimum. */
export interface Standing {
  /** The sum of the products s·z. */
  readonly complementarity: number;
  readonly objective: number;
  /** The largest residuals, as shares of the largest right side and of the largest cost. */
  readonly primalError: number;
  readonly dualError: number;
  /** How far the objective may be from the optimum, and the part of that which is due to the primal residuals. */
  readonly gap: number;
  readonly primalEffect: number;
}

export interface Direction {
  readonly change: Point;
  /** The longest steps that keep the slacks and the duals positive, and the bounds that block them, or -1. */
  readonly primalReach: number;
  readonly dualReach: number;
  readonly primalBlocker: number;
  readonly dualBlocker: number;
  /** The mean product s·z after steps of these lengths. */
  muAfter(primalStep: number, dualStep: number): number;
}

export class Newton {
  standing: Standing;
  readonly iterate: Iterate;
  readonly system: KktSystem;
  /** By bound: what its product s·z is to become. */
  readonly target: Float64Array;
  /** The diagonal of H + Q, and room for a right side and for two directions. */
  readonly diagonal: Float64Array;
  readonly right: Float64Array;
  readonly changes: readonly [Point, Point];
  private readonly kernels: typeof KERNELS;
  private readonly refinement: Refinement;
  private readonly regularization: Regularization;
  private readonly data: readonly [cost: Float64Array, squares: Float64Array, right: Float64Array];
  private readonly primalScale: number;
  private readonly dualScale: number;
  private accuracy: Accuracy = { dual: Infinity, primal: Infinity };
  /** Those of the latest solve that was checked. */
  private errors: Errors = { dual: 0, primal: 0, refined: 0 };

  constructor(
    readonly form: StandardForm,
    analysis: KktAnalysis,
  ) {
    const { rows, columns } = form.matrix;
    const size = columns + rows;
    const listed = finiteBounds(form);
    const count = listed.length;
    const doubles = (6 + Refinement.VECTORS) * size + 2 * columns + 12 * count;
    this.system = new KktSystem(form.matrix, form.crossTerms, analysis, 8 * doubles);
    const { workspace } = this.system;
    const vector = (content: number | Float64Array) => workspace.doubles(content);
    const point = () => new Point(vector(size), vector(count), vector(count));
    const bounds = boundsIn(workspace, form, listed);
    this.iterate = new Iterate(columns, size, bounds, point(), vector(size), vector(count), vector(count), vector(10));
    this.target = vector(count);
    this.diagonal = vector(columns);
    this.right = vector(size);
    this.changes = [point(), point()];
    this.kernels = workspace.link(KERNELS);
    this.refinement = new Refinement(this.system);
    this.data = [vector(form.cost), vector(form.squares), vector(form.right)];
    this.primalScale = 1 + largestSize(form.right);
    this.dualScale = 1 + largestSize(form.cost);
    this.regularization = new Regularization(this.dualScale);
    this.standing = this.measure();
  }

  /** Brings the residuals, H and `standing` up to date with the point. */
  measure(): Standing {
    const { iterate, primalScale, dualScale } = this;
    this.system.multiply(iterate.point.xy, iterate.residual);
    this.kernels.measure(iterate, ...this.data, this.diagonal);
    const [complementarity, objective, primal, dual, sumOfY, sumOfX, primalEffect, dualEffect, largestY, largestX] =
      iterate.results;
    const primalNoise = INTERIOR_NOISE * (primalScale + largestX);
    const dualNoise = INTERIOR_NOISE * (dualScale + largestY);
    // A solve may leave an error that is small beside the residual, or that hardly shows in the gap.
    const acceptable = (residual: number, scale: number, sum: number) =>
      Math.max(0.1 * residual, Math.min(INTERIOR_SOLVE * scale, (GAP_SHARE * complementarity) / (1 + sum)));
    this.accuracy = {
      primal: primalNoise + acceptable(primal, primalScale + 0.01 * largestX, sumOfY),
      dual: dualNoise + acceptable(dual, dualScale + 0.01 * largestY, sumOfX),
    };
    this.standing = {
      complementarity,
      objective: objective + this.form.offset,
      primalError: Math.max(0, primal - 10 * primalNoise) / primalScale,
      dualError: Math.max(0, dual - 10 * dualNoise) / dualScale,
      gap: complementarity + primalEffect + dualEffect,
      primalEffect,
    };
    return this.standing;
  }

  /** Factorizes at the present point, and gives the direction to μ = 0; nothing if the deadline passed. */
  predictor(deadline: Deadline): Direction | undefined {
    const { iterate, diagonal, regularization } = this;
    const mu = this.standing.complementarity / (iterate.bounds.count || 1);
    this.target.fill(0);
    for (let tries = 1; ; tries++) {
      const least = this.kernels.regularize(iterate, regularization.floor, FREE_WEIGHT * mu, diagonal);
      if (!this.system.factorize(diagonal, deadline, regularization)) return undefined;
      const direction = this.solveInto(this.changes[0], true);
      if (this.errors.refined < FAILED_SOLVE || tries === MOST_TRIES) {
        regularization.adapt(this.errors, least);
        return direction;
      }
      regularization.recover(this.errors, least);
    }
  }

  /** The direction to the present targets, with the same factors. `kept` stays valid, and earlier directions do not. */
  corrector(kept: Direction): Direction {
    const isTrusted = Math.max(this.errors.dual, this.errors.primal) < TRUSTED_SOLVE;
    return this.solveInto(this.changes[+(kept.change === this.changes[0])], !isTrusted);
  }

  move({ change }: Direction, primalStep: number, dualStep: number): void {
    const { iterate, regularization } = this;
    this.kernels.move(iterate, change, primalStep, dualStep);
    const { dualError, gap, complementarity, primalEffect } = this.measure();
    // The floor leaves a dual residual in proportion to the step.
    const held = (regularization.floor * largestSize(change.xy, 0, iterate.variables)) / this.dualScale;
    const matters = dualError > INTERIOR_GAP || gap > 2 * (complementarity + primalEffect);
    if (matters && held > 0.1 * dualError) regularization.releaseFloor();
  }

  private solveInto(change: Point, isChecked: boolean): Direction {
    const { kernels, iterate, target, right } = this;
    kernels.formRightSide(iterate, target, right);
    this.system.solve(right, change.xy);
    if (isChecked) this.errors = this.refinement.improve(this.diagonal, right, change.xy, this.accuracy);
    kernels.completeDirection(iterate, target, change);
    const [primalReach, dualReach, primalBlocker, dualBlocker, primalSum, dualSum, bothSum] = iterate.results;
    const { complementarity } = this.standing;
    const muAfter = (primal: number, dual: number) =>
      Math.max(0, complementarity + primal * primalSum + dual * dualSum + primal * dual * bothSum) /
      (iterate.bounds.count || 1);
    return { change, primalReach, dualReach, primalBlocker, dualBlocker, muAfter };
  }
}

/** Each finite bound as its variable, or for an upper bound the complement of that. */
function finiteBounds({ lower, upper }: StandardForm): Int32Array {
  const bounds = new Int32Array(2 * lower.length);
  let count = 0;
  for (let variable = 0; variable < lower.length; variable++) {
    if (lower[variable] > -Infinity) bounds[count++] = variable;
    if (upper[variable] < Infinity) bounds[count++] = ~variable;
  }
  return bounds.subarray(0, count);
}

function boundsIn(workspace: Workspace, { lower, upper }: StandardForm, listed: Int32Array): Bounds {
  const { length } = listed;
  const bounds = new Bounds(length, workspace.ints(length), workspace.doubles(length), workspace.doubles(length));
  for (let bound = 0; bound < length; bound++) {
    const isLower = listed[bound] >= 0;
    const variable = isLower ? listed[bound] : ~listed[bound];
    bounds.variable[bound] = variable;
    bounds.sign[bound] = isLower ? 1 : -1;
    bounds.limit[bound] = isLower ? lower[variable] : upper[variable];
  }
  return bounds;
}
