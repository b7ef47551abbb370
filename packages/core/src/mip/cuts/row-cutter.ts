import type { SparseMatrix } from "../../linalg/matrix.js";
import { SparseVector } from "../../linalg/vector.js";
import { MIP_CUT_DEPTH, MIP_INTEGRALITY } from "../../tolerances.js";
import { plus } from "../domain/sides.js";
import { scatter } from "../numbers.js";
import { type BaseCut, BaseRow } from "./base-row.js";
import { coverCut } from "./covers.js";
import { mirCut } from "./mir.js";
import type { FractionalPoint } from "./point.js";
import type { CutPool } from "./pool.js";

/** Rows are not added in proportions beyond this. */
const LARGEST_MULTIPLIER = 1e4;

/** Sums rows, and draws from the sum the deeper of a cover cut and a rounding cut. */
export class RowCutter {
  /** Σ multiplier·(row − its activity), which is 0 in every solution. */
  readonly sum: SparseVector;
  /** Terms visited, as a measure of effort. */
  work = 0;
  private readonly row: BaseRow;
  private readonly cut: BaseCut;
  private readonly written: SparseVector;

  constructor(
    readonly point: FractionalPoint,
    private readonly pool: CutPool,
    private readonly matrix: SparseMatrix,
    private readonly isBoundRow: Uint8Array,
  ) {
    const capacity = point.value.length;
    this.sum = new SparseVector(capacity);
    this.row = new BaseRow(point, capacity);
    this.cut = { weight: new Float64Array(capacity), share: 0.5, limit: 0.5 };
    this.written = new SparseVector(point.variables);
  }

  addRow(row: number, multiplier: number): void {
    const { sum, point } = this;
    const { index, value } = point.rows[row];
    for (let at = 0; at < index.length; at++) sum.add(index[at], multiplier * value[at]);
    sum.add(point.variables + row, -multiplier);
    this.work += index.length;
  }

  /**
   * Eliminates the continuous variable that is furthest from its bounds by adding a tight row, by preference a short
   * equation. An outflow has a negative coefficient. Returns whether there was one.
   */
  eliminate(onlyOutflows: boolean): boolean {
    const { point, sum, isBoundRow } = this;
    const { start, index, value } = this.matrix;
    let furthest = MIP_INTEGRALITY;
    let chosen = -1;
    let chosenMultiplier = 0;
    for (let at = 0; at < sum.count; at++) {
      const variable = sum.index[at];
      if (variable >= point.variables || point.whole[variable]) continue;
      const freedom = point.freedom(variable);
      if (freedom <= furthest || (onlyOutflows && sum.value[variable] >= 0)) continue;
      let shortest = Infinity;
      for (let entry = start[variable]; entry < start[variable + 1]; entry++) {
        const row = index[entry];
        const activity = point.variables + row;
        if (isBoundRow[row] || sum.value[activity] !== 0 || point.freedom(activity) > MIP_INTEGRALITY) continue;
        const multiplier = -sum.value[variable] / value[entry];
        if (Math.abs(multiplier) > LARGEST_MULTIPLIER || Math.abs(multiplier) < 1 / LARGEST_MULTIPLIER) continue;
        const penalty = point.range(plus(activity)) === 0 ? 1 : 3;
        const length = penalty * point.rows[row].index.length * (0.5 + scatter(this.work + row));
        if (length >= shortest) continue;
        shortest = length;
        furthest = freedom;
        chosen = row;
        chosenMultiplier = multiplier;
      }
    }
    if (chosen >= 0) this.addRow(chosen, chosenMultiplier);
    return chosen >= 0;
  }

  /** Cuts from `sign·sum ≤ 0`. */
  separate(sign: number): void {
    const { row, cut, written } = this;
    this.work += this.sum.count;
    if (!row.load(this.sum, sign)) return;
    this.work += 5 * row.count;
    let limit = NaN;
    const roundingDepth = mirCut(row, cut);
    if (roundingDepth > MIP_CUT_DEPTH) limit = row.writeBack(cut, written);
    if (coverCut(row, cut) > Math.max(MIP_CUT_DEPTH, 0.999 * roundingDepth)) limit = row.writeBack(cut, written);
    if (!Number.isNaN(limit)) this.pool.offer(written, limit);
  }
}
