// An irreducible infeasible subsystem, by the deletion filter of Chinneck and Dravnieks (1991): a requirement is
// dropped for good if the rest still conflict, and is a member otherwise. Each Farkas certificate that turns up drops
// all that it does not rest on. Without certificates, requirements are dropped in blocks that grow while that succeeds.
import type { Deadline } from "../model/deadline.js";
import type { Conflict, Requirement } from "../model/explanation.js";
import type { Model } from "../model/model.js";
import { hasIntegers, type Problem } from "../model/problem.js";
import type { Solver } from "../model/solver.js";
import { validProblem } from "../model/validate.js";
import { checkInfeasible } from "../proof/infeasible.js";
import { settingsOf } from "../solve/options.js";
import { requirementAt, requirementsOf } from "./requirements.js";
import { supportOf } from "./subsystem.js";
import { Trials } from "./trials.js";

export interface ConflictOptions {
  /** Default: no limit. */
  readonly timeLimitMs?: number;
  readonly solver?: Solver;
  /** The certificate of an infeasible solution, which saves a solve. */
  readonly certificate?: Float64Array;
  /** Marks what always holds, such as physics and definitions. It is never dropped, and never listed as a member. */
  readonly given?: (requirement: Requirement) => boolean;
}

/** Requirements that cannot hold together. Undefined if the problem is feasible, or time ends before it is shown not to be. */
export function findConflict(input: Problem | Model, options: ConflictOptions = {}): Conflict | undefined {
  const problem = validProblem(input);
  const { timeLimitMs, solver, certificate, given } = options;
  const { deadline } = settingsOf(problem, { timeLimitMs, solver });
  const givens: number[] = [];
  const candidates: number[] = [];
  for (const id of requirementsOf(problem)) (given?.(requirementAt(problem, id)) ? givens : candidates).push(id);

  for (const needsIntegers of hasIntegers(problem) ? [false, true] : [false]) {
    const trials = new Trials(needsIntegers ? problem : { ...problem, integer: undefined }, givens, solver, deadline);
    const proven = certificate && checkInfeasible(problem, certificate).valid;
    const first = proven ? restingOn(problem, certificate, candidates) : trials.conflictAmong(candidates);
    if (typeof first === "string") continue;
    const { members, irreducible } = filter(trials, first, deadline);
    return { members: members.map((id) => requirementAt(problem, id)), irreducible, needsIntegers };
  }
  return undefined;
}

function restingOn(problem: Problem, certificate: Float64Array, candidates: readonly number[]): number[] {
  const support = supportOf(problem, certificate);
  return candidates.filter((id) => support[id]);
}

function filter(trials: Trials, conflict: number[], deadline: Deadline) {
  let members = conflict;
  let irreducible = true;
  /** The first so many members have been tried, and stay. */
  let settled = 0;
  let block = 1;
  while (settled < members.length && !deadline.passed()) {
    const rest = trials.conflictAmong([...members.slice(0, settled), ...members.slice(settled + block)]);
    if (typeof rest !== "string") {
      const tried = new Set(members.slice(0, settled));
      settled = rest.filter((id) => tried.has(id)).length;
      members = rest;
      block = Math.min(2 * block, members.length - settled);
    } else if (block > 1) block >>= 1;
    else {
      irreducible &&= rest === "feasible";
      settled++;
    }
  }
  return { members, irreducible: irreducible && settled === members.length };
}
