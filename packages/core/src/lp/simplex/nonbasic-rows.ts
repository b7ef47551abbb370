import { bucketStarts, type SparseMatrix } from "../../linalg/matrix.js";
import { BASIC } from "../../model/basis.js";

/**
 * The matrix by row, with each row's non-basic entries first. A row of the tableau is a combination of these rows,
 * so its cost follows the non-zeros of a row of B⁻¹ and not the size of the problem.
 */
export class NonbasicRows {
  /** Row i has its non-basic entries from `start[i]` up to `split[i]`, and the basic ones from there on. */
  readonly start: Int32Array;
  readonly split: Int32Array;
  readonly index: Int32Array;
  readonly value: Float64Array;
  /** Where each entry of the matrix stands here, and the reverse. */
  private readonly placeOf: Int32Array;
  private readonly entryAt: Int32Array;
  private readonly isBasic: Uint8Array;

  constructor(
    private readonly matrix: SparseMatrix,
    status: Uint8Array,
  ) {
    const { rows, columns } = matrix;
    const entries = matrix.start[columns];
    this.start = bucketStarts(matrix.index, entries, rows);
    this.split = this.start.slice(0, rows);
    this.index = new Int32Array(entries);
    this.value = new Float64Array(entries);
    this.placeOf = new Int32Array(entries);
    this.entryAt = new Int32Array(entries);
    this.isBasic = new Uint8Array(columns);
    const back = this.start.slice(1);
    for (let column = 0; column < columns; column++) {
      const isBasic = status[column] === BASIC;
      this.isBasic[column] = +isBasic;
      for (let entry = matrix.start[column], stop = matrix.start[column + 1]; entry < stop; entry++)
        this.put(isBasic ? --back[matrix.index[entry]] : this.split[matrix.index[entry]]++, entry, column);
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

  private put(place: number, entry: number, column: number): void {
    this.index[place] = column;
    this.value[place] = this.matrix.value[entry];
    this.entryAt[place] = entry;
    this.placeOf[entry] = place;
  }
}
