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

/** The problem's own objective, as one to minimise. Writes its gradient too. */
export function evaluateLinear(problem: Problem, point: Float64Array, gradient: Float64Array): number {
  const { costs, offset } = problem;
  const sign = senseSign(problem);
  let value = offset;
  for (let variable = 0; variable < costs.length; variable++) {
    value += costs[variable] * point[variable];
    gradient[variable] = sign * costs[variable];
  }
  return sign * value;
}

/** The linear problem that touches the objective at a point, in the problem's own sense. */
export function tangentAt(problem: Problem, objective: Objective, point: Float64Array): Problem {
  const sign = senseSign(problem);
  const costs = new Float64Array(problem.costs.length);
  let offset = sign * objective.evaluate(point, costs);
  for (let variable = 0; variable < costs.length; variable++) {
    costs[variable] *= sign;
    offset -= costs[variable] * point[variable];
  }
  return { ...problem, costs, offset };
}
