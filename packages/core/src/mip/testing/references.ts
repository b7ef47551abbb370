import { solveLp } from "../../lp/solve-lp.js";
import { Deadline } from "../../model/deadline.js";
import { type Problem, senseSign } from "../../model/problem.js";
import type { SolverSettings } from "../../model/solver.js";
import { checkFeasible } from "../../proof/feasible.js";
import { objectiveOf } from "../../proof/products.js";
import { Incumbent } from "../incumbent.js";
import { Monitor } from "../monitor.js";
import { programOf, unreduced } from "../program.js";
import { MipSearch } from "../search.js";

export function settingsWith(changes: Partial<SolverSettings> = {}): SolverSettings {
  return { deadline: new Deadline(), gap: 0, careful: false, presolve: true, ...changes };
}

/** A search of the problem as it stands, with nothing done yet. */
export function searchOf(problem: Problem): MipSearch {
  const program = programOf(problem);
  const monitor = new Monitor(settingsWith(), 1);
  const incumbent = new Incumbent(program, monitor);
  const limits = { nodeMemoryBytes: Infinity, mostWork: Infinity, ceiling: Infinity };
  return new MipSearch(unreduced(program), {
    special: { asWritten: [], presolved: [] },
    original: program,
    monitor,
    incumbent,
    ...settingsWith(),
    ...limits,
    nesting: 0,
    restarts: 0,
  });
}

/** By brute force: the best solution for each choice of the integers that has one. */
export function allPlans(problem: Problem): Float64Array[] {
  const { integers, lower, upper } = programOf(problem);
  const plans: Float64Array[] = [];
  const choose = (depth: number) => {
    if (depth === lower.length) {
      if (checkFeasible(problem, lower).valid) plans.push(lower.slice());
    } else if (depth === integers.length) {
      const claim = solveLp({ ...problem, integer: undefined, lower, upper }, settingsWith({ presolve: false }));
      if (claim.status === "optimal") plans.push(claim.values);
    } else {
      const variable = integers[depth];
      const [least, most] = [lower[variable], upper[variable]];
      for (let value = least; value <= most; value++) {
        lower[variable] = upper[variable] = value;
        choose(depth + 1);
      }
      [lower[variable], upper[variable]] = [least, most];
    }
  };
  choose(0);
  return plans;
}

/** The optimum by brute force, or undefined if there is no solution. */
export function bruteForce(problem: Problem): number | undefined {
  const sign = senseSign(problem);
  const best = allPlans(problem).reduce((least, plan) => Math.min(least, sign * objectiveOf(problem, plan)), Infinity);
  return best < Infinity ? sign * best : undefined;
}

/** A clock that moves a millisecond each time it is read, so that tests of limits do not depend on the machine. */
export class TickingDeadline extends Deadline {
  private ticks = 0;

  override elapsedMs(): number {
    return this.ticks++;
  }
}
