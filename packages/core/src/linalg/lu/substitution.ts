// Solves with two triangular matrices that have ones on their diagonals: first up through the pivot indices, then down. At
// each pivot index whose value is not zero, that multiple of the pivot index's list is subtracted from the vector.
//
// When the result is mostly zeros, looking at every pivot index costs more than the arithmetic (Hall and McKinnon,
// "Hyper-sparsity in the revised simplex method and how to exploit it", 2005). So each half begins by visiting only
// the pivot indices that it has reached, from a queue, and turns to a sweep of the rest once they prove to be many.

import { BitQueue } from "../../queues/bit-queue.js";
import { FACTOR_DROP } from "../../tolerances.js";
import { subtractList } from "../kernels.js";
import type { SparseVector } from "../vector.js";
import type { PackedLists } from "./packed-lists.js";

/** Where each pivot index's value goes in a result, or -1 for nowhere, and the factor that it takes on the way. */
export interface Outlet {
  readonly entry: Int32Array;
  readonly factor: Float64Array;
}

/** A partial FTRAN or BTRAN result: the non-zeros between the two triangles. The first `count` pivot indices and values go together. */
export interface PartialResult {
  count: number;
  readonly pivotIndices: Int32Array;
  readonly value: Float64Array;
}

export function partialResultOf(size: number): PartialResult {
  return { count: 0, pivotIndices: new Int32Array(size), value: new Float64Array(size) };
}

/** Once a solve has reached this share of the pivot indices, a sweep of the rest is quicker than the queue. */
const QUEUE_SHARE = 0.1;
/** When recent results were denser than this, the first half or the second of a solve is a sweep from the outset. */
const DENSE_UP = 0.3;
const DENSE_DOWN = 0.12;
/** Zeros beyond the last pivot index, so that a sweep can look four pivot indices ahead. */
const PADDING = 4;
/** A non-zero costs the solve, and the loops that read its result, as much as so many entries. */
const VISIT_WORK = 10;

export class Substitution {
  /** Entries touched so far, as a measure of time. */
  work = 0;
  /** By pivot index. All zero between solves. */
  private readonly value: Float64Array;
  /** The pivot indices that are not zero, before `ascend` and after it. */
  private readonly pivotIndices: Int32Array;
  private count = 0;
  private readonly queue: BitQueue;

  constructor(size: number) {
    this.value = new Float64Array(size + PADDING);
    this.pivotIndices = new Int32Array(size);
    this.queue = new BitQueue(size);
  }

  /** Sets an element of the right-hand side. */
  put(pivotIndex: number, value: number): void {
    this.value[pivotIndex] = value;
    this.pivotIndices[this.count++] = pivotIndex;
  }

  /** The first half. `density` is that of recent results. */
  ascend(lists: PackedLists, length: number, density: number): void {
    const patience = density > DENSE_UP ? 0 : (QUEUE_SHARE * length) | 0;
    const first = this.enqueue(patience) ? this.ascendQueue(lists, patience) : 0;
    if (first >= 0) this.ascendSweep(lists, first, length);
  }

  copyTo(partial: PartialResult): void {
    const { pivotIndices, value, count } = this;
    for (let at = 0; at < count; at++) {
      partial.pivotIndices[at] = pivotIndices[at];
      partial.value[at] = value[pivotIndices[at]];
    }
    partial.count = count;
  }

  /** The second half, which moves the values into `result`. */
  descend(lists: PackedLists, length: number, outlet: Outlet, result: SparseVector): void {
    const patience = result.density > DENSE_DOWN ? 0 : (QUEUE_SHARE * length) | 0;
    result.clear();
    const first = this.enqueue(patience) ? this.descendQueue(lists, length - 1, patience, outlet, result) : length - 1;
    if (first >= 0) this.descendSweep(lists, first, outlet, result);
    result.density = 0.9 * result.density + (0.1 * result.count) / (result.size + 1);
  }

  /** Queues the pivot indices unless they are more than `patience`, the most that are worth taking from a queue. */
  private enqueue(patience: number): boolean {
    const { pivotIndices, queue, count } = this;
    this.count = 0;
    if (count > patience) return false;
    for (let at = 0; at < count; at++) queue.add(pivotIndices[at]);
    return true;
  }

