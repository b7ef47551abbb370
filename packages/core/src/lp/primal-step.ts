import type { Basis } from "../model/basis.js";

/** A variable, or a row's activity: the textbook's slack, measured as the row's left-hand side. */
export interface Participant {
  readonly kind: "variable" | "row";
  readonly index: number;
  readonly name: string;
}

interface PrimalSnapshot {
  readonly method: "primal";
  /** 0 at the start. */
  readonly iteration: number;
  /** Phase 1 minimises `infeasibility`, and phase 2 optimises `objective`. A feasible start has no phase 1. */
  readonly phase: 1 | 2;
  readonly objective: number;
  /** The sum of the distances by which variables and rows lie outside their limits. */
  readonly infeasibility: number;
  readonly values: readonly number[];
  readonly activities: readonly number[];
  /** These two price the phase's own objective, with the signs of a solution. */
  readonly duals: readonly number[];
  readonly reducedCosts: readonly number[];
  readonly basis: Basis;
}

interface Move {
  readonly entering: Participant;
  /** Whether `entering` rose or fell. */
  readonly direction: 1 | -1;
  /** How far it moved: 0 at a degenerate vertex. */
  readonly stepLength: number;
}

/** The state of the primal simplex at the start of a phase, or after a step. A flip ends at the other bound. */
export type PrimalStep = PrimalSnapshot &
  (
    | { readonly kind: "start" }
    | (Move & { readonly kind: "flip" })
    | (Move & { readonly kind: "pivot"; readonly leaving: Participant })
  );
