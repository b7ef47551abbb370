// The dual simplex method with bounded variables (Lemke, 1954). It keeps every reduced cost on the right side of
// zero, and in each iteration brings one infeasible basic variable to its bound. The objective only rises, so at any
// time it bounds the optimum.

import { SparseVector } from "../../linalg/vector.js";
import { AT_LOWER, AT_UPPER } from "../../model/basis.js";
import { objectiveAt } from "./basic-solution.js";
import { boxForPhaseOne, flipBoxed, provenBound, shiftInfeasibleCosts } from "./dual-feasibility.js";
import { DualPricing } from "./dual-pricing.js";
import { DualRatioTest } from "./dual-ratio.js";
import { excessAt, provesInfeasible } from "./feasibility.js";
import { implyBoxes } from "./implied-boxes.js";
import { endsSetUp, type LpStatus, limitReached, type SimplexLimits } from "./limits.js";
import { isNearlyCostless, PATIENCE, perturbCosts, shiftCost } from "./perturbation.js";
import { computePivotRow, exchange, TRUSTED_DRIFT, trustPivot } from "./pivot.js";
import type { SimplexState } from "./state.js";

/** A dual infeasibility below this is shifted away, since a first phase would cost more than the primal's clean-up. */
const WORTH_A_FIRST_PHASE = 1e-3;
/** After a cutoff that the true costs did not confirm, so many iterations pass before the next try. */
const CUTOFF_PAUSE = 10;

export class DualSimplex {
  private readonly pricing: DualPricing;
  private readonly ratioTest: DualRatioTest;
  private readonly flipped: SparseVector;
  private readonly trueReducedCost: Float64Array;
  /** Under the altered costs, and kept up to date by each step. */
  private objective = -Infinity;

  constructor(private readonly state: SimplexState) {
    this.pricing = new DualPricing(state);
    this.ratioTest = new DualRatioTest(state);
    this.flipped = new SparseVector(state.rows);
    this.trueReducedCost = new Float64Array(state.columns);
  }

  /** "optimal" means primal feasible, and optimal for costs that may have been altered. */
  run(budget: SimplexLimits, cold: boolean): LpStatus {
    const { state } = this;
    const isBoxed = cold && flipBoxed(state) > WORTH_A_FIRST_PHASE;
    if (isBoxed) implyBoxes(state);
    if (isBoxed && endsSetUp(budget.deadline, state.columns)) return "time-limit";
    const worst = flipBoxed(state);
    const isPatient = cold && isNearlyCostless(state);
    if (cold && !isPatient) perturbCosts(state);
    if (worst > WORTH_A_FIRST_PHASE) {
      const lower = state.lower.slice();
      const upper = state.upper.slice();
      boxForPhaseOne(state);
      const status = this.iterate({ ...budget, cutoff: Infinity }, PATIENCE);
      state.setBounds(lower, upper);
      if (status !== "optimal" && status !== "infeasible") return status;
    }
    const status = this.iterate(budget, isPatient ? PATIENCE + state.rows : PATIENCE);
    if (status !== "infeasible" || !isBoxed) return status;
    // The proof must not lean on an implied bound.
    state.restoreBounds();
    state.refresh();
    return provesInfeasible(state) ? status : this.run(budget, false);
  }

  /** Costs are perturbed after `patience` steps of length zero in a row. */
  private iterate(budget: SimplexLimits, patience: number): LpStatus {
    const { state, pricing } = this;
    let nextCutoffTest = 0;
    let skipped = false;
    state.stalled = 0;
    this.renew();
    for (let turn = 0; ; turn++) {
      if (state.stalled > patience) perturbCosts(state);
      if (state.needsDuals()) this.renew();
      if (this.objective > budget.cutoff && turn >= nextCutoffTest) {
        if (this.confirmCutoff(budget.cutoff)) return "cutoff";
        nextCutoffTest = turn + CUTOFF_PAUSE;
      }

      const position = pricing.chooseLeaving();
      if (position < 0) {
        if (state.drift <= TRUSTED_DRIFT) return skipped && state.drift === 0 ? "failed" : "optimal";
        state.invalidateSolution();
        continue;
      }
      const limit = limitReached(budget, state, turn);
      if (limit) return limit;

      computePivotRow(state);
      const excess = excessAt(state, position);
      const entering = this.ratioTest.choose(excess);
      if (entering < 0) {
        if (this.confirmInfeasible(excess)) return "infeasible";
        continue;
      }

      state.factors.ftranColumn(entering, state.pivotColumn);
      skipped = !trustPivot(state, position, entering);
      if (skipped) pricing.skip(position);
      else this.pivot(position, entering, excess > 0 ? AT_UPPER : AT_LOWER);
    }
  }

  private pivot(position: number, entering: number, side: number): void {
    const { state } = this;
    const { reducedCost, pivotColumn } = state;
    const pivot = pivotColumn.value[position];
    // Harris's test may choose a reduced cost just on the wrong side of zero, which would be a step backward.
    if (reducedCost[entering] * pivot * (side === AT_UPPER ? 1 : -1) < 0) shiftCost(state, entering, 0);
    state.stalled = Math.abs(reducedCost[entering]) < 0.01 * state.dualTolerance ? state.stalled + 1 : 0;

    if (this.ratioTest.flips > 0) this.flipPassed();
    const bound = (side === AT_UPPER ? state.basicUpper : state.basicLower)[position];
    const step = (state.basicValue[position] - bound) / pivot;
    this.objective += step * reducedCost[entering];
    this.pricing.move(position, step);
    exchange(state, position, entering, step, side);
    this.pricing.rank(position);
  }

  /** Flips the variables that the ratio test passed, and moves the basic values to match. */
  private flipPassed(): void {
    const { state, flipped, ratioTest } = this;
    const { start, index, value } = state.form.matrix;
    flipped.clear();
    for (let at = 0; at < ratioTest.flips; at++) {
      const column = ratioTest.variable[at];
      const before = state.value[column];
      state.rest(column, state.status[column] === AT_LOWER ? AT_UPPER : AT_LOWER);
      const change = state.value[column] - before;
      this.objective += change * state.reducedCost[column];
      for (let entry = start[column]; entry < start[column + 1]; entry++)
        flipped.add(index[entry], change * value[entry]);
    }
    state.factors.ftran(flipped, flipped);
    for (let at = 0; at < flipped.count; at++) {
      const position = flipped.index[at];
      state.basicValue[position] -= flipped.value[position];
      this.pricing.rank(position);
    }
  }

  /** Computes what is stale, and mends the reduced costs that rounding has pushed across zero. */
  private renew(): void {
    const { state } = this;
    state.refreshDuals();
    if (flipBoxed(state) > 0) shiftInfeasibleCosts(state);
    state.refresh();
    this.pricing.rankAll();
    this.objective = objectiveAt(state, state.cost);
  }

  private confirmCutoff(cutoff: number): boolean {
    const { state } = this;
    if (state.hasTrueCosts() && state.drift <= TRUSTED_DRIFT) return true;
    return provenBound(state, this.trueReducedCost) > cutoff;
  }

  /** No variable can bring the leaving one to its bound. Unless that is beyond doubt, asks for fresh factors. */
  private confirmInfeasible(excess: number): boolean {
    const { state } = this;
    const { farkas } = state;
    farkas.copyFrom(state.inverseRow);
    for (let at = 0; at < farkas.count; at++) farkas.value[farkas.index[at]] *= Math.sign(excess);
    if (state.factors.updates === 0 || provesInfeasible(state)) return true;
    state.invalidateFactors();
    return false;
  }
}
