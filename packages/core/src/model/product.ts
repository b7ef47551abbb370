import { MOST_FAULTS, refuse } from "./input-error.js";
import { isPlaceIn, type Problem, variableName } from "./problem.js";

/** A term of the objective: a coefficient times two variables, which may be the same one. */
export type Product = readonly [coefficient: number, left: number, right: number];

export function validateProducts(problem: Problem, products: readonly Product[]): void {
  if (!Array.isArray(products)) refuse(["Expected a list of products"]);
  const faults = new Set<string>();
  for (const [place, product] of products.entries()) {
    if (faults.size >= MOST_FAULTS) break;
    if (product?.length !== 3 || !Number.isFinite(product[0]))
      faults.add(`Product ${place + 1} must be a finite coefficient and two variables`);
    else
      for (const variable of [product[1], product[2]]) {
        if (!isPlaceIn(problem.costs, variable))
          faults.add(`Product ${place + 1} uses variable ${variable}, which does not exist`);
        else if (!Number.isFinite(problem.upper[variable] - problem.lower[variable]))
          faults.add(`Variable "${variableName(problem, variable)}" stands in a product, so it needs finite bounds`);
      }
  }
  refuse([...faults]);
}

/** The linear problem that is left when the first factor of each product keeps its value. */
export function withFirstFactors(problem: Problem, products: readonly Product[], values: Float64Array): Problem {
  const costs = problem.costs.slice();
  const lower = problem.lower.slice();
  const upper = problem.upper.slice();
  for (const [coefficient, left, right] of products) {
    lower[left] = upper[left] = values[left];
    costs[right] += coefficient * values[left];
  }
  return { ...problem, costs, lower, upper };
}
