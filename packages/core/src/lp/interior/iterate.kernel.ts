// The passes over the vectors of an interior-point iteration. Each finite bound k of a variable x has a slack s and a
// dual z, both positive, with sign·(x − limit) = s once the iterate is feasible.

import type { Doubles, f64, Ints, i32 } from "../../linalg/simd/types.js";

/** A far limit leaves a residual below this share of its slack, which is only its own rounding. */
const ROUNDING = 1e-15;

export class Bounds {
  constructor(
    readonly count: i32,
    readonly variable: Ints,
    /** 1 for a lower bound, -1 for an upper. */
    readonly sign: Doubles,
    readonly limit: Doubles,
  ) {}
}

/** An iterate, or a direction in which one moves. */
export class Point {
  constructor(
    /** The variables x, and then the rows' duals y. */
    readonly xy: Doubles,
    readonly slack: Doubles,
    readonly dual: Doubles,
  ) {}
}

export class Iterate {
  constructor(
    readonly variables: i32,
    /** The variables and the rows. */
    readonly size: i32,
    readonly bounds: Bounds,
    readonly point: Point,
    /** Minus the gradient of the Lagrangian, and then right − A·x. */
    readonly residual: Doubles,
    /** By bound: sign·(x − limit) − s, and 1/s. */
    readonly boundResidual: Doubles,
    readonly inverseSlack: Doubles,
    /** What a kernel finds, where that is more than one number. */
    readonly results: Doubles,
  ) {}
}

/**
 * Completes the residuals, given the KKT system's product with the point in `residual`, and sets `diagonal` to that of
 * H + Q. Results: Σ s·z, the objective, the largest primal and dual residuals, Σ |y|, Σ |x|, by how much the
 * primal and the dual residuals may change the objective, the largest |y| or slope of a square, and the largest |x|.
 */
export function measure(iterate: Iterate, cost: Doubles, squares: Doubles, right: Doubles, diagonal: Doubles): void {
  const bounds = iterate.bounds;
  const point = iterate.point;
  const xy = point.xy;
  const residual = iterate.residual;
  const variables = iterate.variables;
  let objective: f64 = 0;
  let primal: f64 = 0;
  let dual: f64 = 0;
  let sumOfY: f64 = 0;
  let sumOfX: f64 = 0;
  let largestY: f64 = 0;
  let largestX: f64 = 0;
  let primalEffect: f64 = 0;
  let dualEffect: f64 = 0;
  let complementarity: f64 = 0;
  for (let at = variables; at < iterate.size; at++) {
    objective += (xy[at] * residual[at]) / 2;
    residual[at] = right[at - variables] - residual[at];
    if (Math.abs(residual[at]) > primal) primal = Math.abs(residual[at]);
    sumOfY += Math.abs(xy[at]);
    if (Math.abs(xy[at]) > largestY) largestY = Math.abs(xy[at]);
    primalEffect += xy[at] * residual[at];
  }
  for (let at = 0; at < variables; at++) {
    const product = residual[at] + squares[at] * xy[at];
    objective += xy[at] * (cost[at] + product / 2);
    residual[at] = -cost[at] - product;
    diagonal[at] = squares[at];
    if (squares[at] * Math.abs(xy[at]) > largestY) largestY = squares[at] * Math.abs(xy[at]);
  }
  for (let bound = 0; bound < bounds.count; bound++) {
    const variable = bounds.variable[bound];
    const slack = point.slack[bound];
    const price = point.dual[bound];
    const missing = bounds.sign[bound] * (xy[variable] - bounds.limit[bound]) - slack;
    const isNoise = Math.abs(missing) < ROUNDING * slack;
    iterate.boundResidual[bound] = isNoise ? 0 : missing;
    if (!isNoise && Math.abs(missing) > primal) primal = Math.abs(missing);
    primalEffect -= price * iterate.boundResidual[bound];
    iterate.inverseSlack[bound] = 1 / slack;
    residual[variable] += bounds.sign[bound] * price;
    diagonal[variable] += price * iterate.inverseSlack[bound];
    complementarity += slack * price;
  }
  for (let at = 0; at < variables; at++) {
    if (Math.abs(residual[at]) > dual) dual = Math.abs(residual[at]);
    sumOfX += Math.abs(xy[at]);
    if (Math.abs(xy[at]) > largestX) largestX = Math.abs(xy[at]);
    dualEffect += xy[at] * residual[at];
  }
  const results = iterate.results;
  results[0] = complementarity;
  results[1] = objective;
  results[2] = primal;
  results[3] = dual;
  results[4] = sumOfY;
  results[5] = sumOfX;
  results[6] = Math.abs(primalEffect);
  results[7] = Math.abs(dualEffect);
  results[8] = largestY;
  results[9] = largestX;
}

