// Builds B = L·U. Most of a simplex basis is triangular already: a column or a row with a single entry is a pivot
// that needs no arithmetic, and taking it uncovers more of its kind. Only the rest, the nucleus, is eliminated.

import { FACTOR_SINGULAR } from "../tolerances.js";
import type { SparseMatrix } from "./matrix.js";
import { Nucleus } from "./nucleus.js";
import type { Triangle } from "./triangle.js";

const OPEN = -1;

export class Factorizer {
  /** Entries in the factors that were built last. */
  entries = 0;
  /** A measure of the time that they took, in entries touched. */
  work = 0;
  private readonly nucleus: Nucleus;
  /** The basis as it was given. A slot is a place in it. */
  private readonly given: Int32Array;
  /** The row on which each slot pivots and the slot that pivots on each row, or OPEN. */
  private readonly rowOfSlot: Int32Array;
  private readonly slotOfRow: Int32Array;
  /** Entries of a slot in open rows, and of a row in open slots. */
  private readonly slotCount: Int32Array;
  private readonly rowCount: Int32Array;
  private readonly queue: Int32Array;

  constructor(
    private readonly matrix: SparseMatrix,
    private readonly lower: Triangle,
    private readonly upper: Triangle,
  ) {
    const size = matrix.rows;
    this.nucleus = new Nucleus(size);
    this.given = new Int32Array(size);
    this.rowOfSlot = new Int32Array(size);
    this.slotOfRow = new Int32Array(size);
    this.slotCount = new Int32Array(size);
    this.rowCount = new Int32Array(size);
    this.queue = new Int32Array(size);
  }

  /** See `LuFactors.factorize`. */
  run(basic: Int32Array, threshold: number): number {
    this.given.set(basic);
    this.loadRows();
    this.pivotColumnSingletons();
    this.pivotRowSingletons();
    this.work = 0;
    if (this.upper.length < basic.length) this.eliminateNucleus(threshold);
    const replaced = this.completeBasis(basic);
    this.finishFactors();
    return replaced;
  }

