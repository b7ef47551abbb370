// HiGHS keeps no ray when its presolve settles a problem, so both kinds of proof come from a solve of their own.
import type { Claim, Problem, SolverSettings } from "@kilter/core";
import type { Highs } from "highs";
import { withSolvedModel } from "./session.js";

/** The best direction of at most unit length that no limit ever stops. */
export function findRay(problem: Problem, optimise: (derived: Problem) => Claim | undefined): Float64Array | undefined {
  const direction = (reach: number) => (limit: number) => (Number.isFinite(limit) ? 0 : Math.sign(limit) * reach);
  const claim = optimise({
    ...problem,
    integer: undefined,
    lower: problem.lower.map(direction(1)),
    upper: problem.upper.map(direction(1)),
    rowLower: problem.rowLower.map(direction(Infinity)),
    rowUpper: problem.rowUpper.map(direction(Infinity)),
  });
  return claim?.status === "optimal" ? claim.values : undefined;
}

/** The duals of the least total violation are Farkas multipliers. */
export function findCertificate(highs: Highs, problem: Problem, settings: SolverSettings): Float64Array | undefined {
  return withSolvedModel(highs, elastic(problem), settings, (model) =>
    model.getModelStatus() === highs.constants.modelStatus.optimal ? model.getSolution().rowDual : undefined,
  );
}

/** The problem with two more variables a row, which buy a violation either way at 1 a unit. */
function elastic({ matrix, lower, upper, rowLower, rowUpper }: Problem): Problem {
  const { rows, columns, start, index, value } = matrix;
  const entries = start[columns];
  const extended = (base: ArrayLike<number>, kept: number, added: (slack: number) => number) =>
    Float64Array.from({ length: kept + 2 * rows }, (_, at) => (at < kept ? base[at] : added(at - kept)));
  return {
    sense: "minimize",
    offset: 0,
    costs: new Float64Array(columns + 2 * rows).fill(1, columns),
    lower: extended(lower, columns, () => 0),
    upper: extended(upper, columns, () => Infinity),
    rowLower,
    rowUpper,
    matrix: {
      rows,
      columns: columns + 2 * rows,
      start: Int32Array.from(extended(start, columns + 1, (slack) => entries + slack + 1)),
      index: Int32Array.from(extended(index, entries, (slack) => slack >> 1)),
      value: extended(value, entries, (slack) => (slack % 2 === 0 ? 1 : -1)),
    },
  };
}
