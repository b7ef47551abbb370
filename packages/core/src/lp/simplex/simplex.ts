// Runs the primal and the dual simplex in turn until a vertex is optimal for the true costs and bounds. Each method
// may alter the data to keep moving; what is left to do once that is undone is work for the other.

import { tightenTolerances } from "./accuracy.js";
import { basisOf, loadBasis } from "./basis.js";
import { crash } from "./crash.js";
import { DualSimplex } from "./dual.js";
import { needsPhaseOne, shiftInfeasibleCosts } from "./dual-feasibility.js";
import { isDualFeasible, isPrimalFeasible } from "./feasibility.js";
import { endsSetUp, type LpStatus, type SimplexLimits } from "./limits.js";
import { PrimalSimplex } from "./primal.js";
import type { SimplexState } from "./state.js";
import { SteepestEdge } from "./steepest-edge.js";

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

  constructor(private readonly state: SimplexState) {}

  /** A cold run starts from the logicals. */
  run(budget: SimplexLimits, method: SimplexMethod, cold: boolean): LpStatus {
    this.method = method === "auto" ? this.chooseMethod(cold) : method;
    if (cold) crash(this.state, this.method === "dual");
    const status = cold && endsSetUp(budget.deadline, this.state.columns) ? "time-limit" : this.alternate(budget, cold);
    finish(this.state);
    return status;
  }

  /** From cold the dual is mostly the quicker, even from a feasible start. From a basis, feasibility is worth keeping. */
  private chooseMethod(cold: boolean): "primal" | "dual" {
    const { state } = this;
    if (cold) return state.rows > TALL * state.form.variables && needsPhaseOne(state.form) ? "primal" : "dual";
    state.refresh();
    return isPrimalFeasible(state) ? "primal" : "dual";
  }

  private alternate(budget: SimplexLimits, cold: boolean): LpStatus {
    const { state } = this;
    state.ray = undefined;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      state.restoreData();
      state.refresh();
      const feasible = isPrimalFeasible(state);
      if (feasible && (state.ray || isDualFeasible(state))) {
        if (tightenTolerances(state, state.ray ? Infinity : budget.priceError)) continue;
        return state.ray ? "unbounded" : "optimal";
      }
      const usePrimal = round === 0 ? this.method === "primal" : feasible;
      const foothold = usePrimal && feasible ? basisOf(state) : undefined;
      const status = usePrimal ? this.runPrimal(budget) : this.runDual(budget, cold && round === 0);
      // A ray holds from any feasible point, and the last one before it can be too far out to pass a check.
      if (status === "unbounded" && foothold) loadBasis(state, foothold);
      if (status !== "optimal" && status !== "unbounded") return status;
    }
    return "failed";
  }

  private runPrimal(budget: SimplexLimits): LpStatus {
    this.primal ??= new PrimalSimplex(this.state, new SteepestEdge(this.state));
    return this.primal.run(budget);
  }

  private runDual(budget: SimplexLimits, cold: boolean): LpStatus {
    const { state } = this;
    this.dual ??= new DualSimplex(state);
    // With a ray in hand only a feasible point is wanted, and any costs lead to one.
    if (state.ray) shiftInfeasibleCosts(state);
    return this.dual.run(budget, cold);
  }
}

/** Leaves a vertex to be read: with the true costs and bounds in place, and the values published. */
export function finish(state: SimplexState): void {
  state.restoreData();
  if (state.needsValues()) state.refresh();
  state.publishValues();
}
