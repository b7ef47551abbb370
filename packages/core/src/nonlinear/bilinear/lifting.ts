// Each product x·y becomes a variable of its own, which makes the objective linear. An equation a·x = b times a
// variable z is then a linear equation among products, Σ aᵢ·(xᵢz) = b·z (Sherali and Adams, "A reformulation-
// linearization technique for solving discrete and continuous nonconvex problems", 1999). Multiplying a stock's
// balances by the stock ties flow × stock to squares of the stock, which nearly cancel from one period to the next.
//
// Variables are measured from their lower bounds, so that products of large stocks do not swamp their differences.
import { type Program, programOf } from "../../mip/program.js";
import { Extension, joined } from "../../model/extension.js";
import { type Problem, senseSign } from "../../model/problem.js";
import type { Product } from "../../model/product.js";
import { rowOf } from "../../model/rows.js";
import { rowProduct } from "../../proof/products.js";
import { finiteOrZero, propagated } from "./box.js";
import { ProductSum } from "./product-sum.js";

/** A longer equation would bring more new products than it ties together. */
const LONGEST_EQUATION = 16;

export class Lifting {
  /** Minimises. Product k is variable `variables + k`; its bounds are left to each region. */
  readonly problem: Problem;
  /** The real constraints, measured from the origin. Its bounds are the first box. */
  readonly real: Program;
  readonly variables: number;
  readonly origin: Float64Array;
  readonly left: number[] = [];
  readonly right: number[] = [];
  private readonly extension: Extension;
  private readonly places = new Map<number, number>();

  constructor(source: Problem, products: readonly Product[]) {
    this.variables = source.costs.length;
    const program = programOf(source);
    const box = propagated(program, program);
    // A derived bound is off by a margin, which as an origin would put tiny coefficients into the equations.
    const origin = box.lower.map((least, variable) => Math.max(Math.floor(least), program.lower[variable]));
    this.origin = origin.map(finiteOrZero);
    this.real = measuredFrom({ ...program, ...box }, new ProductSum(source, products), this.origin);
    this.extension = new Extension(this.real);
    for (const [, x, y] of products) this.lift(x, y);
    for (const y of new Set(products.map(([, , y]) => y))) if (this.real.upper[y] > 0) this.multiplyEquations(y);
    this.problem = this.extension.problem();
    for (const [coefficient, x, y] of products) this.problem.costs[this.lift(x, y)] += senseSign(source) * coefficient;
  }

  /** The variable that stands for x·y, if there is one. */
  find(x: number, y: number): number | undefined {
    return this.places.get(x * this.variables + y);
  }

  /** Real values, followed by their products. No factor is below 0, so this also turns a box into bounds. */
  withProducts(values: Float64Array): Float64Array {
    const { left, right } = this;
    return joined(
      values,
      left.map((x, place) => values[x] * values[right[place]]),
    );
  }

  toReal(point: Float64Array): Float64Array {
    return this.origin.map((origin, variable) => origin + point[variable]);
  }

  fromReal(values: Float64Array): Float64Array {
    return this.withProducts(values.map((value, variable) => value - this.origin[variable]));
  }

  private lift(x: number, y: number): number {
    const known = this.find(x, y);
    if (known !== undefined) return known;
    const variable = this.extension.variable();
    this.places.set(x * this.variables + y, variable).set(y * this.variables + x, variable);
    this.left.push(x);
    this.right.push(y);
    return variable;
  }

  /** Multiplies each short equation that holds a variable by that variable. */
  private multiplyEquations(by: number): void {
    const { matrix, lower, upper } = this.real;
    for (const row of matrix.index.subarray(matrix.start[by], matrix.start[by + 1])) {
      const equation = rowOf(this.real, row);
      if (equation.lower < equation.upper || equation.index.length > LONGEST_EQUATION) continue;
      if (equation.index.some((variable) => upper[variable] - lower[variable] === Infinity)) continue;
      const index = [by, ...Array.from(equation.index, (variable) => this.lift(variable, by))];
      this.extension.row({ index, value: [-equation.lower, ...equation.value], lower: 0, upper: 0 });
    }
  }
}

/** The program in x − origin. The products keep their coefficients, and their linear parts join the costs. */
function measuredFrom(problem: Program, objective: ProductSum, origin: Float64Array): Program {
  const costs = new Float64Array(origin.length);
  const offset = objective.evaluate(origin, costs);
  const activities = rowProduct(problem, origin).sum;
  return {
    ...problem,
    offset,
    costs,
    lower: problem.lower.map((bound, variable) => bound - origin[variable]),
    upper: problem.upper.map((bound, variable) => bound - origin[variable]),
    rowLower: problem.rowLower.map((limit, row) => limit - activities[row]),
    rowUpper: problem.rowUpper.map((limit, row) => limit - activities[row]),
  };
}
