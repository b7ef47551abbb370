/** One side of a row or of a variable's bounds. */
export interface Requirement {
  readonly kind: "row" | "variable";
  readonly index: number;
  readonly side: "lower" | "upper";
  readonly label: string;
  readonly limit: number;
}

/**
 * Why an explanation is missing or unfinished: "time" if the limit or a stop ended it, "none" if there is none to
 * find, and "undecided" if a solve that it needed failed its check or showed no sign of ending.
 */
export type Unexplained = "time" | "none" | "undecided";

/** Requirements that cannot hold together. */
export interface Conflict {
  readonly members: readonly Requirement[];
  /** Without any one member the others can hold. False when that was not shown. */
  readonly irreducible: boolean;
  /** Why the members are not known to be irreducible. */
  readonly cutShort?: Exclude<Unexplained, "none">;
  /** The members conflict only because some variables must be whole. */
  readonly needsIntegers: boolean;
}

/** A requirement, and by how much it must give way. */
export interface Concession extends Requirement {
  readonly amount: number;
}

/** The least change of limits that makes a problem feasible. */
export interface Relaxation {
  readonly changes: readonly Concession[];
  /** The weighted sum of the amounts. */
  readonly total: number;
  /** Why a smaller total is not ruled out. Absent when this one is proven least. */
  readonly cutShort?: Exclude<Unexplained, "none">;
  /** A point that meets the changed limits. */
  readonly values: Float64Array;
}

/** A variable that moves along an unbounded ray. */
export interface Growth {
  readonly index: number;
  readonly label: string;
  readonly rate: number;
}
