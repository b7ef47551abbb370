// An irreducible infeasible subsystem (IIS), by the deletion filter of Chinneck and Dravnieks (1991): a requirement is
// dropped for good if the rest still conflict, and is a member otherwise. Each Farkas certificate that turns up drops
// all that it does not rest on. Without certificates, requirements are dropped in blocks that grow while that succeeds.

import { settingsOf } from "../../driver/options.js";
import { SideSolves } from "../../driver/side-solves.js";
import type { Deadline } from "../../model/deadline.js";
import type { Conflict, Requirement, Unexplained } from "../../model/explanation.js";
import type { Model } from "../../model/model.js";
import { hasIntegers, type Problem } from "../../model/problem.js";
import { certificateOf, hasPlan } from "../../model/solution.js";
import type { Solver } from "../../model/solver.js";
import { validProblem } from "../../model/validate.js";
import { withoutCosts, withoutIntegers } from "../../model/variations.js";
import { checkInfeasible } from "../../proof/infeasible.js";
import { reasonFor, requirementAt, requirementsOf } from "../requirements.js";
import { isOnlyCertificate, supportOf } from "./support.js";
import { FeasibilityTrials } from "./trials.js";

export interface ConflictOptions {
  /** Default: no limit. */
  readonly timeLimitMs?: number;
  readonly shouldStop?: () => boolean;
  /** The engine for solves from scratch. Linear re-solves use the built-in simplex. */
  readonly solver?: Solver;
  /** The certificate of an infeasible solution, which saves a solve. */
  readonly certificate?: Float64Array;
  /** Marks what always holds, such as physics and definitions. It is never dropped, and never listed as a member. */
  readonly given?: (requirement: Requirement) => boolean;
}

/** Requirements that cannot hold together. Undefined if the problem is feasible, or is not shown not to be. */
export function findConflict(input: Problem | Model, options: ConflictOptions = {}): Conflict | undefined {
  const conflict = seekConflict(input, options);
  return typeof conflict === "string" ? undefined : conflict;
}

/** As `findConflict`, but gives the reason when it finds none. */
export function seekConflict(input: Problem | Model, options: ConflictOptions = {}): Conflict | Unexplained {
  const problem = withoutCosts(validProblem(input));
  const { certificate, given } = options;
  const { deadline } = settingsOf(problem, options);
  const solves = new SideSolves(options, deadline);
  const relaxed = withoutIntegers(problem);
  const linear = certificate && checkInfeasible(problem, certificate).valid ? undefined : solves.run(relaxed);
  const proof = linear ? certificateOf(linear) : certificate;
  if (linear && !proof && !hasIntegers(problem)) return hasPlan(linear) ? "none" : reasonFor(deadline);
  if (!proof && deadline.passed()) return "time";

  const support = proof && supportOf(problem, proof);
  const givens: number[] = [];
  const suspects: number[] = [];
  for (const id of requirementsOf(problem)) {
    if (given?.(requirementAt(problem, id))) givens.push(id);
    else if (!support || support[id]) suspects.push(id);
  }

  const trials = new FeasibilityTrials(proof ? relaxed : problem, givens, solves);
  const conflict = proof ? suspects : trials.conflictAmong(suspects, suspects);
  if (typeof conflict === "string") return conflict === "feasible" ? "none" : reasonFor(deadline);
  const isPlain = proof && givens.length === 0 && isOnlyCertificate(problem, proof, conflict);
  const { members, irreducible } = isPlain
    ? { members: conflict, irreducible: true }
    : filter(trials, conflict, deadline);
  const found = { members: members.map((id) => requirementAt(problem, id)), irreducible, needsIntegers: !proof };
  return irreducible ? found : { ...found, cutShort: reasonFor(deadline) };
}

function filter(trials: FeasibilityTrials, conflict: number[], deadline: Deadline) {
  let members = conflict;
  let irreducible = true;
  /** The first so many members have been tried, and stay. */
  let settled = 0;
  let block = 1;
  while (settled < members.length && !deadline.passed()) {
    const rest = trials.conflictAmong(members.toSpliced(settled, block), members);
    if (typeof rest !== "string") {
      const tried = new Set(members.slice(0, settled));
      members = rest;
      settled = members.filter((id) => tried.has(id)).length;
      block = Math.min(2 * block, members.length - settled);
    } else if (block > 1) block >>= 1;
    else {
      irreducible &&= rest === "feasible";
      settled++;
    }
  }
  return { members, irreducible: irreducible && settled === members.length };
}
