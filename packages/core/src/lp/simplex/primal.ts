// The primal simplex method with bounded variables (Dantzig). Each non-basic variable rests at a bound. One whose
// reduced cost improves the objective moves, until it reaches its other bound or a basic variable blocks it and
// leaves. A first phase finds a feasible point in the same way, by minimising the violations.

import { AT_LOWER, AT_UPPER, BASIC } from "../../model/basis.js";
import { isPrimalFeasible, provesInfeasible } from "./feasibility.js";
import { type LpStatus, limitReached, type SimplexLimits } from "./limits.js";
import { PATIENCE, perturbBounds } from "./perturbation.js";
import { computePivotRow, exchange, TRUSTED_DRIFT, trustPivot } from "./pivot.js";
import { endViolation, priceViolations, shiftViolatedBounds } from "./primal-phase-one.js";
import type { SimplexState } from "./state.js";

export interface PrimalListener {
  started(phase: 1 | 2): void;
  /** A step has been taken. `leaving` is -1 for a flip. */
  moved(phase: 1 | 2, entering: number, leaving: number, way: 1 | -1, length: number): void;
}

export class PrimalSimplex {
  private phase: 1 | 2 = 2;
  private violations = 0;

  constructor(
    private readonly state: SimplexState,
    private readonly rules: PrimalRules,
    private readonly listener?: PrimalListener,
  ) {}

  /** "optimal" and "unbounded" hold for bounds that may have been altered. */
  run(budget: SimplexLimits): LpStatus {
    if (!isPrimalFeasible(this.state)) {
      const status = this.findFeasiblePoint(budget);
      if (status !== "optimal") return status;
    }
    this.phase = 2;
    return this.iterate(budget);
  }

  private findFeasiblePoint(budget: SimplexLimits): LpStatus {
    const { state } = this;
    const { farkas } = state;
    this.phase = 1;
    this.violations = priceViolations(state);
    const status = this.iterate(budget);
    farkas.clear();
    for (let position = 0; position < state.rows; position++) {
      if (state.cost[state.basic[position]] !== 0) farkas.add(position, state.cost[state.basic[position]]);
    }
    state.factors.btran(farkas);
    state.restoreData();
    if (status !== "optimal") return status === "unbounded" ? "failed" : status;
    return this.violations > 0 && provesInfeasible(state) ? "infeasible" : "optimal";
  }

  private iterate(budget: SimplexLimits): LpStatus {
    const { state, rules } = this;
    let skipped = false;
    state.stalled = 0;
    this.renew();
    this.listener?.started(this.phase);
    for (let turn = 0; this.phase === 2 || this.violations > 0; turn++) {
      if (state.needsDuals()) this.renew();
      if (state.stalled > PATIENCE && rules.perturbs) perturbBounds(state);

      const entering = rules.chooseEntering();
      if (entering < 0) {
        if (state.drift <= TRUSTED_DRIFT) return skipped && state.drift === 0 ? "failed" : "optimal";
        state.invalidateSolution();
        continue;
      }
      const limit = limitReached(budget, state, turn);
      if (limit) return limit;

      state.factors.ftranColumn(entering, state.pivotColumn);
      const way = state.reducedCost[entering] < 0 ? 1 : -1;
      const range = state.upper[entering] - state.lower[entering];
      const position = rules.chooseLeaving(way, range);
      if (position >= 0) {
        state.factors.btranRow(position, state.inverseRow);
        computePivotRow(state);
        skipped = !trustPivot(state, position, entering);
        if (skipped) rules.skip(entering);
        else this.pivot(position, entering, way);
      } else if (range < Infinity) this.flip(entering, way * range);
      else if (state.factors.updates > 0) state.invalidateFactors();
      else if (this.phase === 1) rules.skip(entering);
      else return this.recordRay(entering, way);
    }
    return "optimal";
  }

  private flip(variable: number, change: number): void {
    const { state } = this;
    this.moveBasics(change);
    state.rest(variable, change > 0 ? AT_UPPER : AT_LOWER);
    state.iterations++;
    state.stalled = 0;
    this.rules.rank(variable);
    this.listener?.moved(this.phase, variable, -1, change > 0 ? 1 : -1, Math.abs(change));
  }

  private pivot(position: number, entering: number, way: 1 | -1): void {
    const { state, rules } = this;
    const leaving = state.basic[position];
    const pivot = state.pivotColumn.value[position];
    const side = way * pivot > 0 ? AT_LOWER : AT_UPPER;
    const bounds = side === AT_LOWER ? state.lower : state.upper;
    let change = (state.basicValue[position] - bounds[leaving]) / pivot;
    if (change * way < 0) {
      // The leaving variable is just outside its bound. Moving the bound there avoids a step backward.
      const fixed = state.lower[leaving] === state.upper[leaving];
      bounds[leaving] = state.basicValue[position];
      if (fixed) state.lower[leaving] = state.upper[leaving] = bounds[leaving];
      state.markBoundsAltered();
      change = 0;
    }
    state.stalled = Math.abs(change * pivot) < 0.01 * state.primalTolerance ? state.stalled + 1 : 0;

    this.moveBasics(change);
    rules.beforeExchange?.(position, entering);
    exchange(state, position, entering, change, side);
    state.edgeWeight[position] = 1;
    if (this.phase === 1 && state.cost[leaving] !== 0) {
      endViolation(state, leaving);
      this.violations--;
    }
    rules.afterExchange?.();
    rules.rank(leaving);
    this.listener?.moved(this.phase, entering, leaving, way, Math.abs(change));
  }

  private moveBasics(change: number): void {
    const { basicValue } = this.state;
    const { index, value, count } = this.state.pivotColumn;
    if (change !== 0) for (let at = 0; at < count; at++) basicValue[index[at]] -= change * value[index[at]];
  }

  private renew(): void {
    const { state } = this;
    const { repairs } = state;
    state.refresh();
    if (this.phase === 1 && state.repairs > repairs) this.dropRepairedViolations();
    shiftViolatedBounds(state);
    this.rules.rankAll();
  }

  /** The repair of a singular basis may have made a violation non-basic, and so ended it. */
  private dropRepairedViolations(): void {
    const { state } = this;
    for (let column = 0; column < state.columns; column++) {
      if (state.status[column] === BASIC || state.cost[column] === 0) continue;
      endViolation(state, column);
      this.violations--;
    }
  }

  private recordRay(entering: number, way: number): LpStatus {
    const { basic, pivotColumn, columns } = this.state;
    const ray = new Float64Array(columns);
    ray[entering] = way;
    for (let position = 0; position < basic.length; position++)
      ray[basic[position]] = -way * pivotColumn.value[position];
    this.state.ray = ray;
    return "unbounded";
  }
}

/** The choices that the primal simplex leaves open. */
export interface PrimalRules {
  /** Whether ties may be broken by perturbing the bounds. */
  readonly perturbs: boolean;
  /** All reduced costs are new. */
  rankAll(): void;
  /** One variable's reduced cost or side is new. */
  rank(variable: number): void;
  /** Passes a variable over until its reduced cost next changes. */
  skip(variable: number): void;
  /** A variable that improves the objective, or -1. */
  chooseEntering(): number;
  /** The position that blocks `pivotColumn`, as the entering variable moves `way` by at most `range`; or -1. */
  chooseLeaving(way: number, range: number): number;
  /** The pivot's row and column are known, and the factors are still those of the old basis. */
  beforeExchange?(position: number, entering: number): void;
  /** The reduced costs of the pivot row are new. */
  afterExchange?(): void;
}
