// Solves with two triangular matrices that have ones on their diagonals: first up through the ranks, then down. At
// each rank whose value is not zero, that multiple of the rank's list is subtracted from the vector.
//
// When the result is mostly zeros, looking at every rank costs more than the arithmetic (Hall and McKinnon,
// "Hyper-sparsity in the revised simplex method and how to exploit it", 2005). So each half begins by visiting only
// the ranks that it has reached, from a queue, and turns to a sweep of the rest once they prove to be many.

import { RankQueue } from "../queues/rank-queue.js";
import { FACTOR_DROP } from "../tolerances.js";
import { subtractList } from "./kernels.js";
import type { PackedLists } from "./packed-lists.js";
import type { SparseVector } from "./vector.js";

/** Where each rank's value goes in a result, or -1 for nowhere, and the factor that it takes on the way. */
export interface Outlet {
  readonly entry: Int32Array;
  readonly factor: Float64Array;
}

/** The non-zeros of a vector between the two halves of a solve. The first `count` ranks and values go together. */
export interface Halfway {
  count: number;
  readonly ranks: Int32Array;
  readonly value: Float64Array;
}

export function halfwayOf(size: number): Halfway {
  return { count: 0, ranks: new Int32Array(size), value: new Float64Array(size) };
}

/** Once a solve has reached this share of the ranks, a sweep of the rest is quicker than the queue. */
const QUEUE_SHARE = 0.1;
/** When recent results were denser than this, the first half or the second of a solve is a sweep from the outset. */
const DENSE_UP = 0.3;
const DENSE_DOWN = 0.12;
/** Zeros beyond the last rank, so that a sweep can look four ranks ahead. */
const PADDING = 4;

export class Substitution {
  /** By rank. All zero between solves. */
  private readonly value: Float64Array;
  /** The ranks that are not zero, before `ascend` and after it. */
  private readonly ranks: Int32Array;
  private count = 0;
  private readonly queue: RankQueue;

  constructor(size: number) {
    this.value = new Float64Array(size + PADDING);
    this.ranks = new Int32Array(size);
    this.queue = new RankQueue(size);
  }

  /** Sets an element of the right-hand side. */
  put(rank: number, value: number): void {
    this.value[rank] = value;
    this.ranks[this.count++] = rank;
  }

  /** The first half. `density` is that of recent results. */
  ascend(lists: PackedLists, length: number, density: number): void {
    const patience = density > DENSE_UP ? 0 : (QUEUE_SHARE * length) | 0;
    const first = this.enqueue(patience) ? this.ascendQueue(lists, patience) : 0;
    if (first >= 0) this.ascendSweep(lists, first, length);
  }

  copyTo(halfway: Halfway): void {
    const { ranks, value, count } = this;
    for (let at = 0; at < count; at++) {
      halfway.ranks[at] = ranks[at];
      halfway.value[at] = value[ranks[at]];
    }
    halfway.count = count;
  }

  /** The second half, which moves the values into `result`. */
  descend(lists: PackedLists, length: number, outlet: Outlet, result: SparseVector): void {
    const patience = result.density > DENSE_DOWN ? 0 : (QUEUE_SHARE * length) | 0;
    result.clear();
    const first = this.enqueue(patience) ? this.descendQueue(lists, length - 1, patience, outlet, result) : length - 1;
    if (first >= 0) this.descendSweep(lists, first, outlet, result);
    result.density = 0.9 * result.density + (0.1 * result.count) / (result.size + 1);
  }

  /** Queues the ranks unless they are more than `patience`, the most that are worth taking from a queue. */
  private enqueue(patience: number): boolean {
    const { ranks, queue, count } = this;
    this.count = 0;
    if (count > patience) return false;
    for (let at = 0; at < count; at++) queue.add(ranks[at]);
    return true;
  }

  /** Returns the rank at which a sweep must go on, or -1. */
  private ascendQueue(lists: PackedLists, patience: number): number {
    const { value: x, ranks, queue } = this;
    let count = 0;
    let rank = queue.takeLeast(0);
    for (; rank >= 0 && count < patience; rank = queue.takeLeast(rank)) {
      if (Math.abs(x[rank]) > FACTOR_DROP) {
        ranks[count++] = rank;
        this.spread(lists, rank);
      } else x[rank] = 0;
    }
    this.count = count;
    if (rank >= 0) queue.clear();
    return rank;
  }

  private descendQueue(lists: PackedLists, last: number, patience: number, outlet: Outlet, result: SparseVector) {
    const { value: x, queue } = this;
    const { entry, factor } = outlet;
    const { index: listed, value: solved } = result;
    let count = 0;
    let rank = queue.takeGreatest(last);
    for (; rank >= 0 && count < patience; rank = queue.takeGreatest(rank)) {
      const amount = x[rank];
      if (Math.abs(amount) > FACTOR_DROP) {
        const target = entry[rank];
        if (target >= 0) {
          listed[count++] = target;
          solved[target] = amount * factor[rank];
        }
        this.spread(lists, rank);
      }
      x[rank] = 0;
    }
    result.count = count;
    if (rank >= 0) queue.clear();
    return rank;
  }

  private spread({ start, end, index, value }: PackedLists, rank: number): void {
    const { value: x, queue } = this;
    const amount = x[rank];
    for (let place = start[rank], stop = end[rank]; place < stop; place++) {
      const other = index[place];
      x[other] -= amount * value[place];
      queue.add(other);
    }
  }

  private ascendSweep({ start, end, index, value }: PackedLists, first: number, length: number): void {
    const { value: x, ranks } = this;
    let { count } = this;
    for (let rank = first; rank < length; rank++) {
      if (x[rank] === 0 && x[++rank] === 0 && x[++rank] === 0 && x[++rank] === 0) continue;
      const amount = x[rank];
      if (Math.abs(amount) > FACTOR_DROP) {
        ranks[count++] = rank;
        subtractList(x, amount, index, value, start[rank], end[rank]);
      } else x[rank] = 0;
    }
    this.count = count;
  }

  private descendSweep({ start, end, index, value }: PackedLists, first: number, outlet: Outlet, result: SparseVector) {
    const { value: x } = this;
    const { entry, factor } = outlet;
    const { index: listed, value: solved } = result;
    let { count } = result;
    for (let rank = first; rank >= 0; rank--) {
      if (x[rank] === 0 && (rank < 3 || (x[--rank] === 0 && x[--rank] === 0 && x[--rank] === 0))) continue;
      const amount = x[rank];
      x[rank] = 0;
      if (Math.abs(amount) <= FACTOR_DROP) continue;
      const target = entry[rank];
      if (target >= 0) {
        listed[count++] = target;
        solved[target] = amount * factor[rank];
      }
      subtractList(x, amount, index, value, start[rank], end[rank]);
    }
    result.count = count;
  }
}
