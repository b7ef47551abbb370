import type { Basis, Problem } from "@kilter/core";
import type { Highs, Basis as HighsBasis, ModelData } from "highs";

/** A bound this close to a whole number is that number. */
const NEARLY_WHOLE = 1e-9;

export function modelData(highs: Highs, problem: Problem): ModelData {
  const { rows, columns, start, index, value } = problem.matrix;
  const entries = start[columns];
  return {
    numCols: columns,
    numRows: rows,
    sense: highs.constants.objectiveSense[problem.sense],
    offset: problem.offset,
    colCost: problem.costs,
    colLower: wholeBounds(problem, problem.lower, (bound) => Math.ceil(bound - NEARLY_WHOLE)),
    colUpper: wholeBounds(problem, problem.upper, (bound) => Math.floor(bound + NEARLY_WHOLE)),
    rowLower: problem.rowLower,
    rowUpper: problem.rowUpper,
    matrix: {
      format: "csc",
      numRows: rows,
      numCols: columns,
      starts: start,
      indices: index.subarray(0, entries),
      values: value.subarray(0, entries),
    },
    integrality: problem.integer?.includes(1) ? Int32Array.from(problem.integer) : undefined,
  };
}

/** Given an integer with a fractional bound, HiGHS's presolve can call a feasible problem infeasible. */
function wholeBounds({ integer }: Problem, bounds: Float64Array, round: (bound: number) => number): Float64Array {
  return integer ? bounds.map((bound, variable) => (integer[variable] ? round(bound) : bound)) : bounds;
}

/** The two number "basic" and "at lower" the other way round, and agree on "at upper" and "free". */
const translate = (status: number) => (status === 0 || status === 4 ? 1 : status === 1 ? 0 : status);

export function basisFromHighs({ colStatus, rowStatus }: HighsBasis): Basis {
  return { variables: Uint8Array.from(colStatus, translate), rows: Uint8Array.from(rowStatus, translate) };
}

/** Appended variables start at a bound, and appended rows basic. */
export function basisForHighs({ variables, rows }: Basis, { matrix }: Problem): HighsBasis {
  return {
    colStatus: Int32Array.from({ length: matrix.columns }, (_, at) => translate(variables[at] ?? 1)),
    rowStatus: Int32Array.from({ length: matrix.rows }, (_, at) => translate(rows[at] ?? 0)),
  };
}
