// Solves a problem with indicators, special ordered sets or semi-continuous variables. Those with bounds become rows
// of one integer problem, and that is usually all. The rest are branched on, depth first, with that problem at each
// node. An incumbent's objective often bounds what had no bounds, so the first one starts the search afresh.

import type { SparseRow } from "../../linalg/matrix.js";
import { withConditionsAt, withoutConditions } from "../../model/conditions.js";
import { Deadline } from "../../model/deadline.js";
import { joined } from "../../model/extension.js";
import { refuse } from "../../model/input-error.js";
import { type Condition, hasIntegers, type Problem, senseSign } from "../../model/problem.js";
import { rowsOf } from "../../model/rows.js";
import { hasPlan, leastOf, relativeGap, type Solution, type SolvedPlan, type Unbounded } from "../../model/solution.js";
import type { Effort, ProgressListener, SolverSettings } from "../../model/solver.js";
import { withDecisions } from "../../model/variations.js";
import { checkProof } from "../../proof/claim.js";
import { checkFeasible } from "../../proof/feasible.js";
import { solveChecked } from "../checked.js";
import { imprecise, judgeBound, withoutDuals } from "../judge.js";
import { type SolveOptions, settingsOf } from "../options.js";
import { SideSolves } from "../side-solves.js";
import { type Branch, chooseSplit } from "./branching.js";
import { tighten } from "./implied-bounds.js";
import { linearised } from "./linearise.js";

/** The last linear solve, which gives the duals, may outlast the time limit by this much. */
const GRACE_MS = 50;

/** `solveChecked` for a problem that may have conditions. */
export function solveGeneral(problem: Problem, options: SolveOptions = {}): Solution {
  if (!problem.conditions?.length) return solveChecked(problem, options);
  const { method = "auto", onStep } = options;
  refuse([
    problem.quadratic && "A quadratic objective cannot go with indicators, ordered sets or semi-continuous variables",
    (onStep || method === "network-simplex" || method === "out-of-kilter") &&
      "Steps and the network methods are for linear problems, and this one has indicators, ordered sets or semi-continuous variables",
  ]);
  return new ConditionSearch(problem, options, settingsOf(problem, options)).run();
}

interface Node {
  readonly branches: readonly Branch[];
  /** As minimised, like every objective here. */
  readonly bound: number;
}