  /** Copies the basis by row into U, where the rows of column singletons can stay as they are. */
  private loadRows(): void {
    const { given, rowCount, slotCount, upper } = this;
    const { start, index, value, rows: size } = this.matrix;
    this.lower.columns.reset();
    upper.rows.reset();
    upper.length = 0;
    this.rowOfSlot.fill(OPEN);
    this.slotOfRow.fill(OPEN);
    rowCount.fill(0);
    const firstUnit = this.matrix.columns - size;
    for (let slot = 0; slot < size; slot++) {
      const column = given[slot];
      slotCount[slot] = 0;
      if (column >= firstUnit) this.pivot(column - firstUnit, slot, value[start[column]]);
      else if (column >= 0)
        for (let entry = start[column]; entry < start[column + 1]; entry++) rowCount[index[entry]]++;
    }
    for (let row = 0; row < size; row++) upper.rows.open(row, rowCount[row]);
    for (let slot = 0; slot < size; slot++) {
      const column = given[slot];
      if (column < 0 || column >= firstUnit) continue;
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        upper.rows.push(index[entry], slot, value[entry]);
        slotCount[slot] += +(this.slotOfRow[index[entry]] === OPEN);
      }
    }
  }

  private pivotColumnSingletons(): void {
    const { given, slotCount, slotOfRow, queue } = this;
    const { start, index, value } = this.matrix;
    const { rows } = this.upper;
    let queued = 0;
    for (let slot = 0; slot < given.length; slot++) if (slotCount[slot] === 1) queue[queued++] = slot;
    for (let at = 0; at < queued; at++) {
      const slot = queue[at];
      if (slotCount[slot] !== 1) continue;
      let entry = start[given[slot]];
      while (slotOfRow[index[entry]] !== OPEN) entry++;
      if (Math.abs(value[entry]) < FACTOR_SINGULAR) continue;
      const row = index[entry];
      this.pivot(row, slot, rows.remove(row, slot));
      for (let place = rows.start[row]; place < rows.end[row]; place++) {
        if (--slotCount[rows.index[place]] === 1) queue[queued++] = rows.index[place];
      }
    }
  }

  private pivotRowSingletons(): void {
    const { given, rowCount, rowOfSlot, slotOfRow, queue } = this;
    const { start, index, value } = this.matrix;
    const { rows } = this.upper;
    const { columns } = this.lower;
    let queued = 0;
    for (let row = 0; row < given.length; row++)
      if (slotOfRow[row] === OPEN && rowCount[row] === 1) queue[queued++] = row;
    for (let at = 0; at < queued; at++) {
      const row = queue[at];
      if (rowCount[row] !== 1) continue;
      let place = rows.start[row];
      while (rowOfSlot[rows.index[place]] !== OPEN) place++;
      const slot = rows.index[place];
      const pivot = rows.value[place];
      if (Math.abs(pivot) < FACTOR_SINGULAR) continue;
      this.pivot(row, slot, pivot);
      rows.end[row] = rows.start[row];
      columns.open(row, this.slotCount[slot]);
      for (let entry = start[given[slot]]; entry < start[given[slot] + 1]; entry++) {
        const other = index[entry];
        if (slotOfRow[other] !== OPEN) continue;
        columns.push(row, other, value[entry] / pivot);
        if (--rowCount[other] === 1) queue[queued++] = other;
      }
    }
  }

  private eliminateNucleus(threshold: number): void {
    const { nucleus, upper, rowOfSlot } = this;
    const { start, end, index, value } = upper.rows;
    const { size } = upper;
    nucleus.reset();
    for (let slot = 0; slot < size; slot++)
      if (rowOfSlot[slot] === OPEN) nucleus.columns.open(slot, 2 * this.slotCount[slot]);
    for (let row = 0; row < size; row++) {
      if (this.slotOfRow[row] !== OPEN) continue;
      nucleus.rows.open(row, 2 * this.rowCount[row]);
      for (let place = start[row]; place < end[row]; place++) {
        if (rowOfSlot[index[place]] !== OPEN || value[place] === 0) continue;
        nucleus.rows.push(row, index[place], 0);
        nucleus.columns.push(index[place], row, value[place]);
      }
      end[row] = start[row];
    }
    nucleus.begin();
    const pivots = size - upper.length;
    while (nucleus.findPivot(threshold, size - upper.length)) {
      this.pivot(nucleus.pivotRow, nucleus.pivotColumn, nucleus.eliminate(this.lower.columns, upper.rows));
    }
    this.work = nucleus.work + 60 * pivots;
  }

  /** Puts each column at the row of its pivot, and a unit column at each row that found none. */
  private completeBasis(basic: Int32Array): number {
    const { start, value, rows, columns } = this.matrix;
    const replaced = rows - this.upper.length;
    for (let row = 0; row < rows; row++) {
      const slot = this.slotOfRow[row];
      basic[row] = slot === OPEN ? columns - rows + row : this.given[slot];
      if (slot === OPEN) this.upper.appendPivot(row, value[start[basic[row]]]);
    }
    return replaced;
  }

  /** Names U's columns by their pivots' rows, and gives each factor its second orientation. */
  private finishFactors(): void {
    const { lower, upper, rowOfSlot } = this;
    const { start, end, index, value } = upper.rows;
    for (let row = 0; row < upper.size; row++) {
      for (let place = end[row] - 1; place >= start[row]; place--) {
        index[place] = rowOfSlot[index[place]];
        if (index[place] !== OPEN) continue;
        const last = --end[row];
        index[place] = index[last];
        value[place] = value[last];
      }
    }
    lower.length = 0;
    for (let at = upper.size - 1; at >= 0; at--) lower.appendPivot(upper.order[at], 1);
    this.entries =
      upper.columns.transposeFrom(upper.rows, this.queue) + lower.rows.transposeFrom(lower.columns, this.queue);
    this.work += 10 * (this.entries + 2 * upper.size);
  }

  private pivot(row: number, slot: number, value: number): void {
    this.rowOfSlot[slot] = row;
    this.slotOfRow[row] = slot;
    this.upper.appendPivot(row, value);
  }
}
