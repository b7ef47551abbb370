import { SparseVector } from "../../sparse/vector.js";
import { MIP_CUT_DEPTH } from "../../tolerances.js";
import { BaseCut, BaseRow } from "./base-row.js";
import { coverRow } from "./covers.js";
import type { Point } from "./point.js";
import type { CutPool } from "./pool.js";
import { roundRow } from "./rounding.js";

/** Sums rows, and draws from the sum the deeper of a cover cut and a rounding cut. */
export class RowCutter {
  /** Σ multiplier·(row − its activity), which is 0 in every plan. */
  readonly sum: SparseVector;
  /** Terms visited, as a measure of effort. */
  work = 0;
  private readonly row: BaseRow;
  private readonly cut: BaseCut;
  private readonly written: SparseVector;

  constructor(
    readonly point: Point,
    private readonly pool: CutPool,
  ) {
    const capacity = point.value.length;
    this.sum = new SparseVector(capacity);
    this.row = new BaseRow(point, capacity);
    this.cut = new BaseCut(capacity);
    this.written = new SparseVector(point.variables);
  }

  addRow(row: number, multiplier: number): void {
    const { sum, point } = this;
    const { index, value } = point.rows[row];
    for (let at = 0; at < index.length; at++) sum.add(index[at], multiplier * value[at]);
    sum.add(point.variables + row, -multiplier);
    this.work += index.length;
  }

  /** Cuts from `sign·sum ≤ 0`. */
  separate(sign: number): void {
    const { row, cut, written } = this;
    this.work += this.sum.count;
    if (!row.load(this.sum, sign)) return;
    this.work += 5 * row.count;
    let limit = NaN;
    const roundingDepth = roundRow(row, cut);
    if (roundingDepth > MIP_CUT_DEPTH) limit = row.writeBack(cut, written);
    if (coverRow(row, cut) > Math.max(MIP_CUT_DEPTH, 0.999 * roundingDepth)) limit = row.writeBack(cut, written);
    if (!Number.isNaN(limit)) this.pool.offer(written, limit);
  }
}
