import type { Basis } from "../../model/basis.js";
import type { Deadline } from "../../model/deadline.js";
import { hasIntegers, type Problem, senseSign } from "../../model/problem.js";
import { hasPlan, type Solution } from "../../model/solution.js";
import { checkFeasible } from "../../proof/feasible.js";
import { solveChecked } from "../../solve/checked.js";
import type { SolveOptions } from "../../solve/options.js";
import { descend, type LocalPlan } from "../local/descend.js";
import { tangentAt } from "../objective.js";
import { withDecisions } from "../variations.js";
import { type Product, ProductSum } from "./products.js";

/** Linear solves change much at once, but zigzag near an optimum that is no vertex. Newton's method then takes over. */
const MOST_LINEAR_STEPS = 8;
const LEAST_LINEAR_GAIN = 1e-5;
/** An integer search on a tangent need not be more exact than the tangent is. */
const TANGENT_GAP = 1e-4;

/** The best local optimum so far. */
export class Incumbent {
  best?: LocalPlan;
  iterations = 0;
  private readonly objective: ProductSum;
  private readonly sign: number;
  private basis?: Basis;

  constructor(
    private readonly problem: Problem,
    products: readonly Product[],
    private readonly deadline: Deadline,
    private readonly options: Pick<SolveOptions, "solver" | "gap">,
  ) {
    this.objective = new ProductSum(problem, products);
    this.sign = senseSign(problem);
  }

  /** The optimum of the objective's tangent at a point, which need not be feasible. */
  tangentOptimum(point: Float64Array, timeLimitMs = this.deadline.remainingMs()): Solution {
    const { solver, gap = TANGENT_GAP } = this.options;
    const tangent = tangentAt(this.problem, this.objective, point);
    const resume = hasIntegers(tangent) ? { start: this.best?.values } : { basis: this.basis };
    const solution = solveChecked(tangent, { timeLimitMs, solver, gap: Math.max(gap / 4, TANGENT_GAP), ...resume });
    if (hasPlan(solution)) this.basis = solution.basis;
    this.iterations += solution.iterations;
    return solution;
  }

  /** Improves a feasible point to a local optimum with the same whole-number decisions. Any other is ignored. */
  climb(start: Float64Array): void {
    if (!checkFeasible(this.problem, start).valid) return;
    const { deadline, objective } = this;
    const problem = withDecisions(this.problem, start);
    const from = this.followTangents(problem, start);
    const iterationLimit = 100 * (problem.matrix.rows + problem.matrix.columns);
    const { plan, fault } = descend(problem, objective, from, { deadline, basis: this.basis, iterationLimit });
    this.iterations += plan.iterations;
    if (!fault && this.sign * plan.objective < this.sign * (this.best?.objective ?? this.sign * Infinity))
      this.best = plan;
  }

  private followTangents(problem: Problem, start: Float64Array): Float64Array {
    const gradient = new Float64Array(start.length);
    let point = start;
    let value = this.objective.evaluate(point, gradient);
    for (let step = 0; step < MOST_LINEAR_STEPS; step++) {
      const limits = { timeLimitMs: this.deadline.remainingMs(), solver: this.options.solver, basis: this.basis };
      const vertex = solveChecked(tangentAt(problem, this.objective, point), limits);
      if (!hasPlan(vertex)) break;
      this.iterations += vertex.iterations;
      this.basis = vertex.basis;
      const next = this.objective.evaluate(vertex.values, gradient);
      if (next > value - LEAST_LINEAR_GAIN * Math.abs(value)) break;
      [point, value] = [vertex.values, next];
    }
    return point;
  }
}
