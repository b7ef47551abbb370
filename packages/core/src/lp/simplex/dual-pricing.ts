// Dual steepest edge (Forrest and Goldfarb, "Steepest-edge simplex algorithms for linear programming", 1992): the
// leaving variable is the one whose infeasibility is largest against the norm of its row of B⁻¹. The squared norms,
// the weights, are updated with one more solve an iteration.

import { SparseVector } from "../../linalg/vector.js";
import { CandidateList } from "./candidate-list.js";
import { excessAt } from "./feasibility.js";
import type { SimplexState } from "./state.js";

/** Keeps rounding from making a weight zero or negative. */
const LEAST_WEIGHT = 1e-4;
/** A choice that rested on a weight below this share of the true one is made again. */
const WEIGHT_ERROR = 0.25;
/** But only so often: after a warm start no weight is known, and finding them all would cost more than it saves. */
const MOST_DOUBTS = 4;

export class DualPricing {
  private readonly shortlist: CandidateList;
  /** B⁻¹ times the pivot's row of B⁻¹. */
  private readonly overlap: SparseVector;

  constructor(private readonly state: SimplexState) {
    this.shortlist = new CandidateList(state.rows);
    this.overlap = new SparseVector(state.rows);
  }

  rankAll(): void {
    const { merit } = this.shortlist;
    for (let position = 0; position < merit.length; position++) merit[position] = this.merit(position);
    this.shortlist.relist();
  }

  rank(position: number): void {
    this.shortlist.set(position, this.merit(position));
  }

  /** Passes a position over until its value next changes. */
  skip(position: number): void {
    this.shortlist.set(position, 0);
  }

  /** The position to leave, with its row of B⁻¹ in `inverseRow`; -1 when all are feasible. */
  chooseLeaving(): number {
    const { factors, inverseRow, edgeWeight } = this.state;
    for (let doubts = 0; ; doubts++) {
      const position = this.shortlist.best();
      if (position < 0) return -1;
      factors.btranRow(position, inverseRow);
      const estimate = edgeWeight[position];
      const weight = Math.max(inverseRow.squaredNorm(), Number.EPSILON);
      edgeWeight[position] = weight;
      if (!(estimate < WEIGHT_ERROR * weight) || doubts === MOST_DOUBTS) return position;
      this.rank(position);
    }
  }

  /** Moves the basic values by `step` against the pivot column, and updates their weights for the exchange. */
  move(position: number, step: number): void {
    const { overlap } = this;
    const { factors, inverseRow, pivotColumn, edgeWeight, basicValue } = this.state;
    factors.ftran(inverseRow, overlap);
    const { index, value, count } = pivotColumn;
    const cross = overlap.value;
    const enteringWeight = edgeWeight[position] / (value[position] * value[position]);
    const crossFactor = -2 / value[position];
    for (let at = 0; at < count; at++) {
      const other = index[at];
      const entry = value[other];
      const updated = edgeWeight[other] + entry * (entry * enteringWeight + crossFactor * cross[other]);
      edgeWeight[other] = updated > LEAST_WEIGHT ? updated : LEAST_WEIGHT;
      basicValue[other] -= step * entry;
      this.rank(other);
    }
    edgeWeight[position] = Math.max(enteringWeight, LEAST_WEIGHT);
  }

  private merit(position: number): number {
    const { state } = this;
    const excess = excessAt(state, position);
    return Math.abs(excess) > state.primalTolerance ? (excess * excess) / state.edgeWeight[position] : 0;
  }
}
