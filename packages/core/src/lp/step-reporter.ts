import { type Problem, rowName, senseSign, variableName } from "../model/problem.js";
import { objectiveAt } from "./basic-solution.js";
import type { PrimalListener } from "./primal.js";
import type { Participant, PrimalStep } from "./primal-step.js";
import type { Vertex } from "./vertex.js";
import { basisOf } from "./vertex-basis.js";

/** Turns what the primal simplex does at an unscaled vertex into steps in the problem's own terms. */
export function stepReporter(problem: Problem, vertex: Vertex, onStep: (step: PrimalStep) => void): PrimalListener {
  const { variables } = vertex.form;
  const participant = (column: number): Participant =>
    column < variables
      ? { kind: "variable", index: column, name: variableName(problem, column) }
      : { kind: "row", index: column - variables, name: rowName(problem, column - variables) };

  return {
    started: (phase) => onStep({ kind: "start", ...snapshot(problem, vertex, phase) }),
    moved(phase, entering, leaving, direction, stepLength) {
      const move = { entering: participant(entering), direction, stepLength, ...snapshot(problem, vertex, phase) };
      onStep(leaving < 0 ? { kind: "flip", ...move } : { kind: "pivot", leaving: participant(leaving), ...move });
    },
  };
}

function snapshot(problem: Problem, vertex: Vertex, phase: 1 | 2) {
  const { variables, cost, lower, upper } = vertex.form;
  const objective = problem.offset + senseSign(problem) * objectiveAt(vertex, cost);
  const sign = phase === 1 ? 1 : senseSign(problem);
  // Adding 0 turns −0 into 0.
  const values = Array.from(vertex.value, (value) => value + 0);
  // In phase 1 a violated row has a cost of its own, which its dual leaves out.
  const prices = Array.from(vertex.reducedCost, (price, column) => {
    return sign * (column < variables ? price : price - vertex.cost[column]) + 0;
  });
  const violations = values.map((value, column) => Math.max(lower[column] - value, value - upper[column]));
  return {
    method: "primal" as const,
    iteration: vertex.iterations,
    phase,
    objective,
    infeasibility: violations.reduce((sum, size) => (size > vertex.primalTolerance ? sum + size : sum), 0),
    values: values.slice(0, variables),
    activities: values.slice(variables),
    duals: prices.slice(variables),
    reducedCosts: prices.slice(0, variables),
    basis: basisOf(vertex),
  };
}
