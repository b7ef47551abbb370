import { type Problem, senseSign, variableName } from "../../model/problem.js";
import { refuse } from "../../model/validate.js";
import { isVariableOf } from "../element.js";
import { evaluateLinear, type Objective } from "../objective.js";

/** A term of the objective: a coefficient times two variables, which may be the same one. */
export type Product = readonly [coefficient: number, left: number, right: number];

/** Enough to show the pattern when every product is wrong. */
const MOST_FAULTS = 50;

export function validateProducts(problem: Problem, products: readonly Product[]): void {
  if (!Array.isArray(products)) refuse(["Expected a list of products"]);
  const faults = new Set<string>();
  for (const [place, product] of products.entries()) {
    if (faults.size >= MOST_FAULTS) break;
    if (product?.length !== 3 || !Number.isFinite(product[0]))
      faults.add(`Product ${place + 1} must be a finite coefficient and two variables`);
    else
      for (const variable of [product[1], product[2]]) {
        if (!isVariableOf(problem, variable))
          faults.add(`Product ${place + 1} uses variable ${variable}, which does not exist`);
        else if (!Number.isFinite(problem.upper[variable] - problem.lower[variable]))
          faults.add(`Variable "${variableName(problem, variable)}" stands in a product, so it needs finite bounds`);
      }
  }
  refuse([...faults]);
}

/** The linear problem that is left when the first factor of each product keeps its value. */
export function withFirstFactors(problem: Problem, products: readonly Product[], values: Float64Array): Problem {
  const [costs, lower, upper] = [problem.costs.slice(), problem.lower.slice(), problem.upper.slice()];
  for (const [coefficient, left, right] of products) {
    lower[left] = upper[left] = values[left];
    costs[right] += coefficient * values[left];
  }
  return { ...problem, costs, lower, upper };
}

/** A problem's linear objective plus the products, as a function to minimise. */
export class ProductSum implements Objective {
  private readonly weight: Float64Array;
  private readonly left: Int32Array;
  private readonly right: Int32Array;

  constructor(
    private readonly problem: Problem,
    products: readonly Product[],
  ) {
    this.weight = Float64Array.from(products, (product) => senseSign(problem) * product[0]);
    this.left = Int32Array.from(products, (product) => product[1]);
    this.right = Int32Array.from(products, (product) => product[2]);
  }

  evaluate(point: Float64Array, gradient: Float64Array): number {
    const { weight, left, right } = this;
    let value = evaluateLinear(this.problem, point, gradient);
    for (let term = 0; term < weight.length; term++) value += weight[term] * point[left[term]] * point[right[term]];
    this.multiply(point, gradient);
    return value;
  }

  /** The Hessian is the same everywhere. */
  curveAt(): void {}

  multiply(vector: Float64Array, product: Float64Array): void {
    const { weight, left, right } = this;
    for (let term = 0; term < weight.length; term++) {
      product[left[term]] += weight[term] * vector[right[term]];
      product[right[term]] += weight[term] * vector[left[term]];
    }
  }
}
