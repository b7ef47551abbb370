import { LuFactors } from "../../linalg/lu/lu.js";
import { SparseVector } from "../../linalg/vector.js";
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC } from "../../model/basis.js";
import { SIMPLEX_FEASIBILITY } from "../../tolerances.js";
import { computeReducedCosts, computeValues } from "./basic-solution.js";
import type { ComputationalForm } from "./form.js";
import { NonbasicRows } from "./nonbasic-rows.js";
import { TableauRow } from "./tableau-row.js";

/** The direction of a non-basic variable that may move either way. */
export const EITHER_WAY = 2;
/** What an iteration costs however sparse it is. */
const ITERATION_WORK = 1000;

/**
 * A basis with its factors, values and reduced costs: all that the primal and the dual simplex share.
 * A position is a place in the basis, and keeps its variable until that leaves.
 */
export class SimplexState {
  readonly rows: number;
  readonly columns: number;
  /** The form's costs and bounds, as a first phase, a perturbation or a shift has altered them. */
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  private costsAltered = false;
  private boundsAltered = false;

  readonly status: Uint8Array;
  /** Which way a variable can leave its bound: 1, -1 or EITHER_WAY; 0 when it is basic or fixed. */
  readonly direction: Int8Array;
  /** Always right for non-basic variables; for basic ones, after `publishValues`. */
  readonly value: Float64Array;
  readonly reducedCost: Float64Array;

  /** By position: the variable, its value and its bounds. */
  readonly basic: Int32Array;
  readonly basicValue: Float64Array;
  readonly basicLower: Float64Array;
  readonly basicUpper: Float64Array;
  /** By position: an estimate of the squared norm of its row of B⁻¹. */
  readonly edgeWeight: Float64Array;

  readonly factors: LuFactors;
  /** What has to be computed again before it is read. */
  private factorsStale = true;
  private valuesStale = true;
  private dualsStale = true;

  primalTolerance = SIMPLEX_FEASIBILITY;
  dualTolerance = SIMPLEX_FEASIBILITY;
  iterations = 0;
  /** Pivots since values and reduced costs were last computed from the factors. */
  drift = 0;
  /** How many steps in a row have had length zero. */
  stalled = 0;
  /** How often a basis has been singular. */
  repairs = 0;

  /** The pivot's row of B⁻¹, its row of the tableau over the non-basic variables, and its column of the tableau. */
  readonly inverseRow: SparseVector;
  readonly pivotRow: TableauRow;
  readonly pivotColumn: SparseVector;
  /** After "infeasible": the row multipliers that prove it. */
  readonly farkas: SparseVector;
  /** After "unbounded": the direction of every variable. */
  ray: Float64Array | undefined;
  /** Workspace for values and prices that are computed afresh. */
  readonly dense: SparseVector;
  private byRow: NonbasicRows | undefined;
  /** `status` has changed without a pivot. */
  private byRowStale = true;

  /** Begins at the basis of all logicals. */
  constructor(readonly form: ComputationalForm) {
    const { rows, columns } = form.matrix;
    this.rows = rows;
    this.columns = columns;
    this.cost = form.cost.slice();
    this.lower = form.lower.slice();
    this.upper = form.upper.slice();
    this.status = new Uint8Array(columns);
    this.direction = new Int8Array(columns);
    this.value = new Float64Array(columns);
    this.reducedCost = new Float64Array(columns);
    this.basic = new Int32Array(rows);
    this.basicValue = new Float64Array(rows);
    this.basicLower = new Float64Array(rows);
    this.basicUpper = new Float64Array(rows);
    this.edgeWeight = new Float64Array(rows).fill(1);
    this.factors = new LuFactors(form.matrix);
    this.inverseRow = new SparseVector(rows);
    this.pivotRow = new TableauRow(columns);
    this.pivotColumn = new SparseVector(rows);
    this.farkas = new SparseVector(rows);
    this.dense = new SparseVector(rows);
    for (let column = 0; column < form.variables; column++) this.restNearZero(column);
    for (let row = 0; row < rows; row++) this.basic[row] = form.variables + row;
  }

  /** A measure of the time spent so far that is the same in every run. A unit is about a nanosecond. */
  get work(): number {
    return this.factors.work + this.pivotRow.work + ITERATION_WORK * this.iterations;
  }

  /** Makes a variable non-basic on the side that is asked for if that has a bound, or else where it can. */
  rest(variable: number, side: number): void {
    const lower = this.lower[variable];
    const upper = this.upper[variable];
    if (upper < Infinity && (side === AT_UPPER || lower === -Infinity)) {
      this.status[variable] = AT_UPPER;
      this.value[variable] = upper;
      this.direction[variable] = lower === upper ? 0 : -1;
    } else if (lower > -Infinity) {
      this.status[variable] = AT_LOWER;
      this.value[variable] = lower;
      this.direction[variable] = lower === upper ? 0 : 1;
    } else {
      this.status[variable] = AT_ZERO;
      this.value[variable] = 0;
      this.direction[variable] = EITHER_WAY;
    }
  }

