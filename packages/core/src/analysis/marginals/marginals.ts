// At a degenerate optimum many duals are optimal, and the one that an engine returns need not be what a re-solve
// finds: a unit more may save less than a unit less costs. The true rate in a direction is the largest over all
// optimal duals (Gauvin, "Quelques précisions sur les prix marginaux en programmation linéaire", 1980).

import { Deadline, type TimeLimit } from "../../model/deadline.js";
import type { Requirement } from "../../model/explanation.js";
import { InputError } from "../../model/input-error.js";
import { isPlaceIn, type Problem, senseSign } from "../../model/problem.js";
import { withLimits } from "../../model/variations.js";
import { columnProduct } from "../../proof/products.js";
import { type ActiveSet, activeSetOf, BETWEEN, ON_LOWER, ON_UPPER, type Optimum } from "./active-set.js";
import { DualFace } from "./dual-face.js";
import { NullSpaceBasis } from "./null-space.js";
import { Probe } from "./probe.js";

/**
 * What small changes do to an optimum, exactly as a re-solve would find it. Integer variables stay at their
 * values. An answer is NaN when the time limit, which covers all questions together, came first.
 */
export class Marginals {
  private readonly deadline: Deadline;
  private readonly activeSet: ActiveSet;
  private readonly nullSpace?: NullSpaceBasis;
  private face?: DualFace;
  private cone?: Probe;

  constructor(
    private readonly problem: Problem,
    private readonly optimum: Optimum,
    { timeLimitMs, shouldStop }: TimeLimit = {},
  ) {
    const { rows, columns } = problem.matrix;
    if (optimum.values.length !== columns || optimum.duals.length !== rows)
      throw new InputError("The solution is of another problem: its numbers of variables and rows differ");
    this.deadline = new Deadline(timeLimitMs, shouldStop);
    this.activeSet = activeSetOf(problem, optimum);
    this.nullSpace = NullSpaceBasis.of(this.activeSet, this.deadline);
  }

  /** The objective's change for each unit by which a row's limits move up (1) or down (-1); infinite if they cannot. */
  ofRow(row: number, direction: 1 | -1): number {
    return senseSign(this.problem) * this.loss(this.item("row", row), direction) + 0;
  }

  /** The same for a variable's bounds. */
  ofVariable(variable: number, direction: 1 | -1): number {
    return senseSign(this.problem) * this.loss(this.item("variable", variable), direction) + 0;
  }

  /** How much the objective improves for each unit by which one limit gives way. Never negative. */
  gain({ kind, index, side }: Pick<Requirement, "kind" | "index" | "side">): number {
    const item = this.item(kind, index);
    const direction = side === "upper" ? 1 : -1;
    // No dual promises less than the true gain.
    if (direction * this.activeSet.prices[item] >= 0) return 0;
    return Math.max(0, -this.loss(item, direction));
  }

  /** The costs of a variable at which the values stay optimal. */
  costRange(variable: number): { min: number; max: number } {
    const item = this.item("variable", variable);
    const toGrow = this.lossOfStep(item, 1);
    const toShrink = this.lossOfStep(item, -1);
    const cost = this.problem.costs[variable];
    return this.problem.sense === "minimize"
      ? { min: cost - toGrow, max: cost + toShrink }
      : { min: cost - toShrink, max: cost + toGrow };
  }

  private item(kind: Requirement["kind"], index: number): number {
    const { costs, rowLower } = this.problem;
    if (!isPlaceIn(kind === "row" ? rowLower : costs, index))
      throw new InputError(`The problem has no ${kind} ${index}`);
    return kind === "row" ? costs.length + index : index;
  }

  /** How much worse the objective gets as an item's limits move. */
  private loss(item: number, direction: 1 | -1): number {
    if (!this.nullSpace) return NaN;
    const loss = direction * this.activeSet.prices[item];
    const combination = this.nullSpace.project(item, -direction);
    if (!combination) return loss;
    if (this.deadline.passed()) return NaN;
    this.face ??= new DualFace(this.activeSet, this.nullSpace, this.deadline);
    return loss + this.face.maximize(combination);
  }

  /** How much worse the objective gets as a variable is pushed from its value, within its bounds. */
  private lossOfStep(variable: number, direction: 1 | -1): number {
    const touches = this.activeSet.touches[variable];
    if (touches & (direction === 1 ? ON_UPPER : ON_LOWER)) return Infinity;
    if (touches !== BETWEEN) return this.loss(variable, direction);

    if (this.deadline.passed()) return NaN;
    this.cone ??= new Probe(tangentCone(this.problem, this.activeSet), this.deadline, this.optimum.basis);
    return this.cone.costOf("variable", [[variable, direction]]);
  }
}

/**
 * The directions in which an optimum can be left, with what each costs. The costs are rebuilt from the prices, so
 * that no direction gains, whatever noise the optimum had.
 */
function tangentCone(problem: Problem, { touches, prices }: ActiveSet): Problem {
  const variables = problem.costs.length;
  const lower = Float64Array.from(touches, (touch) => (touch & ON_LOWER ? 0 : -Infinity));
  const upper = Float64Array.from(touches, (touch) => (touch & ON_UPPER ? 0 : Infinity));
  const costs = columnProduct(problem, prices.subarray(variables)).sum.map((cost, variable) => cost + prices[variable]);
  return withLimits({ ...problem, sense: "minimize", offset: 0, costs }, lower, upper);
}
