import type { Basis } from "../../../model/basis.js";
import { type Problem, rowName, senseSign, variableName } from "../../../model/problem.js";
import { objectiveAt } from "../basic-solution.js";
import { basisOf } from "../basis.js";
import type { PrimalListener } from "../primal.js";
import type { SimplexState } from "../state.js";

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

/** Turns what the primal simplex does at an unscaled vertex into steps in the problem's own terms. */
export function stepReporter(
  problem: Problem,
  state: SimplexState,
  onStep: (step: PrimalStep) => void,
): PrimalListener {
  const { variables } = state.form;
  const participant = (column: number): Participant =>
    column < variables
      ? { kind: "variable", index: column, name: variableName(problem, column) }
      : { kind: "row", index: column - variables, name: rowName(problem, column - variables) };

  return {
    started: (phase) => onStep({ kind: "start", ...snapshot(problem, state, phase) }),
    moved(phase, entering, leaving, direction, stepLength) {
      const move = { entering: participant(entering), direction, stepLength, ...snapshot(problem, state, phase) };
      onStep(leaving < 0 ? { kind: "flip", ...move } : { kind: "pivot", leaving: participant(leaving), ...move });
    },
  };
}

function snapshot(problem: Problem, state: SimplexState, phase: 1 | 2) {
  const { variables, cost, lower, upper } = state.form;
  const objective = problem.offset + senseSign(problem) * objectiveAt(state, cost);
  const sign = phase === 1 ? 1 : senseSign(problem);
  // Adding 0 turns −0 into 0.
  const values = Array.from(state.value, (value) => value + 0);
  // In phase 1 a violated row has a cost of its own, which its dual leaves out.
  const prices = Array.from(state.reducedCost, (price, column) => {
    return sign * (column < variables ? price : price - state.cost[column]) + 0;
  });
  const violations = values.map((value, column) => Math.max(lower[column] - value, value - upper[column]));
  return {
    method: "primal" as const,
    iteration: state.iterations,
    phase,
    objective,
    infeasibility: violations.reduce((sum, size) => (size > state.primalTolerance ? sum + size : sum), 0),
    values: values.slice(0, variables),
    activities: values.slice(variables),
    duals: prices.slice(variables),
    reducedCosts: prices.slice(0, variables),
    basis: basisOf(state),
  };
}
