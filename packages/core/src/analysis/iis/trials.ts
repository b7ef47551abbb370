import type { SideSolves } from "../../driver/side-solves.js";
import { LpEngine } from "../../lp/simplex/engine.js";
import { hasIntegers, type Problem } from "../../model/problem.js";
import { hasPlan } from "../../model/solution.js";
import { checkInfeasible } from "../../proof/infeasible.js";
import { Subsystem } from "./subsystem.js";

/** A search over integers that have lost their bounds may never end, so a trial gets a multiple of the first one's time. */
const TRIAL_MULTIPLE = 5;
const LEAST_TRIAL_MS = 1000;

/** Those of the requirements that are shown to conflict, in their order. */
export type Finding = number[] | "feasible" | "unknown";

/** Finds out whether sets of requirements can hold, together with the given ones. The problem has no costs. */
export class FeasibilityTrials {
  private longestMs = Infinity;
  /** The basis of a linear trial that was feasible. Later trials differ in a few limits, and resume from it. */
  private warm: { readonly system: Subsystem; readonly engine: LpEngine } | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly givens: readonly number[],
    private readonly solves: SideSolves,
  ) {}

  /** Tries `ids`, which are some of `scope`. The scope of each later trial must lie within this one. */
  conflictAmong(ids: number[], scope: readonly number[]): Finding {
    return this.resumed(ids) ?? this.afresh(ids, scope);
  }

  private resumed(ids: number[]): Finding | undefined {
    if (!this.warm) return undefined;
    const { system, engine } = this.warm;
    system.impose(ids);
    for (const id of system.optional) {
      const place = system.placeOf(id);
      engine.setBounds(place, system.lower[place], system.upper[place]);
    }
    const status = engine.solve({ deadline: this.solves.deadline }, "dual");
    if (status === "optimal") return "feasible";
    if (status === "time-limit") return "unknown";
    const certificate = engine.farkas();
    return checkInfeasible(system.problem, certificate).valid ? system.supportAmong(ids, certificate) : undefined;
  }

  private afresh(ids: number[], scope: readonly number[]): Finding {
    const { deadline } = this.solves;
    if (deadline.passed()) return "unknown";
    const began = deadline.elapsedMs();
    const isLinear = !hasIntegers(this.problem);
    const system = new Subsystem(this.problem, this.givens, isLinear ? scope : ids);
    system.impose(ids);
    const solution = this.solves.run(system.problem, {
      timeLimitMs: Math.min(deadline.remainingMs(), this.longestMs),
    });
    if (!isLinear && this.longestMs === Infinity)
      this.longestMs = Math.max(LEAST_TRIAL_MS, TRIAL_MULTIPLE * (deadline.elapsedMs() - began));

    if (solution.status === "infeasible")
      return solution.certificate ? system.supportAmong(ids, solution.certificate) : ids;
    if (!hasPlan(solution)) return "unknown";
    if (isLinear && solution.basis && !deadline.passed()) {
      this.warm = { system, engine: new LpEngine(system.problem) };
      this.warm.engine.setBasis(solution.basis);
    }
    return "feasible";
  }
}
