import type { Basis } from "../../model/basis.js";
import type { Deadline } from "../../model/deadline.js";
import { type Problem, senseSign } from "../../model/problem.js";
import type { SolvedPlan } from "../../model/solution.js";
import type { Effort } from "../../model/solver.js";
import { checkFeasible } from "../../proof/feasible.js";
import { firstOrderError } from "../../proof/first-order.js";
import { figuresAt, largestOf } from "../../proof/products.js";
import { NONLINEAR_RESIDUAL } from "../../tolerances.js";
import { linearisedAt, type Objective } from "../objective.js";
import { SuperbasicPartition } from "./partition.js";
import { type Ending, ReducedGradient } from "./reduced-gradient.js";

/** A checked point, with prices in the signs of `Solution`: `reducedCosts = gradient − matrixᵀ·duals`. */
export interface LocalPlan
  extends Effort,
    Pick<SolvedPlan, "objective" | "values" | "activities" | "duals" | "reducedCosts"> {
  /** The largest price that a feasible move could gain from, as a share of the gradient. 0 is stationary. */
  readonly residual: number;
}

export interface DescentOptions {
  readonly deadline: Deadline;
  readonly basis?: Basis;
  readonly tolerance?: number;
  readonly iterationLimit: number;
}

/** Goes downhill from a feasible point. `fault` says why the point reached fails its check, if it does. */
export function descend(
  problem: Problem,
  objective: Objective,
  start: Float64Array,
  { deadline, basis, tolerance = NONLINEAR_RESIDUAL, iterationLimit }: DescentOptions,
): { plan: LocalPlan; ending: Ending; fault?: string } {
  const { rows, columns } = problem.matrix;
  const partition = new SuperbasicPartition(problem, start, basis);
  const method = new ReducedGradient(partition, objective, deadline);
  const leastScale = Math.min(1, largestOf(method.line.gradient) || 1);
  // Half, so that the check's own rounding does not undo the verdict.
  const ending = method.run(tolerance / 2, leastScale, iterationLimit);

  const sign = senseSign(problem);
  const values = partition.point.slice(0, columns);
  const duals = partition
    .multipliers(method.line.gradient)
    .slice(0, rows)
    .map((dual) => sign * dual + 0);
  const tangent = linearisedAt(problem, objective, values);
  const figures = figuresAt(tangent, values, duals);
  const plan = {
    method: "reduced-gradient",
    iterations: method.iterations,
    ...figures,
    objective: sign * method.line.value + 0,
    residual: firstOrderError(tangent, figures) / Math.max(largestOf(tangent.costs), leastScale),
  };
  const verdict = checkFeasible(problem, values);
  return { plan, ending, fault: verdict.valid ? undefined : verdict.reason };
}
