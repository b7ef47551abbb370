import type { LpStatus } from "../../lp/simplex/engine.js";
import { largestOf } from "../../proof/products.js";
import { MIP_BOUND_NOISE, MIP_EPSILON } from "../../tolerances.js";
import { fractionality } from "../numbers.js";
import { PlainSearch } from "../plain/plain-search.js";
import type { MipSearch } from "../search.js";
import { chooseBranching, type Split } from "./branching.js";
import type { TreeNode } from "./node.js";
import { ReducedCosts } from "./reduced-costs.js";

/** "closed": nothing better is left in the node. "unsettled": that is not known, and it cannot be split either. */
export type NodeVerdict = Split | "closed" | "unsettled";

/** Work that may be done at a node's first optimum. It returns whether the relaxation must be solved again. */
export type Interlude = (startsDive: boolean) => boolean;

/** A node is split after so many rounds of deductions, which on integers without bounds might never end. */
const MOST_ROUNDS = 100;

export class NodeSolver {
  private readonly reducedCosts: ReducedCosts;
  private readonly plain: PlainSearch;

  constructor(
    private readonly search: MipSearch,
    private readonly interlude: Interlude,
  ) {
    this.reducedCosts = new ReducedCosts(search);
    this.plain = new PlainSearch(search);
  }

  /** The domain must be at the node. */
  solve(node: TreeNode, startsDive: boolean): NodeVerdict {
    const { search, reducedCosts } = this;
    const { relaxation, domain } = search;
    let hasTriedPlain = false;
    for (let round = 0; ; round++) {
      const status = relaxation.optimize(search.cutoffValue());
      if (round === 0 && node.distance > 0) this.learnPseudocost(node, status);
      if (search.refutes(status)) return "closed";
      if (status === "time-limit") return "unsettled";
      if (status !== "optimal") return this.settleUnsolved(node);
      node.bound = Math.max(node.bound, relaxation.objective);
      if (relaxation.fractional.length === 0) return this.settleWhole(node);
      if (round === 0 && node.parent && this.interlude(startsDive)) continue;

      if (search.cutoffValue() < Infinity) {
        reducedCosts.read();
        reducedCosts.apply(node.deductions);
      }
      const { size } = domain.trail;
      node.orbits?.share(domain, node.deductions);
      if (!search.propagate()) return "closed";
      if (round < MOST_ROUNDS && domain.trail.size > size && !relaxation.isCurrent()) continue;

      if (!node.orbits && !hasTriedPlain && this.plain.atNode()) return "closed";
      hasTriedPlain = true;
      if (node.bound > search.cutoffValue()) return "closed";

      const choice = chooseBranching(search, round < MOST_ROUNDS, node.orbits);
      if ("variable" in choice) return choice;
      node.deductions.push(choice.side, choice.value);
      domain.tighten(choice.side, choice.value);
      node.orbits?.share(domain, node.deductions);
      if (!search.propagate()) return "closed";
    }
  }

  private learnPseudocost({ side, distance, parentObjective }: TreeNode, status: LpStatus): void {
    const { pseudocosts, relaxation } = this.search;
    if (status === "optimal" || status === "cutoff")
      pseudocosts.record(side, distance, relaxation.engine.objective() - parentObjective);
    if (status === "infeasible" || status === "cutoff") pseudocosts.recordRefutation(side);
  }

  /** An optimum that looks whole closes its node only if it is still as good once it has been rounded. */
  private settleWhole(node: TreeNode): NodeVerdict {
    const { search } = this;
    const { values, objective } = search.relaxation;
    const rounded = search.offer(values);
    if (objective > search.cutoffValue() || rounded - objective <= MIP_BOUND_NOISE * Math.abs(objective) + MIP_EPSILON)
      return "closed";
    const verdict = this.splitAnyway(node, true);
    const decided = verdict === "unsettled" && rounded === Infinity;
    return decided ? "closed" : verdict;
  }

  /** A row that is missed by one unit in 1e13 is beyond the simplex, but with every integer fixed the check can tell. */
  private settleUnsolved(node: TreeNode): NodeVerdict {
    const verdict = this.splitAnyway(node, false);
    if (verdict !== "unsettled") return verdict;
    const { search } = this;
    const { domain, program, relaxation } = search;
    const values = relaxation.values.slice();
    for (const variable of program.integers) values[variable] = domain.lower(variable);
    const objective = search.offer(values);
    const isOnlyPoint = program.integers.length === values.length && !Number.isNaN(objective);
    return isOnlyPoint || objective === Infinity ? "closed" : "unsettled";
  }

  /** Splits on the integer that is least whole, or failing that on any that is not fixed. */
  private splitAnyway({ bound }: TreeNode, solved: boolean): NodeVerdict {
    const { domain, program, relaxation } = this.search;
    const { values } = relaxation;
    let variable = -1;
    for (const other of program.integers) {
      if (domain.isFixed(other)) continue;
      if (variable < 0 || (solved && this.leak(other) > this.leak(variable))) variable = other;
    }
    if (variable < 0) return "unsettled";
    const below = Math.max(domain.lower(variable), Math.min(Math.floor(values[variable]), domain.upper(variable) - 1));
    return { variable, below, downBound: bound, upBound: bound };
  }

  /** The most that rounding a variable changes a row or the objective. */
  private leak(variable: number): number {
    const { program, relaxation } = this.search;
    const { start, value } = program.matrix;
    const largest = largestOf(value.subarray(start[variable], start[variable + 1]));
    return fractionality(relaxation.values[variable]) * Math.max(largest, Math.abs(program.costs[variable]));
  }
}
