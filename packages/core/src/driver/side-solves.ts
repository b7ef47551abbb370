import type { Deadline } from "../model/deadline.js";
import type { Problem } from "../model/problem.js";
import type { Solution } from "../model/solution.js";
import { solveChecked } from "./checked.js";
import type { SolveOptions } from "./options.js";

/** The solves that one task needs. They share its engine, its gap and its time, and add up their effort. */
export class SideSolves {
  iterations = 0;
  nodes?: number;

  constructor(
    private readonly options: Pick<SolveOptions, "solver" | "gap">,
    readonly deadline: Deadline,
  ) {}

  /** `solveChecked` in the time that is left. When none is, a large problem is not even set up. */
  run(problem: Problem, more?: SolveOptions): Solution {
    const { solver, gap } = this.options;
    const limits = this.deadline.limits();
    if (limits.timeLimitMs === 0) return { status: "stopped", method: "none", iterations: 0 };
    const solution = solveChecked(problem, { solver, gap, ...limits, ...more });
    this.iterations += solution.iterations;
    if (solution.nodes !== undefined) this.nodes = (this.nodes ?? 0) + solution.nodes;
    return solution;
  }
}