/** Sets the targets of Mehrotra's corrector: `centre` for each product s·z, less the predictor's own product. */
export function aimAtCentre(iterate: Iterate, predictor: Point, centre: f64, weight: f64, target: Doubles): void {
  for (let bound = 0; bound < iterate.bounds.count; bound++)
    target[bound] = centre - weight * predictor.slack[bound] * predictor.dual[bound];
}

/** Gondzio's corrector: changes the targets so that steps of the given lengths leave no product far from `centre`. */
export function aimAtOutliers(
  iterate: Iterate,
  direction: Point,
  primalStep: f64,
  dualStep: f64,
  centre: f64,
  target: Doubles,
): void {
  const point = iterate.point;
  const least = 0.1 * centre;
  const most = 10 * centre;
  for (let bound = 0; bound < iterate.bounds.count; bound++) {
    const slack = point.slack[bound] + primalStep * direction.slack[bound];
    const product = slack * (point.dual[bound] + dualStep * direction.dual[bound]);
    if (product < least) target[bound] += least - product;
    else if (product > most) target[bound] -= product < 2 * most ? product - most : most;
  }
}

/** The KKT system's right side for the Newton step that ends all residuals and takes each s·z to its target. */
export function formRightSide(iterate: Iterate, target: Doubles, right: Doubles): void {
  const bounds = iterate.bounds;
  const dual = iterate.point.dual;
  const residual = iterate.residual;
  for (let at = 0, size = iterate.size; at < size; at++) right[at] = residual[at];
  for (let bound = 0; bound < bounds.count; bound++) {
    const change = (target[bound] - dual[bound] * iterate.boundResidual[bound]) * iterate.inverseSlack[bound];
    right[bounds.variable[bound]] += bounds.sign[bound] * (change - dual[bound]);
  }
}

/**
 * Completes a direction from its x. Results: the longest steps that keep the slacks and the duals positive, the two
 * bounds that block them or -1, and the sums of Δs·z, s·Δz and Δs·Δz.
 */
export function completeDirection(iterate: Iterate, target: Doubles, direction: Point): void {
  const bounds = iterate.bounds;
  const point = iterate.point;
  let primalStep: f64 = 1e30;
  let dualStep: f64 = 1e30;
  let primalBlocker = -1;
  let dualBlocker = -1;
  let primalSum: f64 = 0;
  let dualSum: f64 = 0;
  let bothSum: f64 = 0;
  for (let bound = 0; bound < bounds.count; bound++) {
    const slack = point.slack[bound];
    const dual = point.dual[bound];
    const slackChange = bounds.sign[bound] * direction.xy[bounds.variable[bound]] + iterate.boundResidual[bound];
    const dualChange = (target[bound] - dual * slackChange) * iterate.inverseSlack[bound] - dual;
    direction.slack[bound] = slackChange;
    direction.dual[bound] = dualChange;
    primalSum += slackChange * dual;
    dualSum += slack * dualChange;
    bothSum += slackChange * dualChange;
    if (slack + primalStep * slackChange < 0) {
      primalStep = -slack / slackChange;
      primalBlocker = bound;
    }
    if (dual + dualStep * dualChange < 0) {
      dualStep = -dual / dualChange;
      dualBlocker = bound;
    }
  }
  const results = iterate.results;
  results[0] = primalStep;
  results[1] = dualStep;
  results[2] = primalBlocker;
  results[3] = dualBlocker;
  results[4] = primalSum;
  results[5] = dualSum;
  results[6] = bothSum;
}

export function move(iterate: Iterate, direction: Point, primalStep: f64, dualStep: f64): void {
  const point = iterate.point;
  for (let at = 0; at < iterate.variables; at++) point.xy[at] += primalStep * direction.xy[at];
  for (let at = iterate.variables; at < iterate.size; at++) point.xy[at] += dualStep * direction.xy[at];
  for (let bound = 0; bound < iterate.bounds.count; bound++) {
    point.slack[bound] += primalStep * direction.slack[bound];
    point.dual[bound] += dualStep * direction.dual[bound];
  }
}

/** Raises the diagonal to `floor`, after giving a free variable `free`/(1 + |x|)². Returns its least entry. */
export function regularize(iterate: Iterate, floor: f64, free: f64, diagonal: Doubles): f64 {
  let least: f64 = 1;
  for (let at = 0; at < iterate.variables; at++) {
    const size = 1 + Math.abs(iterate.point.xy[at]);
    if (diagonal[at] === 0) diagonal[at] = free / (size * size);
    if (diagonal[at] < floor) diagonal[at] = floor;
    if (diagonal[at] < least) least = diagonal[at];
  }
  return least;
}
