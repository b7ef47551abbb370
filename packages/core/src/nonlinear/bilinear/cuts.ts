// Inequalities that hold for true products, written in the variables that stand for them:
//   a corner cut, ±(x − a)(y − b) ≥ 0 for a corner (a, b) of the box, which is one of McCormick's planes;
//   a square cut, (x ± y − m)² ≥ 0 or (x − m)² ≥ 0, which holds everywhere.

import type { SparseRow } from "../../linalg/matrix.js";
import { PRODUCT_CUT } from "../../tolerances.js";
import type { Box } from "./box.js";
import type { Lifting } from "./lifting.js";

export interface ProductCut {
  /** The place of the product that it limits. */
  readonly product: number;
  /** Bit 0 takes the left factor's upper bound, and bit 1 the right's. Absent for a square cut. */
  readonly corner?: number;
  readonly row: SparseRow;
}

const CORNERS = [0, 1, 2, 3];

export function cornerCut({ left, right, variables }: Lifting, box: Box, product: number, corner: number): ProductCut {
  const x = left[product];
  const y = right[product];
  const a = (corner & 1 ? box.upper : box.lower)[x];
  const b = (corner & 2 ? box.upper : box.lower)[y];
  const side = corner === 0 || corner === 3 ? 1 : -1;
  const index = x === y ? [variables + product, x] : [variables + product, x, y];
  const value = x === y ? [side, -side * (a + b)] : [side, -side * b, -side * a];
  return { product, corner, row: { index, value, lower: -side * a * b, upper: Infinity } };
}

/** The square cut on x + side·y that touches at `point`, if the three products that it needs exist. */
function squareCut(lifting: Lifting, product: number, point: Float64Array, side: 1 | -1): ProductCut | undefined {
  const x = lifting.left[product];
  const y = lifting.right[product];
  const own = lifting.variables + product;
  if (x === y)
    return { product, row: { index: [own, x], value: [1, -2 * point[x]], lower: -(point[x] ** 2), upper: Infinity } };
  const xx = lifting.find(x, x);
  const yy = lifting.find(y, y);
  if (xx === undefined || yy === undefined) return undefined;
  const middle = point[x] + side * point[y];
  const value = [1, 1, 2 * side, -2 * middle, -2 * middle * side];
  return { product, row: { index: [xx, yy, own, x, y], value, lower: -middle * middle, upper: Infinity } };
}

/** A first set: the planes that the objective pushes against, and the cuts that touch a good solution. */
export function firstCuts(lifting: Lifting, plan: Float64Array): ProductCut[] {
  const { left, right, variables, problem, real } = lifting;
  return left.flatMap((x, product) => {
    const isSquare = x === right[product];
    const cost = problem.costs[variables + product];
    // The corner at the origin says no more than the product's own bound.
    const corners = (isSquare ? [1] : cost > 0 ? [3] : cost < 0 ? [1, 2] : [1, 2, 3])
      .map((corner) => cornerCut(lifting, real, product, corner))
      .filter(({ row }) => isSquare || cost !== 0 || shortfall(row, plan) >= -PRODUCT_CUT);
    return corners.concat(squareCut(lifting, product, plan, -1) ?? []);
  });
}

/** For each product, the corner cut and the square cut that a point of the relaxation breaks most. */
export function brokenCuts(lifting: Lifting, box: Box, point: Float64Array): ProductCut[] {
  const { left, right, variables, real } = lifting;
  const cuts: ProductCut[] = [];
  for (let product = 0; product < left.length; product++) {
    const x = left[product];
    const y = right[product];
    const least = PRODUCT_CUT * Math.max(1, real.upper[x] * real.upper[y]);
    const error = point[variables + product] - point[x] * point[y];
    const candidates = Math.abs(error) > least ? CORNERS.map((corner) => cornerCut(lifting, box, product, corner)) : [];
    const worst = candidates.sort((a, b) => shortfall(b.row, point) - shortfall(a.row, point)).at(0);
    for (const cut of [worst, squareCut(lifting, product, point, error > 0 ? -1 : 1)])
      if (cut && shortfall(cut.row, point) > least) cuts.push(cut);
  }
  return cuts;
}

function shortfall({ index, value, lower }: SparseRow, point: Float64Array): number {
  let missing = lower;
  for (let entry = 0; entry < index.length; entry++) missing -= value[entry] * point[index[entry]];
  return missing;
}
