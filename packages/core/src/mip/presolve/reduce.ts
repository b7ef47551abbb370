import type { Deadline } from "../../model/deadline.js";
import type { Problem } from "../../model/problem.js";
import { presolve } from "../../presolve/presolve.js";
import { type PresolvedProblem, programOf } from "../program.js";
import { withImpliedIntegers } from "./implied-integers.js";
import { strengthen } from "./strengthen.js";

export interface ReduceLimits {
  readonly deadline: Deadline;
  /** Solutions above this may be lost. */
  readonly cutoff: number;
  readonly rounds: number;
}

/** Probing may visit this many entries, and this many for each of the matrix. */
const PROBING_EFFORT = 100_000;
const PROBING_EFFORT_PER_ENTRY = 10;
const MOST_PROBING = 2e6;

/**
 * Presolves a problem over the variables of `original`, by the general and the integer reductions in turn. Returns
 * nothing if it has no wanted solution.
 */
export function reduce(
  original: PresolvedProblem,
  problem: Problem,
  { deadline, cutoff, rounds }: ReduceLimits,
): PresolvedProblem | undefined {
  let outer = presolved(original, problem, deadline);
  for (let round = 0; outer && round < rounds && !deadline.passed(); round++) {
    const { columns, rows, start } = outer.program.matrix;
    const effort = Math.min(MOST_PROBING, PROBING_EFFORT + PROBING_EFFORT_PER_ENTRY * start[columns]);
    const stronger = strengthen(outer.program, cutoff, effort, deadline);
    if (!stronger) return undefined;
    if (stronger.changes === 0) break;
    outer = presolved(outer, stronger.problem, deadline);
    if (stronger.changes < 0.02 * (columns + rows)) break;
  }
  if (!outer || deadline.passed()) return outer;
  const integer = withImpliedIntegers(outer.program);
  const same = integer.every((whole, variable) => whole === outer.program.integer[variable]);
  return same ? outer : { ...outer, program: programOf({ ...outer.program, integer }) };
}

function presolved(outer: PresolvedProblem, problem: Problem, deadline: Deadline): PresolvedProblem | undefined {
  const result = presolve(problem, { deadline, keepIntegers: true });
  if (result.status === "infeasible") return undefined;
  if (result.status !== "reduced") return { ...outer, program: programOf(problem) };
  return {
    program: programOf(result.problem),
    origin: result.columns.map((column) => outer.origin[column]),
    restore: (values) => outer.restore(result.restoreValues(values)),
  };
}
