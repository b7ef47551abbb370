import { AT_LOWER, AT_UPPER, BASIC, type Basis } from "../model/basis.js";
import { type Problem, senseSign } from "../model/problem.js";
import type { SparseVector } from "../sparse/vector.js";
import { FACTOR_THRESHOLD_CAREFUL, SIMPLEX_FEASIBILITY } from "../tolerances.js";
import { carryOver, type SparseRow, withRows } from "./edit-rows.js";
import { costUnitOf, formOf } from "./form.js";
import type { Budget, LpLimits, LpStatus } from "./limits.js";
import { scaleUnits } from "./scaling.js";
import { Simplex, type SimplexMethod } from "./simplex.js";
import { Snapshot } from "./snapshot.js";
import { Vertex } from "./vertex.js";
import { basisOf, loadBasis } from "./vertex-basis.js";

export type { SparseRow } from "./edit-rows.js";
export type { LpLimits, LpStatus } from "./limits.js";

export interface EngineOptions {
  /** Give up speed for accuracy. */
  readonly careful?: boolean;
  /** Default true. */
  readonly scale?: boolean;
}

const MOST_REPAIRS = 50;

/**
 * A linear program that is changed and solved again many times, each time from the basis and factors of the last.
 *
 * It always minimises: a maximisation has its objective negated on the way in, and costs, cutoffs and prices here
 * are all in that sense. They are unscaled. The index `variables + i` stands for the activity of row i.
 */
export class LpEngine {
  simplex: Simplex;
  private vertex: Vertex;
  private snapshot: Snapshot | undefined;
  private readonly offset: number;
  private readonly careful: boolean;
  /** How many variables have a lower bound above their upper. */
  private crossed = 0;
  private cold = true;

  constructor(problem: Problem, { careful = false, scale = true }: EngineOptions = {}) {
    const { matrix } = problem;
    const unit = scale ? scaleUnits(matrix) : new Float64Array(matrix.columns + matrix.rows).fill(1);
    this.vertex = new Vertex(formOf(problem, unit, scale ? costUnitOf(problem, unit) : 1));
    this.simplex = new Simplex(this.vertex);
    this.offset = senseSign(problem) * problem.offset;
    this.careful = careful;
    this.countCrossed();
  }

  get variables(): number {
    return this.vertex.form.variables;
  }

  get rows(): number {
    return this.vertex.rows;
  }

  /** The total over all solves. */
  get iterations(): number {
    return this.vertex.iterations;
  }

  lower(index: number): number {
    return this.vertex.lower[index] * this.vertex.form.unit[index];
  }

  upper(index: number): number {
    return this.vertex.upper[index] * this.vertex.form.unit[index];
  }

  setBounds(index: number, lower: number, upper: number): void {
    const { vertex } = this;
    const { form } = vertex;
    const wasFixed = form.lower[index] >= form.upper[index];
    this.crossed += +(lower > upper) - +(form.lower[index] > form.upper[index]);
    vertex.lower[index] = form.lower[index] = lower / form.unit[index];
    vertex.upper[index] = form.upper[index] = upper / form.unit[index];
    vertex.valuesStale = true;
    if (vertex.status[index] === BASIC) return;
    if (!wasFixed || vertex.pricesStale) vertex.rest(index, vertex.status[index]);
    else vertex.rest(index, vertex.reducedCost[index] < 0 ? AT_UPPER : AT_LOWER);
  }

  setCost(variable: number, cost: number): void {
    const { form } = this.vertex;
    this.vertex.cost[variable] = form.cost[variable] = (cost * form.unit[variable]) / form.costUnit;
    this.vertex.pricesStale = true;
  }

  /** By default the primal simplex if the basis is feasible, and otherwise the dual. */
  solve(limits: LpLimits, method: SimplexMethod = "auto"): LpStatus {
    const { vertex, cold } = this;
    if (this.crossed > 0) {
      this.simplex.farkas.clear();
      return "infeasible";
    }
    vertex.primalTolerance = vertex.dualTolerance = this.careful ? SIMPLEX_FEASIBILITY / 100 : SIMPLEX_FEASIBILITY;
    if (this.careful) vertex.factors.threshold = FACTOR_THRESHOLD_CAREFUL;
    this.cold = false;
    return this.simplex.run(this.budget(limits), method, cold);
  }

  budget({ deadline, iterations = Infinity, cutoff = Infinity, priceError = SIMPLEX_FEASIBILITY }: LpLimits): Budget {
    const { vertex } = this;
    return {
      deadline,
      lastIteration: vertex.iterations + iterations,
      lastRepair: vertex.repairs + MOST_REPAIRS,
      cutoff: (cutoff - this.offset) / vertex.form.costUnit,
      priceError,
    };
  }

  /** After a limit has stopped the dual simplex, this estimates the bound that it reached. */
  objective(): number {
    const { value, form } = this.vertex;
    let sum = 0;
    for (let variable = 0; variable < form.variables; variable++) sum += form.cost[variable] * value[variable];
    return this.offset + sum * form.costUnit;
  }

