import { basisAt } from "../lp/basis-at.js";
import { solveLp } from "../lp/solve-lp.js";
import { checkFeasible, roundIntegers } from "../proof/feasible.js";
import { checkInfeasible } from "../proof/infeasible.js";
import { objectiveOf } from "../proof/products.js";
import type { Monitor } from "./monitor.js";
import type { Program } from "./program.js";
import { remainingLp } from "./remaining-lp.js";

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
  private complete(rounded: Float64Array, slack = 0): number {
    const { program, monitor } = this;
    const fixed = remainingLp(program, rounded, slack);
    const basis = basisAt(fixed, rounded);
    const claim = solveLp(fixed, { deadline: monitor, gap: 0, careful: false, presolve: false, basis });
    monitor.iterations += claim.iterations;
    if (claim.status === "infeasible") {
      // Large terms were moved into the limits, and their rounding must not pass for a refutation.
      if (slack === 0 && fixed.matrix !== program.matrix) return this.complete(rounded, 1 / 2);
      return checkInfeasible(fixed, claim.certificate ?? []).valid ? Infinity : NaN;
    }
    if (claim.status !== "optimal") return NaN;
    if (checkFeasible(program, claim.values).valid) return this.keep(roundIntegers(program, claim.values));
    // The rows that the linear problem has set free hold integers alone. If those fail, nothing can mend them.
    const isFree = (row: number) => fixed.rowLower[row] === -Infinity && fixed.rowUpper[row] === Infinity;
    const rowLower = program.rowLower.map((limit, row) => (isFree(row) ? limit : -Infinity));
    const rowUpper = program.rowUpper.map((limit, row) => (isFree(row) ? limit : Infinity));
    const values = claim.values.map((value, at) => Math.min(Math.max(value, program.lower[at]), program.upper[at]));
    return checkFeasible({ ...program, rowLower, rowUpper }, values).valid ? NaN : Infinity;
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
