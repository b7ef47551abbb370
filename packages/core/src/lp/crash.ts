// A better start than the basis of all logicals. An equation's logical has to leave the basis at some time, and a
// variable can take its place without a pivot as long as the basis stays triangular. Taking one of a row's variables
// rules out the others, so the equation with the fewest candidates goes first: Maros and Mitra, "Strategies for
// creating advanced bases for large-scale linear programming problems" (1998).

import { AT_LOWER } from "../model/basis.js";
import { CountBuckets } from "../sparse/count-buckets.js";
import { CRASH_PIVOT, CRASH_WEIGHT } from "../tolerances.js";
import { largestInColumn } from "./form.js";
import type { NonbasicRows } from "./nonbasic-rows.js";
import type { Vertex } from "./vertex.js";

/** A variable with two bounds is likelier to end at one, so it counts as a column that is this much longer. */
const BOXED_HANDICAP = 4;

export class Crash {
  private readonly byRow: NonbasicRows;
  private readonly isCandidate: Uint8Array;
  /** For an equation that waits its turn, the number of its candidates; for any other row, 0. */
  private readonly choices: Int32Array;
  private readonly waiting: CountBuckets;
  /** No equation that waits has fewer candidates. */
  private fewest = 1;
  /** By variable: the edge weight of each that was taken. */
  private readonly weight: Float64Array;

  /** The vertex must be at the basis of all logicals. */
  constructor(private readonly vertex: Vertex) {
    const { rows, columns } = vertex;
    this.byRow = vertex.nonbasicRows();
    this.isCandidate = new Uint8Array(columns);
    this.choices = new Int32Array(rows);
    this.waiting = new CountBuckets(rows, columns);
    this.weight = new Float64Array(columns);
  }

  /** With `keepPrices` it takes only variables that cost nothing, so no reduced cost changes. */
  run(keepPrices: boolean): void {
    const { vertex, waiting } = this;
    const { variables } = vertex.form;
    this.findCandidates(keepPrices);
    while (this.fewest <= variables) {
      const row = waiting.first[this.fewest];
      if (row < 0) this.fewest++;
      else this.serve(row);
    }
    for (let row = 0; row < vertex.rows; row++)
      if (vertex.basic[row] >= variables) vertex.edgeWeight[row] = this.rowWeight(row);
  }

  private findCandidates(keepPrices: boolean): void {
    const { isCandidate, choices, waiting } = this;
    const { rows, lower, upper, cost, form } = this.vertex;
    const { start, index } = form.matrix;
    for (let column = 0; column < form.variables; column++) {
      if (lower[column] === upper[column] || (keepPrices && cost[column] !== 0)) continue;
      isCandidate[column] = 1;
      for (let entry = start[column]; entry < start[column + 1]; entry++) choices[index[entry]]++;
    }
    waiting.reset();
    for (let row = rows - 1; row >= 0; row--) {
      if (lower[form.variables + row] < upper[form.variables + row]) choices[row] = 0;
      if (choices[row] > 0) waiting.insert(row, choices[row]);
    }
  }

  private serve(row: number): void {
    const { vertex } = this;
    const { start, split, index, value } = this.byRow;
    this.waiting.remove(row);
    this.choices[row] = 0;
    const pivot = this.choosePivot(row);
    if (pivot < 0) return;
    const weight = this.rowWeight(row) / value[pivot] ** 2;
    if (weight > CRASH_WEIGHT) return;
    vertex.rest(vertex.form.variables + row, AT_LOWER);
    vertex.admit(index[pivot], row);
    vertex.edgeWeight[row] = this.weight[index[pivot]] = weight;
    for (let place = start[row]; place < split[row]; place++)
      if (this.isCandidate[index[place]] === 1) this.ruleOut(index[place]);
  }

  /** The place in the row of a free candidate, or else of the shortest, among those with a sound pivot; or -1. */
  private choosePivot(row: number): number {
    const { start, split, index, value } = this.byRow;
    const { lower, upper, form } = this.vertex;
    let best = -1;
    let shortest = Infinity;
    for (let place = start[row]; place < split[row]; place++) {
      const column = index[place];
      if (this.isCandidate[column] === 0) continue;
      const bounds = +(lower[column] > -Infinity) + +(upper[column] < Infinity);
      const entries = form.matrix.start[column + 1] - form.matrix.start[column];
      const length = bounds === 0 ? 0 : entries + (bounds - 1) * BOXED_HANDICAP;
      if (length >= shortest || Math.abs(value[place]) < CRASH_PIVOT * largestInColumn(form.matrix, column)) continue;
      best = place;
      shortest = length;
    }
    return best;
  }

  private ruleOut(column: number): void {
    const { choices, waiting } = this;
    const { start, index } = this.vertex.form.matrix;
    this.isCandidate[column] = 0;
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const row = index[entry];
      if (choices[row] === 0) continue;
      waiting.remove(row);
      if (--choices[row] === 0) continue;
      waiting.insert(row, choices[row]);
      this.fewest = Math.min(this.fewest, choices[row]);
    }
  }

  /** The edge weight of a row's logical, if the rows of B⁻¹ of the variables taken so far were orthogonal. */
  private rowWeight(row: number): number {
    const { start, split, index, value } = this.byRow;
    let sum = 1;
    for (let place = start[row]; place < split[row]; place++)
      sum += value[place] * value[place] * this.weight[index[place]];
    return sum;
  }
}