  value(index: number): number {
    return this.vertex.value[index] * this.vertex.form.unit[index];
  }

  /** For a row's activity, this is the row's dual. */
  reducedCost(index: number): number {
    const { reducedCost, form } = this.vertex;
    return (reducedCost[index] * form.costUnit) / form.unit[index];
  }

  status(index: number): number {
    return this.vertex.status[index];
  }

  values(into: Float64Array = new Float64Array(this.variables)): Float64Array {
    for (let variable = 0; variable < this.variables; variable++) into[variable] = this.value(variable);
    return into;
  }

  duals(into: Float64Array = new Float64Array(this.rows)): Float64Array {
    for (let row = 0; row < this.rows; row++) into[row] = this.reducedCost(this.variables + row);
    return into;
  }

  reducedCosts(into: Float64Array = new Float64Array(this.variables)): Float64Array {
    for (let variable = 0; variable < this.variables; variable++) into[variable] = this.reducedCost(variable);
    return into;
  }

  basis(): Basis {
    return basisOf(this.vertex);
  }

  /** Rows that the basis does not cover are basic. One that is singular or of the wrong size is repaired. */
  setBasis(basis: Basis): void {
    loadBasis(this.vertex, basis);
    this.cold = false;
  }

  /** Remembers the basis, its factors and the bounds, until the next `save` or change of rows or costs. */
  save(): void {
    this.snapshot ??= new Snapshot(this.vertex);
    this.snapshot.save();
  }

  restore(): void {
    this.snapshot?.restore();
    if (this.crossed > 0) this.countCrossed();
  }

  /** Appends rows, which are basic. This copies the matrix, so add many at once. */
  addRows(rows: readonly SparseRow[]): void {
    if (rows.length > 0)
      this.editRows(
        this.rowsWhere(() => true),
        rows,
      );
  }

  /** Drops each row i for which `remove[i]` is not 0. The others keep their order. */
  removeRows(remove: ArrayLike<number>): void {
    const kept = this.rowsWhere((row) => !remove[row]);
    if (kept.length < this.rows) this.editRows(kept, []);
  }

  /** The basic variable at a position, which holds until the next `solve` or `save`. */
  basicAt(position: number): number {
    return this.vertex.basic[position];
  }

  /**
   * A row of B⁻¹: multipliers y with which Σ y[i]·(row i − its activity) has the coefficient 1 on `basicAt(position)`
   * and 0 on the other basic variables. The vector is reused by the next call.
   */
  inverseRow(position: number): SparseVector {
    const { factors, inverseRow, basic, form } = this.vertex;
    factors.solveRow(position, inverseRow);
    for (let at = 0; at < inverseRow.count; at++) {
      const row = inverseRow.index[at];
      inverseRow.value[row] *= form.unit[basic[position]] / form.unit[form.variables + row];
    }
    return inverseRow;
  }

  /** About the squared norm of the scaled row of B⁻¹. */
  edgeWeight(position: number): number {
    return this.vertex.edgeWeight[position];
  }

  /** After "infeasible": multipliers with the signs of `Infeasible.certificate`; all 0 if some bounds are crossed. */
  farkas(): Float64Array {
    const { unit, variables } = this.vertex.form;
    return this.simplex.farkas.value.slice(0, this.rows).map((multiplier, row) => multiplier / unit[variables + row]);
  }

  /** After "unbounded": a direction of endless improvement from `values()`. */
  ray(): Float64Array {
    const { unit, variables } = this.vertex.form;
    return unit.slice(0, variables).map((size, variable) => size * (this.simplex.ray?.[variable] ?? 0));
  }

  private rowsWhere(keep: (row: number) => boolean): number[] {
    const rows: number[] = [];
    for (let row = 0; row < this.rows; row++) if (keep(row)) rows.push(row);
    return rows;
  }

  private editRows(kept: readonly number[], added: readonly SparseRow[]): void {
    const { vertex: before, variables } = this;
    const vertex = new Vertex(withRows(before.form, kept, added));
    const status = carryOver(before.status, new Uint8Array(vertex.columns), variables, kept);
    loadBasis(vertex, { variables: status.subarray(0, variables), rows: status.subarray(variables) });
    const weights = new Float64Array(before.columns).fill(1);
    for (let position = 0; position < before.rows; position++)
      weights[before.basic[position]] = before.edgeWeight[position];
    const carried = carryOver(weights, new Float64Array(vertex.columns).fill(1), variables, kept);
    for (let position = 0; position < vertex.rows; position++)
      vertex.edgeWeight[position] = carried[vertex.basic[position]] ?? 1;
    vertex.iterations = before.iterations;
    this.vertex = vertex;
    this.simplex = new Simplex(vertex);
    this.snapshot = undefined;
    this.countCrossed();
  }

  private countCrossed(): void {
    const { lower, upper } = this.vertex;
    this.crossed = 0;
    for (let column = 0; column < lower.length; column++) this.crossed += +(lower[column] > upper[column]);
  }
}
