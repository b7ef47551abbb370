// By complementary slackness, the optima of a linear program are the feasible points that leave every variable and
// row with a price where it is. What may still move is a small problem of its own, and a network stays a network.

import { peel } from "../../linalg/peeling.js";
import type { Problem } from "../../model/problem.js";
import type { SolvedPlan } from "../../model/solution.js";
import { placesOf, restrictedTo } from "../../model/variations.js";
import { columnProduct, largestOf } from "../../proof/products.js";
import { TIE_PRICE } from "../../tolerances.js";

export interface Face {
  /** Its variables are the moves away from the optimum, so 0 is feasible. */
  readonly problem: Problem;
  /** The original variable behind each of them. */
  readonly variables: number[];
  readonly rows: number[];
}

/** The moves that keep an optimum optimal, each at its cost in `costs`. Integer variables stay. */
export function optimalFace(problem: Problem, optimum: SolvedPlan, costs: Float64Array): Face {
  const { lower, upper, rowLower, rowUpper, matrix } = problem;
  const { values, activities, duals, reducedCosts } = optimum;
  const noise = TIE_PRICE * largestOf(problem.costs);
  const { size } = columnProduct(problem, duals);
  const movable = new Uint8Array(matrix.columns);
  for (let variable = 0; variable < movable.length; variable++) {
    const isTie = Math.abs(reducedCosts[variable]) <= noise + TIE_PRICE * size[variable];
    movable[variable] = +(isTie && lower[variable] < upper[variable] && !problem.integer?.[variable]);
  }
  const isHeld = (row: number) => rowLower[row] === rowUpper[row] || Math.abs(duals[row]) > noise;
  const rows = placesOf(peel(matrix, movable, isHeld));
  const variables = placesOf(movable);

  const part = restrictedTo({ ...problem, costs }, variables, rows);
  // Rounding may have left the optimum just outside a limit, which then gives way.
  const room = (limits: Float64Array, side: typeof Math.min) =>
    limits.map((limit, at) => side(0, limit - values[variables[at]]));
  const rowRoom = (limits: Float64Array, side: typeof Math.min) =>
    limits.map((limit, at) => (isHeld(rows[at]) ? 0 : side(0, limit - activities[rows[at]])));
  const moves: Problem = {
    ...part,
    sense: "minimize",
    offset: 0,
    lower: room(part.lower, Math.min),
    upper: room(part.upper, Math.max),
    rowLower: rowRoom(part.rowLower, Math.min),
    rowUpper: rowRoom(part.rowUpper, Math.max),
  };
  return { problem: moves, variables, rows };
}