  /** On the side that its reduced cost favours. */
  restByReducedCost(variable: number): void {
    this.rest(variable, this.reducedCost[variable] < 0 ? AT_UPPER : AT_LOWER);
  }

  restNearZero(variable: number): void {
    this.rest(variable, Math.abs(this.upper[variable]) < Math.abs(this.lower[variable]) ? AT_UPPER : AT_LOWER);
  }

  /** Makes a variable basic without a pivot, so the factors no longer hold. */
  admit(variable: number, position: number): void {
    this.status[variable] = BASIC;
    this.direction[variable] = 0;
    this.basic[position] = variable;
    this.edgeWeight[position] = 1;
    this.factorsStale = this.byRowStale = true;
  }

  /** Takes these bounds in place of the present ones, and moves the non-basic variables with them. */
  setBounds(lower: Float64Array, upper: Float64Array): void {
    const { status } = this;
    this.lower.set(lower);
    this.upper.set(upper);
    this.boundsAltered = lower !== this.form.lower;
    for (let column = 0; column < status.length; column++)
      if (status[column] !== BASIC) this.rest(column, status[column]);
    this.valuesStale = true;
  }

  markCostsAltered(): void {
    this.costsAltered = true;
  }

  markBoundsAltered(): void {
    this.boundsAltered = true;
  }

  hasTrueCosts(): boolean {
    return !this.costsAltered;
  }

  restoreBounds(): void {
    if (this.boundsAltered) this.setBounds(this.form.lower, this.form.upper);
  }

  /** Puts the true costs and bounds back. */
  restoreData(): void {
    this.restoreBounds();
    if (!this.costsAltered) return;
    this.cost.set(this.form.cost);
    this.costsAltered = false;
    this.dualsStale = true;
  }

  invalidateFactors(): void {
    this.factorsStale = true;
  }

  invalidateValues(): void {
    this.valuesStale = true;
  }

  invalidateDuals(): void {
    this.dualsStale = true;
  }

  invalidateSolution(): void {
    this.valuesStale = this.dualsStale = true;
  }

  needsValues(): boolean {
    return this.valuesStale;
  }

  /** Whether `refreshDuals` has work to do. */
  needsDuals(): boolean {
    return this.factorsStale || this.dualsStale;
  }

  /** They outlive worn factors. */
  hasFreshDuals(): boolean {
    return !this.dualsStale;
  }

  /** Computes whatever is stale. */
  refresh(): void {
    this.refreshDuals();
    if (this.valuesStale) computeValues(this);
    this.valuesStale = false;
  }

  /** The same but for the values, for a caller that is about to move some. */
  refreshDuals(): void {
    if (this.factorsStale) {
      if (this.factors.factorize(this.basic) > 0) this.adoptRepair();
      this.factorsStale = false;
      this.invalidateSolution();
    }
    if (!this.dualsStale) return;
    computeReducedCosts(this, this.cost, this.reducedCost);
    this.dualsStale = false;
    if (this.valuesStale) this.drift = 0;
  }

  /** Every array and the factors have been overwritten with those of a state in which nothing was stale. */
  adoptCopy(drift: number): void {
    this.drift = drift;
    this.factorsStale = this.valuesStale = this.dualsStale = false;
    this.byRowStale = true;
  }

  /** Takes over factors of the present basis, whose variables they hold at these positions. */
  adoptFactors(factors: LuFactors, basic: Int32Array): void {
    this.basic.set(basic);
    this.edgeWeight.fill(1);
    this.factors.copyFrom(factors);
    this.factorsStale = false;
    this.invalidateSolution();
  }

  publishValues(): void {
    const { basic, basicValue, value } = this;
    for (let position = 0; position < basic.length; position++) value[basic[position]] = basicValue[position];
  }

  nonbasicRows(): NonbasicRows {
    if (this.byRowStale) this.byRow?.follow(this.status);
    this.byRowStale = false;
    this.byRow ??= new NonbasicRows(this.form.matrix, this.status);
    return this.byRow;
  }

  /** The factorization has put logicals in the place of dependent columns. */
  private adoptRepair(): void {
    const { basic, status, columns } = this;
    const kept = new Uint8Array(columns);
    basic.forEach((variable, position) => {
      kept[variable] = 1;
      if (status[variable] !== BASIC) this.admit(variable, position);
    });
    for (let column = 0; column < columns; column++)
      if (status[column] === BASIC && kept[column] === 0) this.restNearZero(column);
    this.repairs++;
  }
}
