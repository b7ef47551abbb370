// Runs the primal and the dual simplex in turn until a vertex is optimal for the true costs and bounds. Each method
// may alter the data to keep moving; what is left to do once that is undone is work for the other.

import { tightenTolerances } from "./accuracy.js";
import { refresh } from "./basic-solution.js";
import type { Budget, LpStatus } from "./budget.js";
import { crash } from "./crash.js";
import { DualSimplex } from "./dual.js";
import { needsFirstPhase, shiftInfeasibleCosts } from "./dual-feasibility.js";
import { isDualFeasible, isPrimalFeasible } from "./feasibility.js";
import { restoreData } from "./perturbation.js";
import { PrimalSimplex } from "./primal.js";
import { SteepestEdge } from "./steepest-edge.js";
import type { Vertex } from "./vertex.js";
import { basisOf, loadBasis } from "./vertex-basis.js";

export type SimplexMethod = "auto" | "primal" | "dual";

/** The two methods normally settle in two or three rounds. */
const MOST_ROUNDS = 30;
/** With more rows than this for each variable, a problem is the dual of one that suits the dual simplex. */
const TALL = 3;

export class Simplex {
  /** The method that the latest run began with. */
  method: "primal" | "dual" = "dual";
  private primal: PrimalSimplex | undefined;
  private dual: DualSimplex | undefined;

  constructor(private readonly vertex: Vertex) {}

  /** A cold run starts from the logicals. */
  run(budget: Budget, method: SimplexMethod, cold: boolean): LpStatus {
    this.method = method === "auto" ? this.chooseMethod(cold) : method;
    if (cold) crash(this.vertex, this.method === "dual");
    const status = this.alternate(budget, cold);
    finish(this.vertex);
    return status;
  }

  /** From cold the dual is mostly the quicker, even from a feasible start. From a basis, feasibility is worth keeping. */
  private chooseMethod(cold: boolean): "primal" | "dual" {
    const { vertex } = this;
    if (cold) return vertex.rows > TALL * vertex.form.variables && needsFirstPhase(vertex.form) ? "primal" : "dual";
    refresh(vertex);
    return isPrimalFeasible(vertex) ? "primal" : "dual";
  }

  private alternate(budget: Budget, cold: boolean): LpStatus {
    const { vertex } = this;
    vertex.ray = undefined;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      restoreData(vertex);
      refresh(vertex);
      const feasible = isPrimalFeasible(vertex);
      if (feasible && (vertex.ray || isDualFeasible(vertex))) {
        if (tightenTolerances(vertex, vertex.ray ? Infinity : budget.priceError)) continue;
        return vertex.ray ? "unbounded" : "optimal";
      }
      const usePrimal = round === 0 ? this.method === "primal" : feasible;
      const foothold = usePrimal && feasible ? basisOf(vertex) : undefined;
      const status = usePrimal ? this.runPrimal(budget) : this.runDual(budget, cold && round === 0);
      // A ray holds from any feasible point, and the last one before it can be too far out to pass a check.
      if (status === "unbounded" && foothold) loadBasis(vertex, foothold);
      if (status !== "optimal" && status !== "unbounded") return status;
    }
    return "failed";
  }

  private runPrimal(budget: Budget): LpStatus {
    this.primal ??= new PrimalSimplex(this.vertex, new SteepestEdge(this.vertex));
    return this.primal.run(budget);
  }

  private runDual(budget: Budget, cold: boolean): LpStatus {
    const { vertex } = this;
    this.dual ??= new DualSimplex(vertex);
    // With a ray in hand only a feasible point is wanted, and any costs lead to one.
    if (vertex.ray) shiftInfeasibleCosts(vertex);
    return this.dual.run(budget, cold);
  }
}

/** Leaves a vertex to be read: with the true costs and bounds in place, and the values published. */
export function finish(vertex: Vertex): void {
  restoreData(vertex);
  if (vertex.valuesStale) refresh(vertex);
  vertex.publishValues();
}
