// Near an optimum H ranges over twenty powers of ten, which can cost the factors all their digits. Three small changes
// of the matrix prevent that, and each has its price, so they follow the errors that the solves show. None changes the
// optimum. See Altman and Gondzio, "Regularized symmetric indefinite systems in interior point methods for linear and
// quadratic optimization" (1999).

import type { RowShifts } from "../../linalg/cholesky/kkt.js";
import type { Errors } from "../../linalg/cholesky/refinement.js";
import {
  LEAST_FLOOR,
  LEAST_KEPT_SHIFT,
  LEAST_ROW_SHIFT,
  MOST_FLOOR,
  MOST_KEPT_SHIFT,
  MOST_ROW_SHIFT,
  USUAL_FLOOR,
} from "../../tolerances.js";

/** As multiples of what is acceptable: errors before refinement that lower and raise the floor. */
const GOOD_SOLVE = 10;
const POOR_SOLVE = 1000;
/** The kept shift moves by this factor when one side's error is more than its square times the other's. */
const KEPT_STEP = 20;

export class Regularization implements RowShifts {
  /** The least entry of H. It acts as a proximal term, and so holds back a variable that has far to go. */
  floor = USUAL_FLOOR;
  /** This outweighs the noise in the pivots of dependent rows, and leaves a primal error for refinement to remove. */
  eliminatedShare = LEAST_ROW_SHIFT;
  /** A larger one leaves a primal error, and a smaller one a dual error. */
  keptShare = Math.sqrt(LEAST_KEPT_SHIFT * MOST_KEPT_SHIFT);

  constructor(private readonly dualScale: number) {}

  /** After a solve that could be used. `least` was the least entry of H. */
  adapt({ dual, primal }: Errors, least: number): void {
    this.eliminatedShare = Math.max(this.eliminatedShare / 2, LEAST_ROW_SHIFT);
    if (dual > 0.01 && dual > KEPT_STEP ** 2 * primal) this.scaleKept(KEPT_STEP);
    else if (primal > 0.01 && primal > dual) this.scaleKept(1 / KEPT_STEP);
    if (primal > POOR_SOLVE) this.raiseFloor(10 * least);
    else if (primal < GOOD_SOLVE && this.floor > USUAL_FLOOR) this.floor /= 10;
  }

  /** After a solve that refinement could not repair. */
  recover({ dual, primal }: Errors, least: number): void {
    this.eliminatedShare = Math.min(30 * this.eliminatedShare, MOST_ROW_SHIFT);
    this.scaleKept(dual > primal ? KEPT_STEP ** 2 : 1 / KEPT_STEP ** 2);
    if (!(dual > primal)) this.raiseFloor(100 * least);
  }

  /** The floor keeps the dual residual from falling, so it may go below where it began. */
  releaseFloor(): void {
    this.floor = Math.max(this.floor / 100, LEAST_FLOOR);
  }

  private raiseFloor(floor: number): void {
    this.floor = Math.min(floor, MOST_FLOOR * this.dualScale);
  }

  private scaleKept(factor: number): void {
    this.keptShare = Math.min(Math.max(factor * this.keptShare, LEAST_KEPT_SHIFT), MOST_KEPT_SHIFT);
  }
}
