import { subtractList } from "../../linalg/kernels.js";
import { CANCELLED, SparseVector } from "../../linalg/vector.js";
import type { NonbasicRows } from "./nonbasic-rows.js";

/** With more terms than this for each column, reading every column is quicker than keeping a list. */
const CROWDED = 0.3;
/** The work for each term of a row that is listed. */
const LISTED_WORK = 6;

/** A row of the tableau B⁻¹·N, with an element for each column. */
export class TableauRow {
  /** Whether `entries` lists the non-zeros. Otherwise only its values are right. */
  isListed = true;
  /** Entries touched so far, here and by those who read the rows, as a measure of time. */
  work = 0;
  readonly entries: SparseVector;
  readonly value: Float64Array;

  constructor(columns: number) {
    this.entries = new SparseVector(columns);
    this.value = this.entries.value;
  }

  /** Becomes the combination of the matrix's rows that a row of B⁻¹ gives. */
  compute(rows: NonbasicRows, weights: SparseVector): void {
    if (this.isListed) this.entries.clear();
    else this.value.fill(0);
    const terms = countTerms(rows, weights);
    this.isListed = terms <= CROWDED * this.value.length;
    this.work += this.isListed ? LISTED_WORK * terms : terms + 2 * this.value.length;
    if (this.isListed) this.combineListing(rows, weights);
    else this.combine(rows, weights);
  }

  listed(): SparseVector {
    if (!this.isListed) this.entries.relist();
    this.isListed = true;
    return this.entries;
  }

  subtractFrom(dense: Float64Array, multiple: number): void {
    const { index, value, count, size } = this.entries;
    if (this.isListed) {
      for (let at = 0; at < count; at++) dense[index[at]] -= multiple * value[index[at]];
      return;
    }
    let column = 0;
    // Four a turn, for the reason that the kernels give.
    for (; column + 3 < size; column += 4) {
      dense[column] -= multiple * value[column];
      dense[column + 1] -= multiple * value[column + 1];
      dense[column + 2] -= multiple * value[column + 2];
      dense[column + 3] -= multiple * value[column + 3];
    }
    for (; column < size; column++) dense[column] -= multiple * value[column];
  }

  private combine({ start, split, index, value }: NonbasicRows, weights: SparseVector): void {
    const { index: rows, value: weight, count } = weights;
    const sum = this.value;
    for (let at = 0; at < count; at++) {
      const row = rows[at];
      subtractList(sum, -weight[row], index, value, start[row], split[row]);
    }
  }

  private combineListing({ start, split, index, value }: NonbasicRows, weights: SparseVector): void {
    const { index: listed, value: sum } = this.entries;
    let count = 0;
    for (let at = 0; at < weights.count; at++) {
      const row = weights.index[at];
      const weight = weights.value[row];
      for (let place = start[row], stop = split[row]; place < stop; place++) {
        const column = index[place];
        const before = sum[column];
        listed[count] = column;
        count += +(before === 0);
        const after = before + weight * value[place];
        sum[column] = after === 0 ? CANCELLED : after;
      }
    }
    this.entries.count = count;
  }
}

function countTerms({ start, split }: NonbasicRows, { index, count }: SparseVector): number {
  let terms = 0;
  for (let at = 0; at < count; at++) terms += split[index[at]] - start[index[at]];
  return terms;
}
