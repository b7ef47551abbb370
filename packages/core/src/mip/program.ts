import { type Problem, senseSign } from "../model/problem.js";
import { type SparseMatrix, transpose } from "../sparse/matrix.js";
import { MIP_EPSILON } from "../tolerances.js";

/** A problem as the search wants it: minimised, with whole bounds on its integers, and stored by row as well. */
export interface Program extends Problem {
  readonly integer: Uint8Array;
  /** The variables that must be whole. */
  readonly integers: Int32Array;
  readonly byRow: SparseMatrix;
}

export function programOf(problem: Problem): Program {
  const { matrix, rowLower, rowUpper } = problem;
  const sign = senseSign(problem);
  const integer = problem.integer ?? new Uint8Array(matrix.columns);
  const costs = problem.costs.slice();
  const lower = problem.lower.slice();
  const upper = problem.upper.slice();
  const integers: number[] = [];
  for (let variable = 0; variable < matrix.columns; variable++) {
    costs[variable] *= sign;
    if (!integer[variable]) continue;
    integers.push(variable);
    lower[variable] = Math.ceil(lower[variable] - MIP_EPSILON) + 0;
    upper[variable] = Math.floor(upper[variable] + MIP_EPSILON);
  }
  return {
    sense: "minimize",
    offset: sign * problem.offset,
    costs,
    lower,
    upper,
    integer,
    integers: Int32Array.from(integers),
    matrix,
    byRow: transpose(matrix),
    rowLower,
    rowUpper,
  };
}

/** A program that presolve, a restart or a neighbourhood has made of the caller's, and the way back. */
export interface Space {
  readonly program: Program;
  /** The caller's variable that each of the program's stands for. */
  readonly origin: Int32Array;
  /** The caller's values for a plan of the program. */
  restore(values: Float64Array): Float64Array;
}

export function wholeSpace(program: Program): Space {
  return { program, origin: Int32Array.from(program.costs.keys()), restore: (values) => values };
}