  /** Returns the pivot index at which a sweep must go on, or -1. */
  private ascendQueue(lists: PackedLists, patience: number): number {
    const { value: x, pivotIndices, queue } = this;
    let count = 0;
    let pivotIndex = queue.takeLeast(0);
    for (; pivotIndex >= 0 && count < patience; pivotIndex = queue.takeLeast(pivotIndex)) {
      if (Math.abs(x[pivotIndex]) > FACTOR_DROP) {
        pivotIndices[count++] = pivotIndex;
        this.spread(lists, pivotIndex);
      } else x[pivotIndex] = 0;
    }
    this.count = count;
    if (pivotIndex >= 0) queue.clear();
    return pivotIndex;
  }

  private descendQueue(lists: PackedLists, last: number, patience: number, outlet: Outlet, result: SparseVector) {
    const { value: x, queue } = this;
    const { entry, factor } = outlet;
    const { index: listed, value: solved } = result;
    let count = 0;
    let pivotIndex = queue.takeGreatest(last);
    for (; pivotIndex >= 0 && count < patience; pivotIndex = queue.takeGreatest(pivotIndex)) {
      const amount = x[pivotIndex];
      if (Math.abs(amount) > FACTOR_DROP) {
        const target = entry[pivotIndex];
        if (target >= 0) {
          listed[count++] = target;
          solved[target] = amount * factor[pivotIndex];
        }
        this.spread(lists, pivotIndex);
      }
      x[pivotIndex] = 0;
    }
    result.count = count;
    if (pivotIndex >= 0) queue.clear();
    return pivotIndex;
  }

  private spread({ start, end, index, value }: PackedLists, pivotIndex: number): void {
    const { value: x, queue } = this;
    const amount = x[pivotIndex];
    this.work += VISIT_WORK + 2 * (end[pivotIndex] - start[pivotIndex]);
    for (let place = start[pivotIndex], stop = end[pivotIndex]; place < stop; place++) {
      const other = index[place];
      x[other] -= amount * value[place];
      queue.add(other);
    }
  }

  private ascendSweep({ start, end, index, value }: PackedLists, first: number, length: number): void {
    const { value: x, pivotIndices } = this;
    let { count } = this;
    let entries = 0;
    for (let pivotIndex = first; pivotIndex < length; pivotIndex++) {
      if (x[pivotIndex] === 0 && x[++pivotIndex] === 0 && x[++pivotIndex] === 0 && x[++pivotIndex] === 0) continue;
      const amount = x[pivotIndex];
      if (Math.abs(amount) > FACTOR_DROP) {
        pivotIndices[count++] = pivotIndex;
        entries += end[pivotIndex] - start[pivotIndex];
        subtractList(x, amount, index, value, start[pivotIndex], end[pivotIndex]);
      } else x[pivotIndex] = 0;
    }
    this.work += entries + VISIT_WORK * (count - this.count) + (length - first) / 2;
    this.count = count;
  }

  private descendSweep({ start, end, index, value }: PackedLists, first: number, outlet: Outlet, result: SparseVector) {
    const { value: x } = this;
    const { entry, factor } = outlet;
    const { index: listed, value: solved } = result;
    let { count } = result;
    let entries = 0;
    for (let pivotIndex = first; pivotIndex >= 0; pivotIndex--) {
      if (
        x[pivotIndex] === 0 &&
        (pivotIndex < 3 || (x[--pivotIndex] === 0 && x[--pivotIndex] === 0 && x[--pivotIndex] === 0))
      )
        continue;
      const amount = x[pivotIndex];
      x[pivotIndex] = 0;
      if (Math.abs(amount) <= FACTOR_DROP) continue;
      const target = entry[pivotIndex];
      if (target >= 0) {
        listed[count++] = target;
        solved[target] = amount * factor[pivotIndex];
      }
      entries += end[pivotIndex] - start[pivotIndex];
      subtractList(x, amount, index, value, start[pivotIndex], end[pivotIndex]);
    }
    this.work += entries + VISIT_WORK * (count - result.count) + first / 2;
    result.count = count;
  }
}
