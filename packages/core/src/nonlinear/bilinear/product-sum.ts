import { type Problem, senseSign } from "../../model/problem.js";
import type { Product } from "../../model/product.js";
import { objectiveOf } from "../../proof/products.js";
import { type Objective, writeCosts } from "../objective.js";

/** A problem's linear objective plus the products, as a function to minimise. */
export class ProductSum implements Objective {
  constructor(
    private readonly problem: Problem,
    private readonly products: readonly Product[],
  ) {}

  valueAt(point: Float64Array): number {
    let value = objectiveOf(this.problem, point);
    for (const product of this.products) value += product[0] * point[product[1]] * point[product[2]];
    return senseSign(this.problem) * value;
  }

  evaluate(point: Float64Array, gradient: Float64Array): number {
    writeCosts(this.problem, gradient);
    this.multiply(point, gradient);
    return this.valueAt(point);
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
