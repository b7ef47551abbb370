import { DEFAULT_GAP, type SolveOptions } from "../../driver/options.js";
import { SideSolves } from "../../driver/side-solves.js";
import type { Monitor } from "../../mip/monitor.js";
import type { Basis } from "../../model/basis.js";
import { type Problem, senseSign } from "../../model/problem.js";
import type { Product } from "../../model/product.js";
import { hasPlan, SMALLEST_OBJECTIVE, type Solution } from "../../model/solution.js";
import { withDecisions } from "../../model/variations.js";
import { checkFeasible } from "../../proof/feasible.js";
import { GAP_ROUNDING } from "../../tolerances.js";
import { descend, type LocalPlan } from "../local/descend.js";
import { linearisedAt } from "../objective.js";
import { type Attempt, solveStandIn } from "../stand-in.js";
import { ProductSum } from "./product-sum.js";

/** Linear solves change much at once, but zigzag near an optimum that is no vertex. Newton's method then takes over. */
const MOST_LINEAR_STEPS = 8;
const LEAST_LINEAR_GAIN = 1e-5;

/** The best local optimum so far, and the ways to a better one. */
export class BestLocalOptimum {
  best?: LocalPlan;
  readonly objective: ProductSum;
  readonly solves: SideSolves;
  private readonly gap: number;
  private basis?: Basis;

  constructor(
    private readonly problem: Problem,
    products: readonly Product[],
    readonly monitor: Monitor,
    { solver, basis, gap = DEFAULT_GAP }: SolveOptions,
  ) {
    this.objective = new ProductSum(problem, products);
    this.solves = new SideSolves({ solver, gap: gap / 4 }, monitor);
    this.gap = gap;
    this.basis = basis;
  }

  /** As minimised: only a solution below this would leave the best one outside the gap. */
  cutoff(): number {
    const { objective } = this.monitor;
    return (
      objective -
      Math.max(this.gap - GAP_ROUNDING, GAP_ROUNDING / 2) * Math.max(Math.abs(objective), SMALLEST_OBJECTIVE)
    );
  }

  /** Solves a linear or integer problem that stands in for the real one. */
  search(standIn: Problem, attempt?: Attempt): Solution {
    return solveStandIn(standIn, this.solves, attempt);
  }

  /** The optimum of the objective's tangent at a point, which need not be feasible. */
  tangentOptimum(point: Float64Array, problem = this.problem): Solution {
    const solution = this.search(linearisedAt(problem, this.objective, point), {
      start: this.best?.values,
      basis: this.basis,
    });
    if (hasPlan(solution)) this.basis = solution.basis;
    return solution;
  }

  /** Improves a feasible point to a local optimum with the same whole-number decisions. Any other is ignored. */
  climb(start: Float64Array): void {
    if (!checkFeasible(this.problem, start).valid) return;
    const { monitor, objective } = this;
    const problem = withDecisions(this.problem, start);
    const from = this.followTangents(problem, start);
    const iterationLimit = 100 * (problem.matrix.rows + problem.matrix.columns);
    const { plan, fault } = descend(problem, objective, from, { deadline: monitor, basis: this.basis, iterationLimit });
    monitor.iterations += plan.iterations;
    // A gain within rounding would only trade a clean solution for one that leans on the tolerances.
    const gain = monitor.objective - senseSign(problem) * plan.objective;
    if (fault || gain <= (GAP_ROUNDING / 2) * Math.abs(plan.objective)) return;
    this.best = plan;
    monitor.objective = senseSign(problem) * plan.objective;
  }

  private followTangents(problem: Problem, start: Float64Array): Float64Array {
    let point = start;
    let value = this.objective.valueAt(point);
    for (let step = 0; step < MOST_LINEAR_STEPS; step++) {
      const vertex = this.tangentOptimum(point, problem);
      if (!hasPlan(vertex)) break;
      const next = this.objective.valueAt(vertex.values);
      if (next > value - LEAST_LINEAR_GAIN * Math.abs(value)) break;
      [point, value] = [vertex.values, next];
    }
    return point;
  }
}
