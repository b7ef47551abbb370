// A curve product is the output of machines that share one driving force, as turbines share a head:
//
//   weight · Σᵢ xᵢ·ratioᵢ(xᵢ) · (constant + Σⱼ levelⱼ(yⱼ) − dragᵢ·(Σₖ xₖ)²)
//
// Each ratio and each level is piecewise linear. Below, x·ratio(x) is an input's yield, and the constant plus the
// levels is the force.
import { refuse } from "../../model/input-error.js";
import type { Term, Variable } from "../../model/model.js";
import { isPlaceIn, type Problem } from "../../model/problem.js";

/** Points with rising x, joined by straight lines. The first and the last line go on beyond the ends. */
export type Polyline = readonly (readonly [x: number, y: number])[];

export interface CurveInput {
  /** Their sum is x. The problem must keep it within the ratio's points, or at 0 while `on` is 0. */
  readonly terms: readonly Term[];
  readonly on?: Variable;
  readonly ratio: Polyline;
  readonly drag: number;
}

export interface CurveLevel {
  /** It needs finite bounds. */
  readonly variable: Variable;
  readonly curve: Polyline;
}

export interface CurveProduct {
  readonly weight: number;
  readonly constant: number;
  readonly inputs: readonly CurveInput[];
  readonly levels: readonly CurveLevel[];
}

export function polylineAt(points: Polyline, x: number): number {
  if (points.length === 1) return points[0][1];
  let right = 1;
  while (right < points.length - 1 && points[right][0] < x) right++;
  const [[x0, y0], [x1, y1]] = [points[right - 1], points[right]];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

export function rangeOf({ ratio }: CurveInput): [least: number, most: number] {
  return [ratio[0][0], ratio[ratio.length - 1][0]];
}

export function sumAt(terms: readonly Term[], values: ArrayLike<number>): number {
  let sum = 0;
  for (const [coefficient, variable] of terms) sum += coefficient * values[variable];
  return sum;
}

export function inputsAt({ inputs }: CurveProduct, values: ArrayLike<number>): number[] {
  return inputs.map(({ terms }) => sumAt(terms, values));
}

export function forceAt({ constant, levels }: CurveProduct, values: ArrayLike<number>): number {
  return levels.reduce((force, { variable, curve }) => force + polylineAt(curve, values[variable]), constant);
}

/** The product, before its weight, is `yielded` × force − `dragged`. */
export function outputOf(inputs: readonly CurveInput[], xs: readonly number[]): { yielded: number; dragged: number } {
  let [total, yielded, dragged] = [0, 0, 0];
  for (const [place, { ratio, drag }] of inputs.entries()) {
    const part = xs[place] * polylineAt(ratio, xs[place]);
    total += xs[place];
    yielded += part;
    dragged += drag * part;
  }
  return { yielded, dragged: dragged * total ** 2 };
}

export function productAt(product: CurveProduct, xs: readonly number[], force: number): number {
  const { yielded, dragged } = outputOf(product.inputs, xs);
  return product.weight * (yielded * force - dragged);
}

/** The whole objective. */
export function objectiveAt(problem: Problem, products: readonly CurveProduct[], values: Float64Array): number {
  let objective = problem.costs.reduce((sum, cost, variable) => sum + cost * values[variable], problem.offset);
  for (const product of products) objective += productAt(product, inputsAt(product, values), forceAt(product, values));
  return objective;
}

/** The same product, with each level's points cut to its variable's bounds. */
export function withinBounds(product: CurveProduct, { lower, upper }: Problem): CurveProduct {
  const levels = product.levels.map(({ variable, curve }) => {
    const inner = curve.map(([y]) => y).filter((y) => y > lower[variable] && y < upper[variable]);
    const knots = [...new Set([lower[variable], ...inner, upper[variable]])];
    return { variable, curve: knots.map((y) => [y, polylineAt(curve, y)] as const) };
  });
  return { ...product, levels };
}

export function validateCurveProducts({ lower, upper }: Problem, products: readonly CurveProduct[]): void {
  const rises = (points: Polyline) =>
    points.length > 0 && points.every(([x, y], at) => Number.isFinite(x + y) && (at === 0 || x > points[at - 1][0]));
  for (const [place, { weight, constant, inputs, levels }] of products.entries()) {
    const name = `Curve product ${place + 1}`;
    const variables = [
      ...inputs.flatMap(({ terms, on }) => [...terms.map((term) => term[1]), ...(on === undefined ? [] : [on])]),
      ...levels.map(({ variable }) => variable),
    ];
    refuse([
      !Number.isFinite(inputs.reduce((sum, { drag }) => sum + drag, weight + constant)) &&
        `${name} needs a finite weight, constant and drag`,
      !variables.every((variable) => isPlaceIn(lower, variable)) && `${name} uses a variable that the problem lacks`,
      ![...inputs.map(({ ratio }) => ratio), ...levels.map(({ curve }) => curve)].every(rises) &&
        `${name} needs curves of finite points whose x rises`,
      inputs.some(({ ratio }) => ratio[0]?.[0] < 0) && `${name} has an input that may be below 0`,
      levels.some(({ variable }) => Math.abs(upper[variable] - lower[variable]) === Infinity) &&
        `${name} has a level whose variable lacks a finite bound`,
    ]);
  }
}
