import { Entries, type SparseMatrix, transpose } from "../linalg/matrix.js";
import { type Problem, senseSign } from "../model/problem.js";
import type { RowView } from "../model/rows.js";
import { MIP_EPSILON } from "../tolerances.js";
import type { Domain } from "./domain/domain.js";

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
    stages: problem.stages,
    groups: problem.groups,
  };
}

/** A program that presolve, a restart or a neighbourhood has made of the caller's, and the way back. */
export interface PresolvedProblem {
  readonly program: Program;
  /** The caller's variable that each of the program's stands for. */
  readonly origin: Int32Array;
  /** The caller's values for a solution of the program. */
  restore(values: Float64Array): Float64Array;
}

export function unreduced(program: Program): PresolvedProblem {
  return { program, origin: Int32Array.from(program.costs.keys()), restore: (values) => values };
}

/** The domain's program with other rows. Variables that are fixed or marked as `bounded` take the domain's bounds. */
export function problemWithin(domain: Domain, bounded: Uint8Array, rows: readonly RowView[]): Problem {
  const { sense, offset, costs, integer } = domain.program;
  const lower = domain.program.lower.slice();
  const upper = domain.program.upper.slice();
  for (let variable = 0; variable < costs.length; variable++) {
    if (!bounded[variable] && !domain.isFixed(variable)) continue;
    lower[variable] = domain.lower(variable);
    upper[variable] = domain.upper(variable);
  }
  const entries = new Entries();
  for (const [row, { index, value }] of rows.entries())
    for (let at = 0; at < index.length; at++) entries.add(row, index[at], value[at]);
  const matrix = entries.matrix(rows.length, costs.length);
  const rowLower = Float64Array.from(rows, (row) => row.lower);
  const rowUpper = Float64Array.from(rows, (row) => row.upper);
  return { sense, offset, costs, lower, upper, integer, matrix, rowLower, rowUpper };
}
