import type { SparseVector } from "../../linalg/vector.js";
import type { Basis } from "../../model/basis.js";
import { basisOf } from "./basis.js";
import type { SimplexState } from "./state.js";

/**
 * A vertex in the problem's own units. It always minimises: a maximisation has had its objective negated, and costs
 * and prices here are in that sense. The index `variables + i` stands for the activity of row i.
 */
export class StateReader {
  constructor(
    public state: SimplexState,
    protected readonly offset: number,
  ) {}

  get variables(): number {
    return this.state.form.variables;
  }

  get rows(): number {
    return this.state.rows;
  }

  /** The total over all solves. */
  get iterations(): number {
    return this.state.iterations;
  }

  lower(index: number): number {
    return this.state.lower[index] * this.state.form.unit[index];
  }

  upper(index: number): number {
    return this.state.upper[index] * this.state.form.unit[index];
  }

  /** After a limit has stopped the dual simplex, this estimates the bound that it reached. */
  objective(): number {
    const { value, form } = this.state;
    let sum = 0;
    for (let variable = 0; variable < form.variables; variable++) sum += form.cost[variable] * value[variable];
    return this.offset + sum * form.costUnit;
  }

  value(index: number): number {
    return this.state.value[index] * this.state.form.unit[index];
  }

  /** For a row's activity, this is the row's dual. */
  reducedCost(index: number): number {
    const { reducedCost, form } = this.state;
    return (reducedCost[index] * form.costUnit) / form.unit[index];
  }

  status(index: number): number {
    return this.state.status[index];
  }

  values(into: Float64Array = new Float64Array(this.variables)): Float64Array {
    for (let variable = 0; variable < this.variables; variable++) into[variable] = this.value(variable);
    return into;
  }

  /** Those of the present basis, however the solve ended. */
  duals(): Float64Array {
    const { variables, rows, state } = this;
    const duals = new Float64Array(rows);
    state.refresh();
    for (let row = 0; row < rows; row++) duals[row] = this.reducedCost(variables + row);
    return duals;
  }

  /** After "infeasible": multipliers with the signs of `Infeasible.certificate`; all 0 if some bounds are crossed. */
  farkas(): Float64Array {
    const { unit, variables } = this.state.form;
    return this.state.farkas.value.map((multiplier, row) => multiplier / unit[variables + row]);
  }

  /** After "unbounded": a direction of endless improvement from `values()`. */
  ray(): Float64Array {
    const { unit, variables } = this.state.form;
    return unit.slice(0, variables).map((size, variable) => size * (this.state.ray?.[variable] ?? 0));
  }

  basis(): Basis {
    return basisOf(this.state);
  }

  /** The basic variable at a position, which holds until the basis changes. */
  basicAt(position: number): number {
    return this.state.basic[position];
  }

  /**
   * A row of B⁻¹: multipliers y with which Σ y[i]·(row i − its activity) has the coefficient 1 on `basicAt(position)`
   * and 0 on the other basic variables. The vector is reused by the next call.
   */
  inverseRow(position: number): SparseVector {
    const { factors, inverseRow, basic, form } = this.state;
    factors.btranRow(position, inverseRow);
    for (let at = 0; at < inverseRow.count; at++) {
      const row = inverseRow.index[at];
      inverseRow.value[row] *= form.unit[basic[position]] / form.unit[form.variables + row];
    }
    return inverseRow;
  }

  /** About the squared norm of the scaled row of B⁻¹. */
  edgeWeight(position: number): number {
    return this.state.edgeWeight[position];
  }
}
