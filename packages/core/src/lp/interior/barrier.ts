// The primal-dual interior-point method, for linear and convex quadratic objectives. An optimum is a feasible point at
// which each bound's slack s or its dual z is zero. The method keeps both positive, and takes Newton steps towards
// points at which every product s·z equals one μ that falls to zero. It need not start feasible: a step of length α
// removes that share of the residuals.
//
// One factorization serves several directions. A predictor aims at μ = 0 and shows how far μ can fall, and a corrector
// makes up for its second-order error (Mehrotra, "On the implementation of a primal-dual interior point method", 1992).
// Further correctors move the products that cut the step short (Gondzio, "Multiple centrality corrections in a
// primal-dual method for linear programming", 1996).

import type { KktAnalysis } from "../../linalg/cholesky/analysis.js";
import type { Deadline } from "../../model/deadline.js";
import { POLISH_ERROR, POLISH_FACTOR } from "../../tolerances.js";
import { aimAtCentre, aimAtOutliers } from "./iterate.kernel.js";
import { type Direction, Newton } from "./newton.js";
import type { StandardForm } from "./standard-form.js";
import { setStartingPoint } from "./start.js";

const KERNELS = { aimAtCentre, aimAtOutliers };

/** A step of this length needs no further corrector, nor does one that the last lengthened by less than this factor. */
const LONG_STEP = 0.9;
const WORTH_CORRECTING = 1.05;
const MOST_CORRECTORS = 4;
/** A step goes between these shares of the way to the boundary. */
const LEAST_SHARE = 0.9;
const MOST_SHARE = 0.9999;
/** After two steps in a row that are shorter than this, the products s·z may be raised to `BOOST` times the gap. */
const SHORT_STEP = 0.1;
const BOOST = 1000;
/** Each boost makes the next wait for so many more short steps. */
const BOOST_PAUSE = 2;

type Steps = [primal: number, dual: number];

export class Barrier {
  iterations = 0;
  /** How often `leaveBoundary` has set the method back on purpose. */
  boosts = 0;
  readonly newton: Newton;
  private readonly kernels: typeof KERNELS;
  private readonly isQuadratic: boolean;
  private readonly mostCorrectors: number;
  private shortSteps = 0;

  /** Begins at the starting point, unless the deadline passes. */
  constructor(form: StandardForm, analysis: KktAnalysis, deadline: Deadline) {
    const { rows, columns, start } = form.matrix;
    this.newton = new Newton(form, analysis);
    this.kernels = this.newton.system.workspace.link(KERNELS);
    this.isQuadratic = form.squares.some((square) => square !== 0);
    // The dearer a factorization is beside a solve, the more it pays to get the most from it.
    const solveWork = 2 * (analysis.entries + start[columns]) + 8 * (rows + columns);
    this.mostCorrectors = Math.min(MOST_CORRECTORS, Math.max(1, Math.floor(Math.log2(analysis.work / solveWork))));
    setStartingPoint(this.newton, deadline);
  }

  /** One iteration. The point stays as it is if the deadline passes. */
  step(deadline: Deadline): void {
    const { newton } = this;
    const predictor = newton.predictor(deadline);
    if (!predictor) return;
    const mu = predictor.muAfter(0, 0);
    const predicted = this.fullSteps(predictor);
    const centre = mu > 0 ? mu * Math.min(1, predictor.muAfter(...predicted) / mu) ** 3 : 0;
    // The second-order term of a predictor that is blocked almost at once would swamp the step.
    const weight = Math.min(1, Math.min(...predicted) / SHORT_STEP);
    this.kernels.aimAtCentre(newton.iterate, predictor.change, centre, weight, newton.target);
    const direction = this.recentred(newton.corrector(predictor), centre, deadline);

    const steps = this.dampedSteps(direction);
    newton.move(direction, ...steps);
    this.iterations++;
    this.shortSteps = Math.max(...steps) < SHORT_STEP ? this.shortSteps + 1 : 0;
    if (this.shortSteps >= 2 + BOOST_PAUSE * this.boosts) this.leaveBoundary();
  }

