import type { SolveOptions } from "../driver/options.js";
import type { Deadline } from "../model/deadline.js";
import type { Requirement, Unexplained } from "../model/explanation.js";
import type { Problem } from "../model/problem.js";
import type { Infeasible } from "../model/solution.js";
import { seekConflict } from "./iis/conflict.js";
import { seekRelaxation } from "./relaxation.js";

/** Explaining can be far harder than solving, so it gets this multiple of the solve's time, and at least the floor. */
const TIME_MULTIPLE = 10;
const LEAST_MS = 10_000;

/** An infeasible answer with as much of its conflict and least relaxation as the solve's clock leaves time for. */
export function explained(
  problem: Problem,
  answer: Infeasible,
  { solver, gap }: SolveOptions,
  clock: Deadline,
): Infeasible {
  const deadline = clock.within(Math.max(LEAST_MS, TIME_MULTIPLE * clock.elapsedMs()));
  // The bounds of a yes-or-no decision are its definition.
  const given = ({ kind, index }: Requirement) =>
    kind === "variable" && problem.integer?.[index] === 1 && problem.lower[index] === 0 && problem.upper[index] === 1;
  const weight = (requirement: Requirement) => (given(requirement) ? Infinity : 1);
  const { certificate } = answer;
  const conflict = seekConflict(problem, { solver, certificate, given, ...deadline.limits(1 / 2) });
  const relaxation = seekRelaxation(problem, { solver, gap, weight, ...deadline.limits() });
  if (typeof conflict !== "string" && typeof relaxation !== "string") return { ...answer, conflict, relaxation };
  const found = <Part>(part: Part | Unexplained) => (typeof part === "string" ? undefined : part);
  const reason = (part: object | Unexplained) => (typeof part === "string" ? part : undefined);
  const unexplained = { conflict: reason(conflict), relaxation: reason(relaxation) };
  return { ...answer, conflict: found(conflict), relaxation: found(relaxation), unexplained };
}
