import { basisAt } from "../lp/basis-at.js";
import { solveLp } from "../lp/solve-lp.js";
import { withDecisions } from "../model/variations.js";
import { checkFeasible, roundIntegers } from "../proof/feasible.js";
import { checkInfeasible } from "../proof/infeasible.js";
import { objectiveOf } from "../proof/products.js";
import type { Monitor } from "./monitor.js";
import type { Program } from "./program.js";

/** The best solution so far. Every candidate is rounded and checked against the caller's own rows before it counts. */
export class Incumbent {
  values: Float64Array | undefined;
  objective = Infinity;

  constructor(
    private readonly program: Program,
    private readonly monitor: Monitor,
  ) {}

  /**
   * Keeps the solution with these decisions if it is the best. Returns its objective: Infinity if the decisions allow no
   * solution, and NaN if that could not be settled.
   */
  offer(candidate: Float64Array): number {
    const { program } = this;
    const rounded = roundIntegers(program, candidate);
    if (checkFeasible(program, rounded).valid) return this.keep(rounded);
    return program.integers.length < rounded.length ? this.complete(rounded) : Infinity;
  }

  /** Solves for the continuous variables, with the integers as given. Returns what `offer` does. */
  private complete(rounded: Float64Array): number {
    const { program, monitor } = this;
    const fixed = withDecisions(program, rounded);
    const basis = basisAt(fixed, rounded);
    const claim = solveLp(fixed, { deadline: monitor, gap: 0, careful: false, presolve: false, basis });
    monitor.iterations += claim.iterations;
    if (claim.status === "infeasible" && checkInfeasible(fixed, claim.certificate ?? []).valid) return Infinity;
    if (claim.status !== "optimal" || !checkFeasible(program, claim.values).valid) return NaN;
    return this.keep(roundIntegers(program, claim.values));
  }

  private keep(values: Float64Array): number {
    const objective = objectiveOf(this.program, values);
    if (objective < this.objective) {
      const first = !this.values;
      this.values = values;
      this.objective = this.monitor.objective = objective;
      if (first) this.monitor.report();
    }
    return objective;
  }
}
