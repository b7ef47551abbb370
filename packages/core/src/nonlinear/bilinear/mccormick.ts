// Over a box, x·y lies above two planes and below two others, and nothing convex does better (McCormick,
// "Computability of global solutions to factorable nonconvex programs", 1976). Only the side that the objective
// pushes against matters. One plane for each product is already a bound, and leaves a network a network; the other
// plane then comes in as a slack and a row, for which that optimum is a dual feasible start.
import { Extension } from "../../model/extension.js";
import { type Problem, senseSign } from "../../model/problem.js";
import type { Product } from "../../model/product.js";

/** Two problems whose optima are at least as good as the real one. The first takes the plane nearer at `point`. */
export function mccormickOf(problem: Problem, products: readonly Product[], point: Float64Array): [Problem, Problem] {
  const { lower, upper } = problem;
  const sign = senseSign(problem);
  const costs = problem.costs.slice();
  let { offset } = problem;
  const bothPlanes = new Extension(problem);
  for (const [coefficient, x, y] of products) {
    const side = sign * coefficient > 0 ? 1 : -1;
    const corners = [
      { a: lower[x], b: side === 1 ? lower[y] : upper[y] },
      { a: upper[x], b: side === 1 ? upper[y] : lower[y] },
    ];
    const [first, second] = corners.map(({ a, b }) => Math.abs((point[x] - a) * (point[y] - b)));
    const [near, far] = first <= second ? corners : corners.reverse();
    costs[x] += coefficient * near.b;
    costs[y] += coefficient * near.a;
    offset -= coefficient * near.a * near.b;
    bothPlanes.row({
      index: [bothPlanes.variable(sign * Math.abs(coefficient)), x, y],
      value: [1, side * (near.b - far.b), side * (near.a - far.a)],
      lower: side * (near.a * near.b - far.a * far.b),
      upper: Infinity,
    });
  }
  const onePlane = { ...problem, costs, offset };
  return [onePlane, bothPlanes.problem(onePlane)];
}
