// Over a box, x·y lies above two planes and below two others, and nothing convex does better (McCormick,
// "Computability of global solutions to factorable nonconvex programs", 1976). Only the side that the objective
// pushes against matters. One plane for each product is already a bound, and leaves a network a network; the other
// plane then comes in as a slack and a row, for which that optimum is a dual feasible start.
import type { SparseRow } from "../../lp/edit-rows.js";
import { withColumns, withRows } from "../../lp/variations.js";
import { type Problem, senseSign } from "../../model/problem.js";
import type { Product } from "./products.js";

/** Two problems whose optima are at least as good as the real one. The first takes the plane nearer at `point`. */
export function mccormickOf(problem: Problem, products: readonly Product[], point: Float64Array): [Problem, Problem] {
  const { lower, upper } = problem;
  const sign = senseSign(problem);
  const costs = problem.costs.slice();
  let { offset } = problem;
  const rows = products.map(([coefficient, x, y], place): SparseRow => {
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
    const value = [1, side * (near.b - far.b), side * (near.a - far.a)];
    return {
      index: [lower.length + place, x, y],
      value,
      lower: side * (near.a * near.b - far.a * far.b),
      upper: Infinity,
    };
  });
  const onePlane = { ...problem, costs, offset };
  const slackCosts = products.map(([coefficient]) => sign * Math.abs(coefficient));
  return [onePlane, withRows(withColumns(onePlane, slackCosts), rows)];
}
