// Over a box, x·y lies above two planes and below two others, and nothing convex does better (McCormick,
// "Computability of global solutions to factorable nonconvex programs", 1976). Only the side that the objective
// pushes against matters, and the nearer of two planes is the first less a slack: one column and one row a product.
import type { SparseRow } from "../../lp/edit-rows.js";
import { type Problem, senseSign } from "../../model/problem.js";
import { joined, withRows } from "../variations.js";
import type { Product } from "./products.js";

/** A problem whose optimum is at least as good as the real one. The real variables and rows come first. */
export function mccormickOf(problem: Problem, products: readonly Product[]): Problem {
  const { lower, upper } = problem;
  const sign = senseSign(problem);
  const costs = joined(
    problem.costs,
    products.map(([coefficient]) => sign * Math.abs(coefficient)),
  );
  let { offset } = problem;
  const rows = products.map(([coefficient, x, y], place): SparseRow => {
    // The planes through the corners (lower x, nearY) and (upper x, farY).
    const side = sign * coefficient > 0 ? 1 : -1;
    const [nearY, farY] = side === 1 ? [lower[y], upper[y]] : [upper[y], lower[y]];
    costs[x] += coefficient * nearY;
    costs[y] += coefficient * lower[x];
    offset -= coefficient * lower[x] * nearY;
    const value = [1, side * (nearY - farY), side * (lower[x] - upper[x])];
    const least = side * (lower[x] * nearY - upper[x] * farY);
    return { index: [lower.length + place, x, y], value, lower: least, upper: Infinity };
  });
  const none = new Float64Array(products.length);
  const widened = {
    ...problem,
    costs,
    offset,
    lower: joined(lower, none),
    upper: joined(
      upper,
      none.map(() => Infinity),
    ),
    integer: problem.integer && new Uint8Array(joined(problem.integer, none)),
  };
  return withRows(widened, rows);
}
