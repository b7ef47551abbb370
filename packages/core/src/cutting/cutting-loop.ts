// Kelley's cutting-plane method: solve the linear approximation, cut its answer off, and resume from its basis.
// The approximation holds every real point, so its optimum is a true bound and its infeasibility is real.
import type { Basis } from "../model/basis.js";
import { Deadline } from "../model/deadline.js";
import { type Problem, variableName } from "../model/problem.js";
import { hasPlan, type Solution, type SolvedPlan, type Unbounded } from "../model/solution.js";
import type { Effort } from "../model/solver.js";
import { checkFeasible } from "../proof/feasible.js";
import { columnProduct, rowProduct } from "../proof/products.js";
import { solveChecked } from "../solve/checked.js";
import type { SolveOptions } from "../solve/options.js";
import { tangentAt } from "./margin.js";
import type { OuterApproximation } from "./outer-approximation.js";

/** A breach shrinks about fourfold a round. After this many rounds without a new least, rounding has the last word. */
const PATIENCE = 25;

/** Tells when cuts have stopped helping. */
export class Stall {
  private least = Infinity;
  private idleRounds = 0;

  constructor(private readonly patience = PATIENCE) {}

  /** A breach up to 1 passes the proof, so it is not worth much waiting. */
  isReached(breach: number): boolean {
    this.idleRounds = breach < this.least ? 0 : this.idleRounds + 1;
    this.least = Math.min(this.least, breach);
    return this.idleRounds >= (breach <= 1 ? 2 : this.patience);
  }
}

/** The solves of one run, which share their cuts, their deadline and their count of effort. */
export class CuttingLoop {
  readonly deadline: Deadline;
  private basis?: Basis;
  private iterations = 0;
  private nodes?: number;

  constructor(
    readonly outer: OuterApproximation,
    readonly options: SolveOptions,
  ) {
    this.deadline = new Deadline(options.timeLimitMs);
  }

  effort(): Effort {
    const { iterations, nodes } = this;
    return { method: "cutting-planes", iterations, ...(nodes !== undefined && { nodes }) };
  }

  /** One solve of the approximation as it stands. */
  solveOuter(variation: Problem, more: SolveOptions): Solution {
    const limits = { timeLimitMs: this.deadline.remainingMs(), basis: undefined, start: undefined };
    const solution = solveChecked(this.outer.problem(variation), { ...this.options, ...limits, ...more });
    this.iterations += solution.iterations;
    if (solution.nodes !== undefined) this.nodes = (this.nodes ?? 0) + solution.nodes;
    return solution;
  }

  /** Solves a variation without integers. The `values` of an unbounded one have yet to be made real. */
  converge(variation: Problem): Solution {
    // A ray may turn to each variable in turn before any breach shrinks.
    const stalls = { points: new Stall(), rays: new Stall(PATIENCE + 2 * variation.costs.length) };
    let bound: number | undefined;
    while (!this.deadline.passed()) {
      const solution = this.solveOuter(variation, { basis: this.basis, onProgress: undefined });
      if (solution.status === "infeasible") return { status: "infeasible", ...this.effort() };
      if (solution.status === "imprecise") return { ...solution, ...this.effort() };
      if (solution.status === "unbounded") {
        const breach = this.outer.cutOff(solution.ray, "ray");
        if (breach > 0 && !stalls.rays.isReached(breach)) continue;
        return breach <= 1 ? this.realRay(solution) : this.imprecise("a ray stays outside a margin");
      }
      if (!hasPlan(solution) || solution.status === "feasible") break;

      [bound, this.basis] = [solution.objective, solution.basis];
      const breach = this.outer.cutOff(solution.values);
      if (breach === 0 || stalls.points.isReached(breach)) return this.realPlan(variation, solution);
    }
    return { status: "stopped", ...this.effort(), bound };
  }

  imprecise(reason: string): Solution {
    return { status: "imprecise", ...this.effort(), reason };
  }

  /** The approximation's plan in the real variables and rows, checked against the real limits. */
  realPlan(variation: Problem, solution: SolvedPlan): Solution {
    const { rows, columns } = variation.matrix;
    const [values, duals] = [solution.values.slice(0, columns), solution.duals.slice(0, rows)];
    const tangent = tangentAt(variation, this.outer.margins, values);
    const verdict = checkFeasible(tangent, values);
    if (!verdict.valid) return this.imprecise(`with its margin, ${verdict.reason}`);

    const activities = rowProduct(tangent, values).sum;
    const reducedCosts = columnProduct(tangent, duals).sum.map((worth, variable) => variation.costs[variable] - worth);
    if (solution.prices === "none") reducedCosts.fill(0);
    return { ...solution, ...this.effort(), values, activities, duals, reducedCosts, basis: undefined };
  }

  private realRay(solution: Unbounded): Unbounded {
    const { real } = this.outer;
    const { columns } = real.matrix;
    const growing = solution.growing
      .filter(({ index }) => index < columns)
      .map((growth) => ({ ...growth, label: variableName(real, growth.index) }));
    return { ...solution, ...this.effort(), ray: solution.ray.slice(0, columns), growing };
  }
}
