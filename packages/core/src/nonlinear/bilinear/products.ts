import { MOST_FAULTS, refuse } from "../../model/input-error.js";
import { isPlaceIn, type Problem, senseSign, variableName } from "../../model/problem.js";
import type { Product } from "../../model/product.js";
import { evaluateLinear, type Objective } from "../objective.js";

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

/** A problem's linear objective plus the products, as a function to minimise. */
export class ProductSum implements Objective {
  constructor(
    private readonly problem: Problem,
    private readonly products: readonly Product[],
  ) {}

  evaluate(point: Float64Array, gradient: Float64Array): number {
    let value = 0;
    for (const product of this.products) value += product[0] * point[product[1]] * point[product[2]];
    value = evaluateLinear(this.problem, point, gradient) + senseSign(this.problem) * value;
    this.multiply(point, gradient);
    return value;
  }

  /** The Hessian is the same everywhere. */
  curveAt(): void {}

  multiply(vector: Float64Array, sum: Float64Array): void {
    const sign = senseSign(this.problem);
    for (const product of this.products) {
      sum[product[1]] += sign * product[0] * vector[product[2]];
      sum[product[2]] += sign * product[0] * vector[product[1]];
    }
  }
}
