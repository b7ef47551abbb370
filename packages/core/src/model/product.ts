import type { Problem } from "./problem.js";

/** A term of the objective: a coefficient times two variables, which may be the same one. */
export type Product = readonly [coefficient: number, left: number, right: number];

/** The linear problem that is left when the first factor of each product keeps its value. */
export function withFirstFactors(problem: Problem, products: readonly Product[], values: Float64Array): Problem {
  const [costs, lower, upper] = [problem.costs.slice(), problem.lower.slice(), problem.upper.slice()];
  for (const [coefficient, left, right] of products) {
    lower[left] = upper[left] = values[left];
    costs[right] += coefficient * values[left];
  }
  return { ...problem, costs, lower, upper };
}
