// The primal simplex method with bounded variables (Dantzig). Each non-basic variable rests at a bound. One whose
// reduced cost improves the objective moves, until it reaches its other bound or a basic variable blocks it and
// leaves. A first phase finds a feasible point in the same way, by minimising the violations.

import { AT_LOWER, AT_UPPER, BASIC } from "../model/basis.js";
import { refresh } from "./basic-solution.js";
import { type Budget, type LpStatus, limitReached } from "./budget.js";
import { isPrimalFeasible, provesInfeasible } from "./feasibility.js";
import { PATIENCE, perturbBounds, restoreData } from "./perturbation.js";
import { computePivotRow, exchange, TRUSTED_DRIFT, trustPivot } from "./pivot.js";
import type { PrimalRules } from "./primal-rules.js";
import type { Vertex } from "./vertex.js";
import { endViolation, priceViolations, shiftViolatedBounds } from "./violations.js";

export interface PrimalListener {
  started(phase: 1 | 2): void;
  /** A step has been taken. `leaving` is -1 for a flip. */
  moved(phase: 1 | 2, entering: number, leaving: number, way: 1 | -1, length: number): void;
}

export class PrimalSimplex {
  private phase: 1 | 2 = 2;
  private violations = 0;

  constructor(
    private readonly vertex: Vertex,
    private readonly rules: PrimalRules,
    private readonly listener?: PrimalListener,
  ) {}

  /** "optimal" and "unbounded" hold for bounds that may have been altered. */
  run(budget: Budget): LpStatus {
    if (!isPrimalFeasible(this.vertex)) {
      const status = this.findFeasiblePoint(budget);
      if (status !== "optimal") return status;
    }
    this.phase = 2;
    return this.iterate(budget);
  }

  private findFeasiblePoint(budget: Budget): LpStatus {
    const { vertex } = this;
    const { farkas } = vertex;
    this.phase = 1;
    this.violations = priceViolations(vertex);
    const status = this.iterate(budget);
    farkas.clear();
    for (let position = 0; position < vertex.rows; position++) {
      if (vertex.cost[vertex.basic[position]] !== 0) farkas.add(position, vertex.cost[vertex.basic[position]]);
    }
    vertex.factors.solveTransposed(farkas);
    restoreData(vertex);
    if (status !== "optimal") return status === "unbounded" ? "failed" : status;
    return this.violations > 0 && provesInfeasible(vertex) ? "infeasible" : "optimal";
  }

  private iterate(budget: Budget): LpStatus {
    const { vertex, rules } = this;
    let skipped = false;
    vertex.stalled = 0;
    this.renew();
    this.listener?.started(this.phase);
    for (let turn = 0; this.phase === 2 || this.violations > 0; turn++) {
      if (vertex.factorsStale || vertex.pricesStale) this.renew();
      if (vertex.stalled > PATIENCE && rules.perturbs) perturbBounds(vertex);

      const entering = rules.chooseEntering();
      if (entering < 0) {
        if (vertex.drift <= TRUSTED_DRIFT) return skipped && vertex.drift === 0 ? "failed" : "optimal";
        vertex.valuesStale = vertex.pricesStale = true;
        continue;
      }
      const limit = limitReached(budget, vertex, turn);
      if (limit) return limit;

      vertex.factors.solveColumn(entering, vertex.pivotColumn);
      const way = vertex.reducedCost[entering] < 0 ? 1 : -1;
      const range = vertex.upper[entering] - vertex.lower[entering];
      const position = rules.chooseLeaving(way, range);
      if (position >= 0) {
        vertex.factors.solveRow(position, vertex.inverseRow);
        computePivotRow(vertex);
        skipped = !trustPivot(vertex, position, entering);
        if (skipped) rules.skip(entering);
        else this.pivot(position, entering, way);
      } else if (range < Infinity) this.flip(entering, way * range);
      else if (vertex.factors.updates > 0) vertex.factorsStale = true;
      else if (this.phase === 1) rules.skip(entering);
      else return this.recordRay(entering, way);
    }
    return "optimal";
  }

  private flip(variable: number, change: number): void {
    const { vertex } = this;
    this.moveBasics(change);
    vertex.rest(variable, change > 0 ? AT_UPPER : AT_LOWER);
    vertex.iterations++;
    vertex.stalled = 0;
    this.rules.rank(variable);
    this.listener?.moved(this.phase, variable, -1, change > 0 ? 1 : -1, Math.abs(change));
  }

  private pivot(position: number, entering: number, way: 1 | -1): void {
    const { vertex, rules } = this;
    const leaving = vertex.basic[position];
    const pivot = vertex.pivotColumn.value[position];
    const side = way * pivot > 0 ? AT_LOWER : AT_UPPER;
    const bounds = side === AT_LOWER ? vertex.lower : vertex.upper;
    let change = (vertex.basicValue[position] - bounds[leaving]) / pivot;
    if (change * way < 0) {
      // The leaving variable is just outside its bound. Moving the bound there avoids a step backward.
      const fixed = vertex.lower[leaving] === vertex.upper[leaving];
      bounds[leaving] = vertex.basicValue[position];
      if (fixed) vertex.lower[leaving] = vertex.upper[leaving] = bounds[leaving];
      vertex.boundsAltered = true;
      change = 0;
    }
    vertex.stalled = Math.abs(change * pivot) < 0.01 * vertex.primalTolerance ? vertex.stalled + 1 : 0;

    this.moveBasics(change);
    rules.beforeExchange?.(position, entering);
    exchange(vertex, position, entering, change, side);
    vertex.edgeWeight[position] = 1;
    if (this.phase === 1 && vertex.cost[leaving] !== 0) {
      endViolation(vertex, leaving);
      this.violations--;
    }
    rules.afterExchange?.();
    rules.rank(leaving);
    this.listener?.moved(this.phase, entering, leaving, way, Math.abs(change));
  }

  private moveBasics(change: number): void {
    const { basicValue } = this.vertex;
    const { index, value, count } = this.vertex.pivotColumn;
    if (change !== 0) for (let at = 0; at < count; at++) basicValue[index[at]] -= change * value[index[at]];
  }

  private renew(): void {
    const { vertex } = this;
    const { repairs } = vertex;
    refresh(vertex);
    if (this.phase === 1 && vertex.repairs > repairs) this.dropRepairedViolations();
    shiftViolatedBounds(vertex);
    this.rules.rankAll();
  }

  /** The repair of a singular basis may have made a violation non-basic, and so ended it. */
  private dropRepairedViolations(): void {
    const { vertex } = this;
    for (let column = 0; column < vertex.columns; column++) {
      if (vertex.status[column] === BASIC || vertex.cost[column] === 0) continue;
      endViolation(vertex, column);
      this.violations--;
    }
  }

  private recordRay(entering: number, way: number): LpStatus {
    const { basic, pivotColumn, columns } = this.vertex;
    const ray = new Float64Array(columns);
    ray[entering] = way;
    for (let position = 0; position < basic.length; position++)
      ray[basic[position]] = -way * pivotColumn.value[position];
    this.vertex.ray = ray;
    return "unbounded";
  }
}
