import type { SparseVector } from "../../linalg/vector.js";
import type { RowView } from "../../model/rows.js";
import { largestOf } from "../../proof/products.js";
import { MIP_EPSILON } from "../../tolerances.js";
import { minus, opposite, plus, signOf, variableOf } from "../domain/sides.js";
import type { LpRelaxation } from "../relaxation.js";
import type { VariableBound, VariableBounds } from "./variable-bounds.js";

const NOISE = 1e-12;

/**
 * The optimum that is to be cut off, and how far it is from each global bound. Row activities count as variables
 * here, numbered after the program's own, so that any sum of rows is an equation.
 */
export class FractionalPoint {
  readonly variables: number;
  /** The program's rows, then the cuts. */
  rows: readonly RowView[] = [];
  /** By variable. */
  readonly value: Float64Array;
  readonly whole: Uint8Array;
  /** By variable: the weight below which its term is what rounding left of a zero. */
  readonly noise: Float64Array;
  /** By side: the global bound, the nearest variable bound if none is further, and the distance to the nearer. */
  readonly bound: Float64Array;
  readonly nearest: (VariableBound | undefined)[];
  readonly distance: Float64Array;
  private readonly ownWhole: Uint8Array;

  constructor(
    private readonly relaxation: LpRelaxation,
    private readonly variableBounds: VariableBounds,
  ) {
    this.variables = relaxation.values.length;
    this.nearest = new Array(2 * this.variables).fill(undefined);
    const capacity = this.variables + relaxation.rows.length + relaxation.mostCuts;
    this.value = new Float64Array(capacity);
    this.whole = new Uint8Array(capacity);
    this.noise = new Float64Array(capacity).fill(NOISE);
    for (const [row, { value }] of relaxation.rows.entries())
      this.noise[this.variables + row] /= Math.max(1, largestOf(value));
    this.bound = new Float64Array(2 * capacity);
    this.distance = new Float64Array(2 * capacity);
    this.ownWhole = Uint8Array.from(relaxation.rows, (row) => +this.isWhole(row));
  }

  read(): void {
    const { variables, ownWhole } = this;
    const { engine, rows, domain } = this.relaxation;
    this.rows = rows;
    const size = variables + rows.length;
    const { value, whole, bound, distance } = this;
    bound.set(domain.global);
    whole.set(domain.program.integer);
    for (let row = 0; row < rows.length; row++) {
      const { lower, upper } = rows[row];
      const isWhole = row < ownWhole.length ? ownWhole[row] : +this.isWhole(rows[row]);
      whole[variables + row] = isWhole;
      bound[plus(variables + row)] = isWhole ? Math.floor(lower) : lower;
      bound[minus(variables + row)] = isWhole ? Math.floor(-upper) : -upper;
    }
    for (let variable = 0; variable < size; variable++) {
      value[variable] = engine.value(variable);
      distance[plus(variable)] = Math.max(0, value[variable] - bound[plus(variable)]);
      distance[minus(variable)] = Math.max(0, -value[variable] - bound[minus(variable)]);
    }
    for (let side = 0; side < 2 * variables; side++) this.chooseVariableBound(side);
  }

  /** The value of a side. */
  at(side: number): number {
    return signOf(side) * this.value[variableOf(side)];
  }

  range(side: number): number {
    return -this.bound[opposite(side)] - this.bound[side];
  }

  /** The distance of a variable from the nearest of all its bounds. */
  freedom(variable: number): number {
    return Math.min(this.distance[plus(variable)], this.distance[minus(variable)]);
  }

  /** Adds `weight·side` to a sum over the program's own variables. */
  expand(side: number, weight: number, into: SparseVector): void {
    const { variables, rows } = this;
    const variable = variableOf(side);
    const factor = signOf(side) * weight;
    if (variable < variables) into.add(variable, factor);
    else {
      const { index, value } = rows[variable - variables];
      for (let at = 0; at < index.length; at++) into.add(index[at], factor * value[at]);
    }
  }

  private chooseVariableBound(side: number): void {
    const bounds = this.variableBounds.of[side];
    if (!bounds) return;
    this.nearest[side] = undefined;
    for (const bound of bounds) {
      if (this.range(bound.control) === 0) continue;
      const distance = Math.max(0, this.at(side) - bound.constant - bound.slope * this.at(bound.control));
      if (distance > this.distance[side] + (this.nearest[side] ? -MIP_EPSILON : MIP_EPSILON)) continue;
      this.nearest[side] = bound;
      this.distance[side] = distance;
    }
  }

  private isWhole({ index, value }: RowView): boolean {
    const { integer } = this.relaxation.domain.program;
    for (let at = 0; at < index.length; at++) if (!integer[index[at]] || !Number.isInteger(value[at])) return false;
    return true;
  }
}
