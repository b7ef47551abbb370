// Conjugate gradients on Zᵀ·H·Z·s = −Zᵀ·g, cut short while the point is far from stationary (Dembo and Steihaug,
// "Truncated-Newton algorithms for large-scale unconstrained optimization", 1983). Zᵀ·H·Z is never formed.
import type { Deadline } from "../../model/deadline.js";
import { NONLINEAR_FLAT } from "../../tolerances.js";
import { dot, type Objective } from "../objective.js";
import type { SuperbasicPartition } from "./partition.js";

/** In exact arithmetic the method ends within as many steps as it has unknowns. Rounding calls for some more. */
const SPARE_STEPS = 10;

/**
 * Replaces the steepest descent in `step`, one element a superbasic variable, by a step that shrinks the reduced
 * gradient to the share `forcing`. Returns its natural length: 1 for a Newton step, and Infinity for a direction in
 * which the objective does not curve upward.
 */
export function truncatedNewton(
  partition: SuperbasicPartition,
  objective: Objective,
  step: Float64Array,
  forcing: number,
  deadline: Deadline,
): number {
  const residual = step.slice();
  const search = step.slice();
  const bent = step.slice();
  const product = new Float64Array(partition.point.length);
  step.fill(0);
  objective.curveAt(partition.point);
  let left = dot(residual, residual);
  const enough = forcing * forcing * left;
  let steepest = 0;
  for (let round = 0; round < 2 * step.length + SPARE_STEPS && left > enough; round++) {
    objective.multiply(partition.expand(search), product.fill(0));
    partition.reduce(product, bent);
    const curvature = dot(search, bent);
    const length = dot(search, search);
    steepest = Math.max(steepest, curvature / length);
    if (!(curvature > NONLINEAR_FLAT * steepest * length)) {
      step.set(search);
      return Infinity;
    }
    const stride = left / curvature;
    for (let at = 0; at < step.length; at++) {
      step[at] += stride * search[at];
      residual[at] -= stride * bent[at];
    }
    const before = left;
    left = dot(residual, residual);
    for (let at = 0; at < step.length; at++) search[at] = residual[at] + (left / before) * search[at];
    if (deadline.passed()) break;
  }
  return 1;
}
