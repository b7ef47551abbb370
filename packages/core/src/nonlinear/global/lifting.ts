// Each product x·y becomes a variable of its own, which makes the objective linear. An equation a·x = b times a
// variable z is then a linear equation among products, Σ aᵢ·(xᵢz) = b·z (Sherali and Adams, "A reformulation-
// linearization technique for solving discrete and continuous nonconvex problems", 1999). Multiplying a stock's
// balances by the stock ties flow × stock to squares of the stock, which nearly cancel from one period to the next.
//
// Variables are measured from their lower bounds, so that products of large stocks do not swamp their differences.
import type { SparseRow } from "../../lp/edit-rows.js";
import { withColumns, withRows } from "../../lp/variations.js";
import { type Problem, senseSign } from "../../model/problem.js";
import { objectiveOf, rowProduct } from "../../proof/products.js";
import { type SparseMatrix, transpose } from "../../sparse/matrix.js";
import type { Product } from "../bilinear/products.js";
import { type Box, copyOf, propagate } from "./box.js";

/** A longer equation would bring more new products than it ties together. */
const LONGEST_EQUATION = 16;

export class Lifting {
  /** Minimises. Product k is variable `variables + k`; its bounds are left to `boundsOver`. */
  readonly problem: Problem;
  /** The real constraints, measured from the origin. Its bounds are the first box. */
  readonly real: Problem;
  readonly byRow: SparseMatrix;
  readonly variables: number;
  readonly origin: Float64Array;
  readonly left: number[] = [];
  readonly right: number[] = [];
  /** 1 for the factors of the objective's own products, which are the variables worth narrowing. */
  readonly isFactor: Uint8Array;
  private readonly places = new Map<number, number>();

  constructor(source: Problem, products: readonly Product[]) {
    this.variables = source.costs.length;
    this.byRow = transpose(source.matrix);
    const box = copyOf(source);
    propagate(source, this.byRow, box);
    this.origin = box.lower.map((least) => (Number.isFinite(least) ? least : 0));
    this.real = measuredFrom({ ...source, ...box }, products, this.origin);
    this.isFactor = new Uint8Array(this.variables);
    const weights: number[] = [];
    for (const [coefficient, x, y] of products) {
      const place = this.lift(x, y) - this.variables;
      weights[place] = (weights[place] ?? 0) + senseSign(source) * coefficient;
      this.isFactor[x] = this.isFactor[y] = 1;
    }
    const equations = this.multiplyEquations(products);
    const costs = this.left.map((_, place) => weights[place] ?? 0);
    this.problem = withRows(withColumns(this.real, costs), equations);
  }

  /** The variable that stands for x·y, if there is one. */
  find(x: number, y: number): number | undefined {
    return this.places.get(Math.min(x, y) * this.variables + Math.max(x, y));
  }

  /** The bounds of all variables. No factor is below 0, so a product is least and most where its factors are. */
  boundsOver(box: Box): Box {
    return { lower: this.withProducts(box.lower), upper: this.withProducts(box.upper) };
  }

  /** Real values, followed by their products. */
  withProducts(values: Float64Array): Float64Array {
    const { left, right, variables } = this;
    const all = new Float64Array(variables + left.length);
    all.set(values);
    for (let place = 0; place < left.length; place++)
      all[variables + place] = values[left[place]] * values[right[place]];
    return all;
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
    const variable = this.variables + this.left.length;
    this.places.set(Math.min(x, y) * this.variables + Math.max(x, y), variable);
    this.left.push(x);
    this.right.push(y);
    return variable;
  }

  /** Each second factor multiplies its own equations, and those of its partners that bring at most one new product. */
  private multiplyEquations(products: readonly Product[]): SparseRow[] {
    const { matrix, rowLower, rowUpper, lower, upper } = this.real;
    const { start, index, value } = this.byRow;
    const equations = new Map<number, SparseRow>();
    const multiply = (member: number, by: number, mostNew: number) => {
      for (const row of matrix.index.subarray(matrix.start[member], matrix.start[member + 1])) {
        const key = row * this.variables + by;
        const terms = [...index.subarray(start[row], start[row + 1])];
        if (equations.has(key) || rowLower[row] < rowUpper[row] || terms.length > LONGEST_EQUATION) continue;
        if (terms.some((variable) => upper[variable] - lower[variable] === Infinity)) continue;
        if (terms.filter((variable) => this.find(variable, by) === undefined).length > mostNew) continue;
        const lifted = terms.map((variable) => this.lift(variable, by));
        const coefficients = [-rowLower[row], ...value.subarray(start[row], start[row + 1])];
        equations.set(key, { index: [by, ...lifted], value: coefficients, lower: 0, upper: 0 });
      }
    };
    const varying = products.filter(([, , y]) => upper[y] > 0);
    for (const [, , y] of varying) multiply(y, y, Infinity);
    for (const [, x, y] of varying) multiply(x, y, 1);
    return [...equations.values()];
  }
}

/** The problem in x − origin, as one to minimise. The products keep their coefficients; their linear parts join the costs. */
function measuredFrom(problem: Problem, products: readonly Product[], origin: Float64Array): Problem {
  const sign = senseSign(problem);
  const costs = problem.costs.slice();
  let offset = objectiveOf(problem, origin);
  for (const [coefficient, x, y] of products) {
    costs[x] += coefficient * origin[y];
    costs[y] += coefficient * origin[x];
    offset += coefficient * origin[x] * origin[y];
  }
  const activities = rowProduct(problem, origin).sum;
  return {
    ...problem,
    sense: "minimize",
    offset: sign * offset,
    costs: costs.map((cost) => sign * cost),
    lower: problem.lower.map((bound, variable) => bound - origin[variable]),
    upper: problem.upper.map((bound, variable) => bound - origin[variable]),
    rowLower: problem.rowLower.map((limit, row) => limit - activities[row]),
    rowUpper: problem.rowUpper.map((limit, row) => limit - activities[row]),
  };
}
