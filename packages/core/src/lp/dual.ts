// The dual simplex method with bounded variables (Lemke, 1954). It keeps every reduced cost on the right side of
// zero, and in each iteration brings one infeasible basic variable to its bound. The objective only rises, so at any
// time it bounds the optimum.

import { AT_LOWER, AT_UPPER } from "../model/basis.js";
import { SparseVector } from "../sparse/vector.js";
import { objectiveAt, refresh, refreshPrices } from "./basic-solution.js";
import { type Budget, type LpStatus, limitReached } from "./budget.js";
import { boxForFirstPhase, flipBoxed, provenBound, shiftInfeasibleCosts } from "./dual-feasibility.js";
import { DualPricing } from "./dual-pricing.js";
import { DualRatioTest } from "./dual-ratio.js";
import { excessAt, provesInfeasible } from "./feasibility.js";
import { implyBoxes } from "./implied-boxes.js";
import { PATIENCE, perturbCosts, restoreBounds, shiftCost } from "./perturbation.js";
import { computePivotRow, exchange, TRUSTED_DRIFT, trustPivot } from "./pivot.js";
import type { Vertex } from "./vertex.js";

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

  constructor(private readonly vertex: Vertex) {
    this.pricing = new DualPricing(vertex);
    this.ratioTest = new DualRatioTest(vertex);
    this.flipped = new SparseVector(vertex.rows);
    this.trueReducedCost = new Float64Array(vertex.columns);
  }

  /** "optimal" means primal feasible, and optimal for costs that may have been altered. */
  run(budget: Budget, cold: boolean): LpStatus {
    const { vertex } = this;
    const isBoxed = cold && flipBoxed(vertex) > WORTH_A_FIRST_PHASE;
    if (isBoxed) implyBoxes(vertex);
    const worst = flipBoxed(vertex);
    if (cold) perturbCosts(vertex);
    if (worst > WORTH_A_FIRST_PHASE) {
      const lower = vertex.lower.slice();
      const upper = vertex.upper.slice();
      boxForFirstPhase(vertex);
      const status = this.iterate({ ...budget, cutoff: Infinity });
      vertex.setBounds(lower, upper);
      if (status !== "optimal" && status !== "infeasible") return status;
    }
    const status = this.iterate(budget);
    if (status !== "infeasible" || !isBoxed) return status;
    // The proof must not lean on an implied bound.
    restoreBounds(vertex);
    refresh(vertex);
    return provesInfeasible(vertex) ? status : this.run(budget, false);
  }

  private iterate(budget: Budget): LpStatus {
    const { vertex, pricing } = this;
    let nextCutoffTest = 0;
    let skipped = false;
    vertex.stalled = 0;
    this.renew();
    for (let turn = 0; ; turn++) {
      if (vertex.stalled > PATIENCE) perturbCosts(vertex);
      if (vertex.factorsStale || vertex.pricesStale) this.renew();
      if (this.objective > budget.cutoff && turn >= nextCutoffTest) {
        if (this.confirmCutoff(budget.cutoff)) return "cutoff";
        nextCutoffTest = turn + CUTOFF_PAUSE;
      }

      const position = pricing.chooseLeaving();
      if (position < 0) {
        if (vertex.drift <= TRUSTED_DRIFT) return skipped && vertex.drift === 0 ? "failed" : "optimal";
        vertex.valuesStale = vertex.pricesStale = true;
        continue;
      }
      const limit = limitReached(budget, vertex, turn);
      if (limit) return limit;

      computePivotRow(vertex);
      const excess = excessAt(vertex, position);
      const entering = this.ratioTest.choose(excess);
      if (entering < 0) {
        if (this.confirmInfeasible(excess)) return "infeasible";
        continue;
      }

      vertex.factors.solveColumn(entering, vertex.pivotColumn);
      skipped = !trustPivot(vertex, position, entering);
      if (skipped) pricing.skip(position);
      else this.pivot(position, entering, excess > 0 ? AT_UPPER : AT_LOWER);
    }
  }

  private pivot(position: number, entering: number, side: number): void {
    const { vertex } = this;
    const { reducedCost, pivotColumn } = vertex;
    const pivot = pivotColumn.value[position];
    // Harris's test may choose a reduced cost just on the wrong side of zero, which would be a step backward.
    if (reducedCost[entering] * pivot * (side === AT_UPPER ? 1 : -1) < 0) shiftCost(vertex, entering, 0);
    vertex.stalled = Math.abs(reducedCost[entering]) < 0.01 * vertex.dualTolerance ? vertex.stalled + 1 : 0;

    if (this.ratioTest.flips > 0) this.flipPassed();
    const bound = (side === AT_UPPER ? vertex.basicUpper : vertex.basicLower)[position];
    const step = (vertex.basicValue[position] - bound) / pivot;
    this.objective += step * reducedCost[entering];
    this.pricing.move(position, step);
    exchange(vertex, position, entering, step, side);
    this.pricing.rank(position);
  }

  /** Flips the variables that the ratio test passed, and moves the basic values to match. */
  private flipPassed(): void {
    const { vertex, flipped, ratioTest } = this;
    const { start, index, value } = vertex.form.matrix;
    flipped.clear();
    for (let at = 0; at < ratioTest.flips; at++) {
      const column = ratioTest.variable[at];
      const before = vertex.value[column];
      vertex.rest(column, vertex.status[column] === AT_LOWER ? AT_UPPER : AT_LOWER);
      const change = vertex.value[column] - before;
      this.objective += change * vertex.reducedCost[column];
      for (let entry = start[column]; entry < start[column + 1]; entry++)
        flipped.add(index[entry], change * value[entry]);
    }
    vertex.factors.solve(flipped, flipped);
    for (let at = 0; at < flipped.count; at++) {
      const position = flipped.index[at];
      vertex.basicValue[position] -= flipped.value[position];
      this.pricing.rank(position);
    }
  }

  /** Computes what is stale, and mends the reduced costs that rounding has pushed across zero. */
  private renew(): void {
    const { vertex } = this;
    refreshPrices(vertex);
    if (flipBoxed(vertex) > 0) shiftInfeasibleCosts(vertex);
    refresh(vertex);
    this.pricing.rankAll();
    this.objective = objectiveAt(vertex, vertex.cost);
  }

  private confirmCutoff(cutoff: number): boolean {
    const { vertex } = this;
    if (!vertex.costsAltered && vertex.drift <= TRUSTED_DRIFT) return true;
    return provenBound(vertex, this.trueReducedCost) > cutoff;
  }

  /** No variable can bring the leaving one to its bound. Unless that is beyond doubt, asks for fresh factors. */
  private confirmInfeasible(excess: number): boolean {
    const { vertex } = this;
    const { farkas } = vertex;
    farkas.copyFrom(vertex.inverseRow);
    for (let at = 0; at < farkas.count; at++) farkas.value[farkas.index[at]] *= Math.sign(excess);
    if (vertex.factors.updates === 0 || provesInfeasible(vertex)) return true;
    vertex.factorsStale = true;
    return false;
  }
}
