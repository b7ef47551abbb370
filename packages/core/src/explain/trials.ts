import type { Deadline } from "../model/deadline.js";
import { hasIntegers, type Problem } from "../model/problem.js";
import { hasPlan } from "../model/solution.js";
import type { Solver } from "../model/solver.js";
import { solveChecked } from "../solve/checked.js";
import { Subsystem, supportOf } from "./subsystem.js";

/** A search over integers that have lost their bounds may never end, so a trial gets a multiple of the first one's time. */
const TRIAL_MULTIPLE = 5;
const LEAST_TRIAL_MS = 1000;

/** Finds out whether sets of requirements can hold, together with the given ones. */
export class Trials {
  private longestMs = Infinity;

  constructor(
    private readonly problem: Problem,
    private readonly givens: readonly number[],
    private readonly solver: Solver | undefined,
    private readonly deadline: Deadline,
  ) {}

  /** Those of the requirements that are shown to conflict, in their order. */
  conflictAmong(ids: number[]): number[] | "feasible" | "unknown" {
    const { solver, deadline } = this;
    const began = deadline.elapsedMs();
    const system = new Subsystem(this.problem, [...this.givens, ...ids]);
    const timeLimitMs = Math.min(deadline.remainingMs(), this.longestMs);
    const solution = solveChecked(system.problem, { solver, timeLimitMs });
    if (this.longestMs === Infinity && hasIntegers(this.problem))
      this.longestMs = Math.max(LEAST_TRIAL_MS, TRIAL_MULTIPLE * (deadline.elapsedMs() - began));

    if (solution.status !== "infeasible") return hasPlan(solution) ? "feasible" : "unknown";
    if (!solution.certificate) return ids;
    const support = supportOf(system.problem, solution.certificate);
    return ids.filter((id) => support[system.local(id)]);
  }
}
