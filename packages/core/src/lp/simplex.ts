// Runs the primal and the dual simplex in turn until a vertex is optimal for the true costs and bounds. Each method
// may alter the data to keep moving; what is left to do once that is undone is work for the other.

import { SparseVector } from "../sparse/vector.js";
import { tightenTolerances } from "./accuracy.js";
import { Crash } from "./crash.js";
import { DualSimplex } from "./dual.js";
import { isDualFeasible, isPrimalFeasible } from "./feasibility.js";
import type { Budget, LpStatus } from "./limits.js";
import { restoreBounds, restoreCosts } from "./perturbation.js";
import { type PrimalListener, PrimalSimplex } from "./primal.js";
import type { PrimalRules } from "./primal-rules.js";
import { SteepestEdge } from "./steepest-edge.js";
import type { Vertex } from "./vertex.js";

export type SimplexMethod = "auto" | "primal" | "dual";

/** The two methods normally settle in two or three rounds. */
const MOST_ROUNDS = 30;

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
    if (cold) new Crash(this.vertex).run(this.method === "dual");
    return this.finish(this.alternate(budget, cold));
  }

  /** Runs the primal simplex alone, under the given rules. */
  runObserved(budget: Budget, rules: PrimalRules, listener: PrimalListener): LpStatus {
    this.method = "primal";
    this.primal = new PrimalSimplex(this.vertex, rules, this.farkas, listener);
    this.vertex.refresh();
    return this.finish(this.runPrimal(budget));
  }

  /** From cold the dual is the quicker on most problems, even from a feasible start. Otherwise feasibility is kept. */
  private chooseMethod(cold: boolean): "primal" | "dual" {
    const { vertex } = this;
    if (cold) return "dual";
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
      if (feasible && this.ray) return "unbounded";
      if (feasible && isDualFeasible(vertex)) {
        if (tightenTolerances(vertex, budget.priceError)) continue;
        return "optimal";
      }
      const usePrimal = round === 0 ? this.method === "primal" : feasible;
      const status = usePrimal ? this.runPrimal(budget) : this.runDual(budget, cold && round === 0);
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

  private runDual(budget: Budget, perturb: boolean): LpStatus {
    this.dual ??= new DualSimplex(this.vertex, this.farkas);
    return this.dual.run(budget, perturb);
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
