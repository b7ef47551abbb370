// Runs the primal and the dual simplex in turn until a vertex is optimal for the true costs and bounds. Each method
// may alter the data to keep moving; what is left to do once that is undone is work for the other.

import { SparseVector } from "../sparse/vector.js";
import { tightenTolerances } from "./accuracy.js";
import { crash } from "./crash.js";
import { DualSimplex } from "./dual.js";
import { needsFirstPhase, shiftInfeasibleCosts } from "./dual-feasibility.js";
import { isDualFeasible, isPrimalFeasible } from "./feasibility.js";
import type { Budget, LpStatus } from "./limits.js";
import { restoreBounds, restoreCosts } from "./perturbation.js";
import { type PrimalListener, PrimalSimplex } from "./primal.js";
import type { PrimalRules } from "./primal-rules.js";
import { SteepestEdge } from "./steepest-edge.js";
import type { Vertex } from "./vertex.js";
import { basisOf, loadBasis } from "./vertex-basis.js";

export type SimplexMethod = "auto" | "primal" | "dual";

/** The two methods normally settle in two or three rounds. */
const MOST_ROUNDS = 30;
/** With more rows than this for each variable, a problem is the dual of one that suits the dual simplex. */
const TALL = 3;

export class Simplex {
  /** After "infeasible": the scaled row multipliers that prove it. */
  readonly farkas: SparseVector;
  /** After "unbounded": the scaled ray. */
  ray: Float64Array | undefined;
  /** The method that the latest run began with. */
  method: "primal" | "dual" = "dual";
  private primal: PrimalSimplex | undefined;
  private dual: DualSimplex | undefined;

  constructor(readonly vertex: Vertex) {
    this.farkas = new SparseVector(vertex.rows);
  }

  /** Ends with the true costs and bounds in place and the values published. A cold run starts from the logicals. */
  run(budget: Budget, method: SimplexMethod, cold: boolean): LpStatus {
    this.method = method === "auto" ? this.chooseMethod(cold) : method;
    if (cold) crash(this.vertex, this.method === "dual");
    return this.finish(this.alternate(budget, cold));
  }

  /** Runs the primal simplex alone, under the given rules. */
  runObserved(budget: Budget, rules: PrimalRules, listener: PrimalListener): LpStatus {
    this.method = "primal";
    this.primal = new PrimalSimplex(this.vertex, rules, this.farkas, listener);
    this.vertex.refresh();
    return this.finish(this.runPrimal(budget));
  }

  /** From cold the dual is mostly the quicker, even from a feasible start. From a basis, feasibility is worth keeping. */
  private chooseMethod(cold: boolean): "primal" | "dual" {
    const { vertex } = this;
    if (cold) return vertex.rows > TALL * vertex.form.variables && needsFirstPhase(vertex.form) ? "primal" : "dual";
    vertex.refresh();
    return isPrimalFeasible(vertex) ? "primal" : "dual";
  }

  private alternate(budget: Budget, cold: boolean): LpStatus {
    const { vertex } = this;
    this.ray = undefined;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      restoreCosts(vertex);
      restoreBounds(vertex);
      vertex.refresh();
      const feasible = isPrimalFeasible(vertex);
      if (feasible && (this.ray || isDualFeasible(vertex))) {
        if (tightenTolerances(vertex, this.ray ? Infinity : budget.priceError)) continue;
        return this.ray ? "unbounded" : "optimal";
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
    this.primal ??= new PrimalSimplex(this.vertex, new SteepestEdge(this.vertex), this.farkas);
    const status = this.primal.run(budget);
    if (status === "unbounded") this.ray = this.primal.ray;
    return status;
  }

  private runDual(budget: Budget, cold: boolean): LpStatus {
    this.dual ??= new DualSimplex(this.vertex, this.farkas);
    // With a ray in hand only a feasible point is wanted, and any costs lead to one.
    if (this.ray) shiftInfeasibleCosts(this.vertex);
    return this.dual.run(budget, cold);
  }

  private finish(status: LpStatus): LpStatus {
    const { vertex } = this;
    restoreCosts(vertex);
    restoreBounds(vertex);
    if (vertex.valuesStale) vertex.refresh();
    vertex.publishValues();
    return status;
  }
}
