// A quadratic objective is convex when Q has no negative eigenvalue. That is so if its diagonal dominates, and otherwise
// just when Q, with a trifle added to the diagonal, has a Cholesky factor.

import { analyseKkt } from "../../linalg/cholesky/analysis.js";
import { KktSystem } from "../../linalg/cholesky/kkt.js";
import { indicesWhere } from "../../linalg/lists.js";
import { Entries } from "../../linalg/matrix.js";
import type { Deadline } from "../../model/deadline.js";
import { InputError } from "../../model/input-error.js";
import { type Problem, senseSign } from "../../model/problem.js";
import { CONVEX_ROUNDING, CONVEX_SIX_DIGITS } from "../../tolerances.js";

/**
 * Whether the objective, as minimised and with `added` to Q's diagonal, is convex in the variables that are not fixed:
 * "nearly" if it is so but for a rounding to six digits. The answer means nothing once the deadline has passed.
 */
export function convexityOf(problem: Problem, deadline: Deadline, added?: Float64Array): "convex" | "nearly" | "none" {
  const variables = indicesWhere(problem.costs.length, (at) => problem.lower[at] < problem.upper[at]);
  const { squares, crossTerms } = termsAmong(problem, variables);
  for (let place = 0; added && place < variables.length; place++) squares[place] += added[variables[place]];
  const { columns, start, index, value } = crossTerms;
  // Sizes are those of Q scaled to a unit diagonal, so the variables' units have no say.
  const sizes = new Float64Array(columns).fill(1);
  for (let column = 0; column < columns; column++) {
    if (squares[column] < 0 || (squares[column] === 0 && start[column + 1] > start[column])) return "none";
    for (let entry = start[column]; entry < start[column + 1]; entry++)
      sizes[column] += Math.abs(value[entry]) / Math.sqrt(squares[column]) / Math.sqrt(squares[index[entry]]);
  }
  if (sizes.every((size) => size <= 2)) return "convex";

  const noRows = new Entries().matrix(0, columns);
  const analysis = analyseKkt(noRows, crossTerms, deadline);
  if (!analysis && !deadline.passed()) throw new InputError("The quadratic terms are too many to factorize in 2 GB");
  const system = analysis && new KktSystem(noRows, crossTerms, analysis, 0);
  const isDefiniteWith = (share: number) => {
    const diagonal = squares.map((square, column) => square * (1 + share * sizes[column]) || 1);
    return system?.factorize(diagonal, deadline) && system.hasOwnPivots();
  };
  return isDefiniteWith(CONVEX_ROUNDING) ? "convex" : isDefiniteWith(CONVEX_SIX_DIGITS) ? "nearly" : "none";
}

function termsAmong(problem: Problem, variables: Int32Array) {
  const { quadratic, costs } = problem;
  const placeOf = new Int32Array(costs.length).fill(-1);
  for (let place = 0; place < variables.length; place++) placeOf[variables[place]] = place;
  const squares = new Float64Array(variables.length);
  const cross = new Entries();
  for (let place = 0; quadratic && place < variables.length; place++) {
    for (let entry = quadratic.start[variables[place]]; entry < quadratic.start[variables[place] + 1]; entry++) {
      const other = placeOf[quadratic.index[entry]];
      const term = senseSign(problem) * quadratic.value[entry];
      if (other === place) squares[place] = term;
      else if (other >= 0) cross.add(other, place, term);
    }
  }
  return { squares, crossTerms: cross.matrix(variables.length, variables.length) };
}
