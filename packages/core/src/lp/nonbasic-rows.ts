import { BASIC } from "../model/basis.js";
import { subtractList } from "../sparse/kernels.js";
import type { SparseMatrix } from "../sparse/matrix.js";
import { CANCELLED, type SparseVector } from "../sparse/vector.js";

/**
 * The matrix by row, with each row's non-basic entries first. A row of the tableau is a combination of these rows,
 * so its cost follows the non-zeros of a row of B⁻¹ and not the size of the problem.
 */
export class NonbasicRows {
  /** Row i has its non-basic entries from `start[i]` up to `split[i]`, and the basic ones from there on. */
  readonly start: Int32Array;
  private readonly split: Int32Array;
  readonly index: Int32Array;
  readonly value: Float64Array;
  /** Where each entry of the matrix stands here, and the reverse. */
  private readonly placeOf: Int32Array;
  private readonly entryAt: Int32Array;
  private readonly isBasic: Uint8Array;

  /** Begins with no column basic. */
  constructor(private readonly matrix: SparseMatrix) {
    const { rows, columns } = matrix;
    const entries = matrix.start[columns];
    this.start = new Int32Array(rows + 1);
    for (let entry = 0; entry < entries; entry++) this.start[matrix.index[entry] + 1]++;
    for (let row = 0; row < rows; row++) this.start[row + 1] += this.start[row];
    this.split = this.start.slice(0, rows);
    this.index = new Int32Array(entries);
    this.value = new Float64Array(entries);
    this.placeOf = new Int32Array(entries);
    this.entryAt = new Int32Array(entries);
    this.isBasic = new Uint8Array(columns);
    for (let column = 0; column < columns; column++) {
      for (let entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
        this.put(this.split[matrix.index[entry]]++, entry, column);
      }
    }
  }

  follow(status: Uint8Array): void {
    const { isBasic } = this;
    for (let column = 0; column < status.length; column++) {
      if (+(status[column] === BASIC) !== isBasic[column]) this.toggle(column);
    }
  }

  /** Moves a column into the basis or out of it. */
  toggle(column: number): void {
    const { start, index } = this.matrix;
    const wasBasic = this.isBasic[column] === 1;
    this.isBasic[column] ^= 1;
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const border = wasBasic ? this.split[index[entry]]++ : --this.split[index[entry]];
      this.put(this.placeOf[entry], this.entryAt[border], this.index[border]);
      this.put(border, entry, column);
    }
  }

  /** Sets `result` to weightsᵀ·N. */
  combine(weights: SparseVector, result: SparseVector): void {
    result.clear();
    if (result.density > 0.1) this.combineDense(weights, result);
    else this.combineSparse(weights, result);
    result.recordDensity();
  }

  private combineDense(weights: SparseVector, result: SparseVector): void {
    const { start, split, index, value } = this;
    const sum = result.value;
    for (let at = 0; at < weights.count; at++) {
      const row = weights.index[at];
      subtractList(sum, -weights.value[row], index, value, start[row], split[row]);
    }
    result.relist();
  }

  private combineSparse(weights: SparseVector, result: SparseVector): void {
    const { start, split, index, value } = this;
    const { index: listed, value: sum } = result;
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
    result.count = count;
  }

  private put(place: number, entry: number, column: number): void {
    this.index[place] = column;
    this.value[place] = this.matrix.value[entry];
    this.entryAt[place] = entry;
    this.placeOf[entry] = place;
  }
}
