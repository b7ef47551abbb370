// The rules that make the primal simplex fast.
//
// Projected steepest edge (Forrest and Goldfarb, 1992) enters the variable whose reduced cost is largest against the
// length of its edge, measured in the variables that were non-basic at the start, so every weight begins at exactly 1.
// Harris's ratio test (1973) lets bounds give way by the tolerance, and takes the largest pivot that blocks by then.

import { dotColumn } from "../../linalg/kernels.js";
import { SparseVector } from "../../linalg/vector.js";
import { BASIC } from "../../model/basis.js";
import { SIMPLEX_PIVOT } from "../../tolerances.js";
import { CandidateList } from "./candidate-list.js";
import { attraction, roomAt } from "./feasibility.js";
import type { PrimalRules } from "./primal.js";
import type { SimplexState } from "./state.js";

/** Keeps rounding from making a weight zero or negative. */
const LEAST_WEIGHT = 1e-4;

export class SteepestEdge implements PrimalRules {
  readonly perturbs = true;
  private readonly shortlist: CandidateList;
  private readonly weight: Float64Array;
  /** 1 for the variables in which edges are measured. */
  private readonly measured: Uint8Array;
  /** B⁻ᵀ times the measured part of the pivot column. */
  private readonly overlap: SparseVector;
  /** The iteration at which the weights were last right. */
  private weighedAt = -1;

  constructor(private readonly state: SimplexState) {
    this.shortlist = new CandidateList(state.columns);
    this.weight = new Float64Array(state.columns);
    this.measured = new Uint8Array(state.columns);
    this.overlap = new SparseVector(state.rows);
  }

  rankAll(): void {
    const { status, iterations } = this.state;
    if (this.weighedAt !== iterations) {
      this.weight.fill(1);
      for (let column = 0; column < status.length; column++) this.measured[column] = +(status[column] !== BASIC);
      this.weighedAt = iterations;
    }
    for (let column = 0; column < status.length; column++) this.shortlist.merit[column] = this.merit(column);
    this.shortlist.relist();
  }

  rank(variable: number): void {
    this.shortlist.set(variable, this.merit(variable));
    this.weighedAt = this.state.iterations;
  }

  skip(variable: number): void {
    this.shortlist.set(variable, 0);
  }

  chooseEntering(): number {
    return this.shortlist.best();
  }

  chooseLeaving(way: number, range: number): number {
    const { state } = this;
    const { primalTolerance } = state;
    const { index, value, count } = state.pivotColumn;
    let reach = Infinity;
    for (let at = 0; at < count; at++) {
      const position = index[at];
      const size = Math.abs(value[position]);
      const room = roomAt(state, position, way * value[position]);
      if (room + primalTolerance < reach * size && size > SIMPLEX_PIVOT) reach = (room + primalTolerance) / size;
    }
    if (range <= reach) return -1;
    reach = Math.max(reach, 0) * (1 + 4 * Number.EPSILON);
    let best = -1;
    let largest = SIMPLEX_PIVOT;
    for (let at = 0; at < count; at++) {
      const position = index[at];
      const size = Math.abs(value[position]);
      if (size <= largest) continue;
      const room = roomAt(state, position, way * value[position]);
      if (room > reach * size) continue;
      largest = size;
      best = position;
    }
    return best;
  }

  beforeExchange(position: number, entering: number): void {
    const { weight, overlap } = this;
    const { pivotColumn, basic, direction, form } = this.state;
    const pivotRow = this.state.pivotRow.listed();
    const enteringWeight = this.measureEdge(entering);
    const pivot = pivotColumn.value[position];
    for (let at = 0; at < pivotRow.count; at++) {
      const column = pivotRow.index[at];
      if (direction[column] === 0) continue;
      const ratio = pivotRow.value[column] / pivot;
      const updated =
        weight[column] + ratio * (ratio * enteringWeight - 2 * dotColumn(form.matrix, column, overlap.value));
      const least = this.measured[column] + this.measured[entering] * ratio * ratio + LEAST_WEIGHT;
      weight[column] = updated > least ? updated : least;
    }
    weight[basic[position]] = Math.max(enteringWeight / (pivot * pivot), LEAST_WEIGHT);
  }

  afterExchange(): void {
    const { index, count } = this.state.pivotRow.listed();
    for (let at = 0; at < count; at++) this.shortlist.set(index[at], this.merit(index[at]));
  }

  /** The entering variable's exact weight. Also computes `overlap`. */
  private measureEdge(entering: number): number {
    const { overlap, measured } = this;
    const { pivotColumn, basic, factors } = this.state;
    overlap.clear();
    for (let at = 0; at < pivotColumn.count; at++) {
      const position = pivotColumn.index[at];
      if (measured[basic[position]] === 1) overlap.add(position, pivotColumn.value[position]);
    }
    const weight = measured[entering] + overlap.squaredNorm();
    factors.btran(overlap);
    return weight;
  }

  private merit(variable: number): number {
    const { direction, reducedCost, dualTolerance } = this.state;
    const gain = attraction(direction[variable], reducedCost[variable]);
    return gain > dualTolerance ? (gain * gain) / this.weight[variable] : 0;
  }
}