  /**
   * Takes each bound whose slack is below its dual for an equation, drops the others, and steps to the optimum of that
   * problem. Returns whether the guess was right. No `step` can follow from the point that it leaves.
   */
  polish(deadline: Deadline): boolean {
    const { newton } = this;
    const { xy, slack, dual } = newton.iterate.point;
    const { variable, limit } = newton.iterate.bounds;
    const before = newton.standing;
    for (let bound = 0; bound < slack.length; bound++) {
      if (slack[bound] < dual[bound]) xy[variable[bound]] = limit[bound];
      (slack[bound] < dual[bound] ? slack : dual)[bound] *= POLISH_FACTOR;
    }
    newton.measure();
    const direction = newton.predictor(deadline);
    if (!direction) return false;
    newton.move(direction, 1, 1);
    return (
      newton.standing.primalError <= before.primalError + POLISH_ERROR &&
      newton.standing.dualError <= before.dualError + POLISH_ERROR &&
      slack.every((distance, bound) => Math.min(distance, dual[bound]) >= -POLISH_ERROR)
    );
  }

  /** Adds Gondzio's correctors for as long as they lengthen the step. */
  private recentred(corrected: Direction, centre: number, deadline: Deadline): Direction {
    const { newton } = this;
    const hoped = (step: number) => Math.min(1, 1.5 * step + 0.1);
    let best = corrected;
    for (let round = 0; round < this.mostCorrectors && !deadline.passed(); round++) {
      const [primal, dual] = this.fullSteps(best);
      if (Math.min(primal, dual) > LONG_STEP) break;
      this.kernels.aimAtOutliers(newton.iterate, best.change, hoped(primal), hoped(dual), centre, newton.target);
      const tried = newton.corrector(best);
      const [newPrimal, newDual] = this.fullSteps(tried);
      if (!(newPrimal * newDual > primal * dual)) break;
      best = tried;
      if (newPrimal + newDual < WORTH_CORRECTING * (primal + dual)) break;
    }
    return best;
  }

  private fullSteps({ primalReach, dualReach }: Direction): Steps {
    return this.paired(Math.min(1, primalReach), Math.min(1, dualReach));
  }

  /** Mehrotra's rule: a step stops short of its blocking bound by enough to leave that product a tenth of the mean. */
  private dampedSteps(direction: Direction): Steps {
    const { change, primalReach, dualReach, primalBlocker, dualBlocker } = direction;
    const { slack, dual } = this.newton.iterate.point;
    const [primalStep, dualStep] = this.fullSteps(direction);
    const least = 0.1 * direction.muAfter(primalStep, dualStep);
    const damped = (reach: number, product: number) =>
      Math.min(1, reach * Math.min(Math.max(product > 0 ? 1 - least / product : 0, LEAST_SHARE), MOST_SHARE));
    return this.paired(
      damped(primalReach, slack[primalBlocker] * (dual[primalBlocker] + dualStep * change.dual[primalBlocker])),
      damped(dualReach, dual[dualBlocker] * (slack[dualBlocker] + primalStep * change.slack[dualBlocker])),
    );
  }

  /** With a quadratic objective the dual residual depends on x, and falls for certain only if the steps are equal. */
  private paired(primal: number, dual: number): Steps {
    return this.isQuadratic ? [Math.min(primal, dual), Math.min(primal, dual)] : [primal, dual];
  }

  /**
   * Steps stay short when the products have fallen while a residual that matters is left: the optimum lies much further
   * out than the start assumed. If the residual is a primal one, it needs larger duals, and otherwise larger slacks.
   */
  private leaveBoundary(): void {
    const { slack, dual } = this.newton.iterate.point;
    const { complementarity, gap, primalEffect } = this.newton.standing;
    if (gap < 3 * complementarity) return;
    const [raised, other] = 2 * primalEffect > gap - complementarity ? [dual, slack] : [slack, dual];
    const least = (BOOST * gap) / slack.length;
    for (let bound = 0; bound < slack.length; bound++) raised[bound] = Math.max(raised[bound], least / other[bound]);
    this.shortSteps = 0;
    this.boosts++;
    this.newton.measure();
  }
}
