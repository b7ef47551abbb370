import type { Deadline } from "../../model/deadline.js";
import type { Problem } from "../../model/problem.js";
import { presolve } from "../../presolve/presolve.js";
import { programOf, type Space } from "../program.js";
import { withImpliedIntegers } from "./implied-integers.js";
import { strengthen } from "./strengthen.js";

export interface ReduceLimits {
  readonly deadline: Deadline;
  /** Plans above this may be lost. */
  readonly cutoff: number;
  readonly rounds: number;
}

/** Probing may visit this many entries, and this many for each of the matrix. */
const PROBING_EFFORT = 100_000;
const PROBING_EFFORT_PER_ENTRY = 10;
const MOST_PROBING = 2e6;

/**
 * Presolves a problem over the variables of a space, by the general and the integer reductions in turn. Returns
 * nothing if it has no wanted plan.
 */
export function reduce(outer: Space, problem: Problem, { deadline, cutoff, rounds }: ReduceLimits): Space | undefined {
  let space = presolved(outer, problem, deadline);
  for (let round = 0; space && round < rounds && !deadline.passed(); round++) {
    const { columns, rows, start } = space.program.matrix;
    const effort = Math.min(MOST_PROBING, PROBING_EFFORT + PROBING_EFFORT_PER_ENTRY * start[columns]);
    const stronger = strengthen(space.program, cutoff, effort, deadline);
    if (!stronger) return undefined;
    if (stronger.changes === 0) break;
    space = presolved(space, stronger.problem, deadline);
    if (stronger.changes < 0.02 * (columns + rows)) break;
  }
  if (!space) return undefined;
  const integer = withImpliedIntegers(space.program);
  const same = integer.every((whole, variable) => whole === space.program.integer[variable]);
  return same ? space : { ...space, program: programOf({ ...space.program, integer }) };
}

function presolved(outer: Space, problem: Problem, deadline: Deadline): Space | undefined {
  const result = presolve(problem, { deadline, keepIntegers: true });
  if (result.status === "infeasible") return undefined;
  if (result.status !== "reduced") return { ...outer, program: programOf(problem) };
  return {
    program: programOf(result.problem),
    origin: result.columns.map((column) => outer.origin[column]),
    restore: (values) => outer.restore(result.restoreValues(values)),
  };
}
