import type { SparseMatrix } from "../sparse/matrix.js";

export type Sense = "minimize" | "maximize";

/**
 * Optimise `offset + costs·x` with `rowLower ≤ matrix·x ≤ rowUpper` and `lower ≤ x ≤ upper`.
 *
 * A side without a limit is ±Infinity. A problem is plain data that no solver changes, so a variation is
 * `{ ...problem, costs }`, and it can be posted to a worker.
 */
export interface Problem {
  readonly name?: string;
  readonly sense: Sense;
  readonly offset: number;
  readonly costs: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** 1 for each variable that must be whole. Absent when none must. */
  readonly integer?: Uint8Array;
  readonly matrix: SparseMatrix;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  /** Labels in the user's terms: any text, not necessarily unique. */
  readonly variableNames?: readonly string[];
  readonly rowNames?: readonly string[];
}

export function hasIntegers(problem: Problem): boolean {
  return problem.integer?.includes(1) ?? false;
}

/** Whether a number that the caller gave is a place in the list. */
export function isPlaceIn(list: ArrayLike<unknown>, place: number): boolean {
  return Number.isInteger(place) && place >= 0 && place < list.length;
}

export function variableName(problem: Problem, variable: number): string {
  return problem.variableNames?.[variable] ?? `x${variable + 1}`;
}

export function rowName(problem: Problem, row: number): string {
  return problem.rowNames?.[row] ?? `r${row + 1}`;
}

/** The factor that turns the objective into one to minimise. */
export function senseSign(problem: Problem): 1 | -1 {
  return problem.sense === "minimize" ? 1 : -1;
}