class ConditionSearch {
  private readonly rows: readonly SparseRow[];
  private readonly conditions: readonly Condition[];
  private readonly solves: SideSolves;
  private open: Node[] = [];
  private incumbent: Float64Array | undefined;
  private objective = Infinity;
  /** The least bound of the nodes that are done with. */
  private closedBound = Infinity;
  private method = "branch-and-cut";
  private isHalted = false;
  /** Why some node has no answer. */
  private failure: string | undefined;
  private unbounded: Unbounded | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly options: SolveOptions,
    private readonly settings: SolverSettings,
  ) {
    this.rows = rowsOf(problem);
    this.conditions = problem.conditions ?? [];
    const { deadline } = settings;
    this.solves = new SideSolves(
      options,
      new Deadline(deadline.remainingMs(), () => this.isHalted || deadline.passed()),
    );
  }

  run(): Solution {
    const root = { branches: [], bound: -Infinity };
    // An objective that pushes the right way meets the sets of absolute values and convex curves by itself.
    const others = this.conditions.filter(({ kind }) => kind !== "sos1" && kind !== "sos2");
    if (others.length < this.conditions.length) {
      const relaxed = this.solveNode(root, others, 1 / 2);
      const bound = leastOf(this.problem, relaxed);
      const meetsAll = hasPlan(relaxed) && this.offer(relaxed);
      if (relaxed.status === "infeasible" || (meetsAll && relaxed.status === "optimal")) {
        this.closedBound = meetsAll ? bound : Infinity;
        return this.answer();
      }
      root.bound = bound;
    }

    this.open = [root];
    while (this.open.length > 0 && !this.unbounded && !this.solves.deadline.passed()) {
      const hadIncumbent = this.incumbent !== undefined;
      const closed = this.process(this.open.splice(-1)[0]);
      this.closedBound = Math.min(this.closedBound, closed);
      if (hadIncumbent || !this.incumbent || this.open.length === 0) continue;
      this.open = [{ branches: [], bound: this.bound() }];
      this.closedBound = Infinity;
    }
    return this.answer();
  }

  /** Returns the bound of what it closes: Infinity if that is nothing, or holds no solution. */
  private process(node: Node): number {
    if (this.isBeaten(node.bound)) return node.bound;
    const solution = this.solveNode(node, this.conditions, 1);
    if (solution.status === "infeasible") return Infinity;
    const bound = Math.max(node.bound, leastOf(this.problem, solution));
    if (solution.status === "imprecise") this.failure = solution.reason;
    if (!("values" in solution) || this.isBeaten(bound)) return bound;
    if (solution.status === "unbounded" ? this.acceptRay(solution) : this.offer(solution)) return bound;

    const ray = solution.status === "unbounded" ? solution.ray : undefined;
    const split = chooseSplit(this.problem, this.rows, this.limitsAt(node), solution.values, ray);
    if (!split) {
      this.failure = "a solution failed its check, although it breaks no condition that could be branched on";
      return bound;
    }
    for (const branch of split.branches.toReversed()) this.open.push({ branches: [...node.branches, branch], bound });
    return Infinity;
  }

  private solveNode(node: Node, conditions: readonly Condition[], share: number): Solution {
    const relaxed = this.limitsAt(node);
    if (relaxed.lower.some((least, variable) => least > relaxed.upper[variable]))
      return { status: "infeasible", ...this.effort() };
    const box = { lower: relaxed.lower.slice(), upper: relaxed.upper.slice() };
    const holding = this.rows.map((row, at) => ({ ...row, lower: relaxed.rowLower[at], upper: relaxed.rowUpper[at] }));
    tighten(box, [...holding, ...this.cutoffRow()], this.conditions, this.solves.deadline);
    const problem = linearised(relaxed, this.problem, this.rows, conditions, box);

    const { method, presolve, nodeMemoryMb } = this.options;
    const known = this.incumbent ?? this.options.start;
    const start = known && joined(known, Array(problem.costs.length - known.length).fill(NaN));
    const limits = this.solves.deadline.limits(share);
    const solution = this.solves.run(problem, {
      ...limits,
      method,
      presolve,
      nodeMemoryMb,
      start,
      onProgress: this.listener(node),
    });
    if (solution.method !== "none") this.method = solution.method;
    return solution;
  }

  private limitsAt({ branches }: Node) {
    const limits = withoutConditions(this.problem);
    for (const branch of branches) branch(limits);
    return limits;
  }

  /** Only solutions as good as the incumbent matter. A bound that is above its objective is then never used. */
  private cutoffRow(): SparseRow[] {
    const { costs, offset } = this.problem;
    const sign = senseSign(this.problem);
    const value = costs.map((cost) => sign * cost);
    return this.incumbent
      ? [{ index: [...costs.keys()], value, lower: -Infinity, upper: this.objective - sign * offset }]
      : [];
  }

  /** Whether the solution meets the original conditions. */
  private offer(solution: SolvedPlan): boolean {
    const values = solution.values.slice(0, this.problem.costs.length);
    if (!checkFeasible(withConditionsAt(this.problem, values), values).valid) return false;
    const objective = senseSign(this.problem) * solution.objective;
    if (objective < this.objective) [this.incumbent, this.objective] = [values, objective];
    return true;
  }

  /** Whether one choice for each condition holds both at the point and all along the ray. */
  private acceptRay(solution: Unbounded): boolean {
    const { columns } = this.problem.matrix;
    const [values, ray] = [solution.values.slice(0, columns), solution.ray.slice(0, columns)];
    const further = values.map((value, variable) => value + ray[variable]);
    const own = { ...solution, values, ray };
    if ([values, further].some((point) => checkProof(withConditionsAt(this.problem, point), own).valid))
      this.unbounded = own;
    return this.unbounded !== undefined;
  }

  private isBeaten(bound: number): boolean {
    return bound >= this.objective || relativeGap(this.objective, bound) <= this.settings.gap;
  }

  private bound(): number {
    return this.open.reduce((least, { bound }) => Math.min(least, bound), Math.min(this.closedBound, this.objective));
  }

  /** A node's own solutions may break a condition, so the caller hears of one only once it has passed the check. */
  private listener(node: Node): ProgressListener | undefined {
    const { onProgress, deadline } = this.settings;
    const sign = senseSign(this.problem);
    if (!onProgress) return undefined;
    return (inner) => {
      const values = inner.values?.slice(0, this.problem.costs.length);
      const isSolution = values && checkFeasible(withConditionsAt(this.problem, values), values).valid;
      if (isSolution && inner.objective !== undefined && sign * inner.objective < this.objective)
        [this.incumbent, this.objective] = [values, sign * inner.objective];
      const bound = Math.min(this.bound(), Math.max(node.bound, sign * inner.bound));
      const best = this.incumbent && {
        objective: sign * this.objective,
        gap: relativeGap(this.objective, bound),
        values: this.incumbent,
      };
      const nodes = (this.solves.nodes ?? 0) + inner.nodes;
      this.isHalted ||=
        onProgress({ gap: Infinity, ...best, bound: sign * bound, nodes, elapsedMs: deadline.elapsedMs() }) === "stop";
      return this.isHalted ? "stop" : undefined;
    };
  }

  private effort(): Effort {
    return { method: this.method, iterations: this.solves.iterations, nodes: this.solves.nodes };
  }

  private answer(): Solution {
    const { problem, incumbent } = this;
    const effort = this.effort();
    const bound = senseSign(problem) * this.bound() + 0;
    if (this.unbounded) return { ...this.unbounded, ...effort };
    if (incumbent) return judgeBound(problem, { ...this.withDuals(incumbent), ...effort }, bound, this.settings.gap);
    if (this.bound() === Infinity) return { status: "infeasible", ...effort };
    if (this.failure) return imprecise(effort, this.failure);
    return { status: "stopped", ...effort, bound: Number.isFinite(bound) ? bound : undefined };
  }

  /** The duals of the linear problem that is left when every choice stays as the incumbent has it. */
  private withDuals(values: Float64Array): Omit<SolvedPlan, "bound"> {
    const fixed = withDecisions(withConditionsAt(this.problem, values), values);
    const timeLimitMs = Math.max(GRACE_MS, this.solves.deadline.remainingMs());
    const solution = solveChecked(fixed, { solver: this.options.solver, timeLimitMs });
    if (solution.status !== "optimal") return withoutDuals(this.problem, values, solution);
    const exact = hasIntegers(this.problem)
      ? solution.values.map((value, variable) => (this.problem.integer?.[variable] ? values[variable] : value))
      : solution.values;
    return { ...solution, values: exact, prices: "decisions-fixed", basis: undefined };
  }
}
