// A convex quadratic program by the interior-point method. Its optimum need not be a vertex, so there is no crossover.
// In its place one more step, the polish, takes the bounds that bind as equations and drops the others.

import { analyseKkt } from "../../linalg/cholesky/analysis.js";
import type { Deadline } from "../../model/deadline.js";
import { type Problem, senseSign } from "../../model/problem.js";
import { SMALLEST_OBJECTIVE } from "../../model/solution.js";
import type { Claim } from "../../model/solver.js";
import { checkOptimum } from "../../proof/optimum.js";
import { QUADRATIC_CANCELLATION, QUADRATIC_GAPS, QUADRATIC_USABLE } from "../../tolerances.js";
import { type ComputationalForm, computationalFormOf } from "../simplex/form.js";
import { costUnitOf } from "../simplex/scaling.js";
import { Barrier } from "./barrier.js";
import type { Newton } from "./newton.js";
import { Progress } from "./progress.js";
import { standardFormOf } from "./standard-form.js";

const METHOD = "interior-point";

/** A failure names the point nearest to an optimum, if it came close to one. */
export type QpAnswer = Claim & { readonly nearest?: Float64Array };

/** The objective must be convex. Where there is no optimum, the claim is only that the method failed. */
export function solveQp(problem: Problem, deadline: Deadline, scale: boolean): QpAnswer {
  const form = formOf(problem, scale);
  const sign = senseSign(problem);
  const standard = standardFormOf(form, problem.quadratic, sign);
  const analysis = analyseKkt(standard.matrix, standard.crossTerms, deadline);
  if (deadline.passed()) return { status: "stopped", method: METHOD, iterations: 0 };
  if (!analysis) return { status: "failed", method: METHOD, iterations: 0, reason: "The factors would not fit 2 GB" };

  const barrier = new Barrier(standard, analysis, deadline);
  const offset = (sign * problem.offset) / form.costUnit;
  const progress = new Progress(barrier, (objective) =>
    Math.max(
      Math.abs(objective + offset),
      QUADRATIC_CANCELLATION * Math.abs(offset),
      SMALLEST_OBJECTIVE / form.costUnit,
    ),
  );
  const effort = () => ({ method: METHOD, iterations: barrier.iterations });
  const provenPoint = (isPolished: boolean) => {
    const point = pointOf(problem, form, barrier.newton, isPolished);
    return checkOptimum(problem, point).valid ? point : undefined;
  };
  for (const gap of QUADRATIC_GAPS) {
    if (!progress.iterateTo(gap, deadline))
      return { status: "stopped", ...effort(), values: pointOf(problem, form, barrier.newton, false).values };
    if (progress.error > QUADRATIC_USABLE) break;
    const unpolished = provenPoint(false);
    const point = (barrier.polish(deadline) && provenPoint(true)) || unpolished;
    if (point) return { status: "optimal", ...effort(), ...point };
    progress.returnToBest();
  }
  const nearest = progress.error > QUADRATIC_USABLE ? undefined : pointOf(problem, form, barrier.newton, false).values;
  return { status: "failed", ...effort(), nearest, reason: "The interior-point method did not converge" };
}

/** The simplex's form, in a unit of cost that suits the quadratic terms too. */
function formOf(problem: Problem, scale: boolean): ComputationalForm {
  const { quadratic } = problem;
  const form = computationalFormOf(problem, scale);
  const costs = problem.costs.map(Math.abs);
  for (let column = 0; quadratic && column < costs.length; column++) {
    for (let entry = quadratic.start[column]; entry < quadratic.start[column + 1]; entry++)
      if (quadratic.index[entry] === column) costs[column] += Math.abs(quadratic.value[entry]) * form.unit[column];
  }
  const costUnit = costUnitOf({ ...problem, costs }, form.unit);
  return { ...form, costUnit, cost: form.cost.map((cost) => (cost * form.costUnit) / costUnit) };
}

/** The iterate in the problem's own terms. After a polish, the smaller of a slack and its dual is exactly 0. */
function pointOf(problem: Problem, form: ComputationalForm, newton: Newton, isPolished: boolean) {
  const { source } = newton.form;
  const { bounds, point, variables } = newton.iterate;
  const { lower, upper, rowLower, rowUpper } = problem;
  const scaled = form.lower.slice();
  const isBinding = new Uint8Array(scaled.length).fill(1);
  for (let variable = 0; variable < variables; variable++) {
    scaled[source[variable]] = point.xy[variable];
    isBinding[source[variable]] = +!isPolished;
  }
  for (let bound = 0; isPolished && bound < bounds.count; bound++) {
    if (point.slack[bound] >= point.dual[bound]) continue;
    scaled[source[bounds.variable[bound]]] = bounds.limit[bound];
    isBinding[source[bounds.variable[bound]]] = 1;
  }
  // Adding 0 turns −0 into 0.
  const values = lower.map((least, at) => Math.min(Math.max(scaled[at] * form.unit[at], least), upper[at]) + 0);
  const duals = rowLower.map((least, row) => {
    const dual = (point.xy[variables + row] * form.costUnit) / form.unit[form.variables + row];
    const hasLimit = Number.isFinite(dual > 0 ? least : rowUpper[row]);
    return hasLimit && isBinding[form.variables + row] ? senseSign(problem) * dual + 0 : 0;
  });
  return { values, duals };
}
