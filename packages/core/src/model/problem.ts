import type { SparseMatrix } from "../linalg/matrix.js";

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
  /** A symmetric matrix Q, stored whole: the objective gains ½·xᵀQx. */
  readonly quadratic?: SparseMatrix;
  /** What must hold besides the limits. */
  readonly conditions?: readonly Condition[];
  /**
   * Hints for an integer search, which change no optimum: each variable's period from 0, and the site, unit or recipe
   * that it belongs to. A variable has none if its entry is -1, or lies beyond the end of the list.
   */
  readonly stages?: Int32Array;
  readonly groups?: Int32Array;
}

export type Condition =
  /** The row's limits hold only while the variable, a binary one, has this value. */
  | { readonly kind: "indicator"; readonly row: number; readonly variable: number; readonly value: 0 | 1 }
  /** A special ordered set: at most one of the variables is not 0, or for "sos2" at most two that are neighbours. */
  | { readonly kind: "sos1" | "sos2"; readonly name?: string; readonly variables: readonly number[] }
  /** The variable is 0, or within its bounds. */
  | { readonly kind: "semicontinuous"; readonly variable: number };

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

/** The most variables, rows, nodes or arcs. Readers refuse a header that claims more before allocating for it. */
export const MAX_DIMENSION = 50_000_000;

/** The most non-zero coefficients, well within the 32-bit indices that address them. */
export const MAX_ENTRIES = 200_000_000;
