import { type Problem, senseSign } from "../model/problem.js";

/** A smooth function to minimise. Its arrays may be longer than its number of variables; the rest is left alone. */
export interface Objective {
  /** The value at a point. Writes the gradient there too. */
  evaluate(point: Float64Array, gradient: Float64Array): number;
  /** Fixes the point whose Hessian `multiply` uses. */
  curveAt(point: Float64Array): void;
  /** Adds the Hessian times `vector` to `product`. */
  multiply(vector: Float64Array, product: Float64Array): void;
}

/** Writes the gradient of the problem's own objective, as one to minimise. */
export function writeCosts(problem: Problem, gradient: Float64Array): void {
  const { costs } = problem;
  const sign = senseSign(problem);
  for (let variable = 0; variable < costs.length; variable++) gradient[variable] = sign * costs[variable];
}

/** The linear problem that touches the objective at a point, in the problem's own sense. */
export function linearisedAt(problem: Problem, objective: Objective, point: Float64Array): Problem {
  const sign = senseSign(problem);
  const gradient = new Float64Array(problem.costs.length);
  const offset = sign * (objective.evaluate(point, gradient) - dot(gradient, point));
  return { ...problem, costs: gradient.map((slope) => sign * slope), offset };
}

/** Over the length of the left one. */
export function dot(left: Float64Array, right: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < left.length; at++) sum += left[at] * right[at];
  return sum;
}
