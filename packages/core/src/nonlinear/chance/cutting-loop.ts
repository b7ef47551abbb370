// Kelley's cutting-plane method: solve the linear approximation, cut its answer off, and resume from its basis.
// The approximation holds every real point, so its optimum is a true bound and its infeasibility is real.

import { effortOf, imprecise } from "../../driver/judge.js";
import type { SolveOptions } from "../../driver/options.js";
import type { SideSolves } from "../../driver/side-solves.js";
import type { Basis } from "../../model/basis.js";
import type { Problem } from "../../model/problem.js";
import type { Solution, SolvedPlan, Unbounded } from "../../model/solution.js";
import { checkFeasible } from "../../proof/feasible.js";
import { figuresAt } from "../../proof/products.js";
import { tangentAt } from "./margin.js";
import type { OuterApproximation } from "./outer-approximation.js";

/** The solves of one run, which share their cuts. An answer has the effort of its last solve; `solves` has the sum. */
export class CuttingLoop {
  private basis?: Basis;

  constructor(
    readonly outer: OuterApproximation,
    readonly solves: SideSolves,
  ) {}

  /** One solve of the approximation as it stands. */
  solveOuter(variation: Problem, more: SolveOptions): Solution {
    return this.solves.run(this.outer.extension.problem(variation), more);
  }

  /** Solves a variation without integers. A certificate, and the point of a ray, are still those of the approximation. */
  converge(variation: Problem): Solution {
    // A ray may turn to each variable in turn before any breach shrinks.
    const stalls = { points: new Stall(), rays: new Stall(2 * variation.costs.length) };
    let bound: number | undefined;
    for (;;) {
      const solution = this.solveOuter(variation, { basis: this.basis });
      if (solution.status === "infeasible" || solution.status === "imprecise") return solution;
      if (solution.status === "unbounded") {
        const breach = this.outer.cutOff(solution.ray, "ray");
        if (breach > 0 && !stalls.rays.isReached(breach)) continue;
        return breach <= 1 ? realRay(variation, solution) : imprecise(solution, "a ray stays outside a margin");
      }
      if (solution.status !== "optimal") return { status: "stopped", ...effortOf(solution), bound };

      [bound, this.basis] = [solution.objective, solution.basis];
      const breach = this.outer.cutOff(solution.values);
      if (breach === 0 || stalls.points.isReached(breach)) return this.realPlan(variation, solution);
    }
  }

  /** The approximation's solution in the real variables and rows, checked against the real limits. */
  private realPlan(variation: Problem, solution: SolvedPlan): Solution {
    const { rows, columns } = variation.matrix;
    const values = solution.values.slice(0, columns);
    const duals = solution.duals.slice(0, rows);
    const tangent = tangentAt(variation, this.outer.margins, values);
    const verdict = checkFeasible(tangent, values);
    if (!verdict.valid) return imprecise(solution, `with its margin, ${verdict.reason}`);
    return { ...solution, ...figuresAt(tangent, values, duals), basis: undefined };
  }
}

function realRay({ matrix: { columns } }: Problem, solution: Unbounded): Unbounded {
  const growing = solution.growing.filter(({ index }) => index < columns);
  return { ...solution, ray: solution.ray.slice(0, columns), growing };
}

/** A breach shrinks about fourfold a round. After this many rounds without a new least, rounding has the last word. */
const PATIENCE = 25;

/** Tells when cuts have stopped helping. */
export class Stall {
  private least = Infinity;
  private idleRounds = 0;

  constructor(private readonly morePatience = 0) {}

  /** A breach up to 1 passes the proof, so it is not worth much waiting. */
  isReached(breach: number): boolean {
    this.idleRounds = breach < this.least ? 0 : this.idleRounds + 1;
    this.least = Math.min(this.least, breach);
    return this.idleRounds >= (breach <= 1 ? 2 : PATIENCE + this.morePatience);
  }
}
