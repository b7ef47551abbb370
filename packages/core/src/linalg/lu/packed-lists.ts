import { extended } from "../lists.js";

/**
 * The rows or columns of a matrix that changes, as lists of (index, value) in one pair of arrays.
 * A list that outgrows its room moves to the end; `reset` reclaims the gaps.
 */
export class PackedLists {
  /** List k holds the entries from `start[k]` up to `end[k]`, and has room up to `limit[k]`. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  private readonly limit: Int32Array;
  /** These two are replaced when they grow, so read them again after `open` or `append`. */
  index: Int32Array;
  value: Float64Array;
  private used = 0;

  constructor(lists: number, capacity: number) {
    this.start = new Int32Array(lists);
    this.end = new Int32Array(lists);
    this.limit = new Int32Array(lists);
    this.index = new Int32Array(capacity);
    this.value = new Float64Array(capacity);
  }

  reset(): void {
    this.start.fill(0);
    this.end.fill(0);
    this.limit.fill(0);
    this.used = 0;
  }

  length(list: number): number {
    return this.end[list] - this.start[list];
  }

  /** Begins a list afresh, with room for so many entries. */
  open(list: number, room: number): void {
    const first = this.used;
    if (first + room > this.index.length) this.grow(first + room);
    this.start[list] = first;
    this.end[list] = first;
    this.used = first + room;
    this.limit[list] = first + room;
  }

  /** Adds an entry to a list that is known to have room. */
  push(list: number, index: number, value: number): void {
    const place = this.end[list]++;
    this.index[place] = index;
    this.value[place] = value;
  }

  append(list: number, index: number, value: number): void {
    if (this.end[list] === this.limit[list]) this.move(list);
    this.push(list, index, value);
  }

  /** Takes out an entry that must be there, and returns its value. */
  remove(list: number, entry: number): number {
    const { index, value } = this;
    let place = this.start[list];
    while (index[place] !== entry) place++;
    const removed = value[place];
    const last = --this.end[list];
    index[place] = index[last];
    value[place] = value[last];
    return removed;
  }

  /** Begins all lists afresh, the first ones with so much room each. */
  layOut(rooms: Int32Array): void {
    const { start, end, limit } = this;
    let used = 0;
    for (let list = 0; list < rooms.length; list++) {
      start[list] = used;
      used += rooms[list];
      limit[list] = used;
    }
    start.fill(0, rooms.length);
    limit.fill(0, rooms.length);
    end.set(start);
    if (used > this.index.length) this.grow(used);
    this.used = used;
  }

  /** Gives the first lists new numbers, among themselves. `spare` is workspace of the same length. */
  reorder(newNumber: Int32Array, spare: Int32Array): void {
    for (const bounds of [this.start, this.end, this.limit]) {
      for (let list = 0; list < spare.length; list++) spare[newNumber[list]] = bounds[list];
      bounds.set(spare);
    }
  }

  /**
   * Gives each entry a new index and the factor of that index, and makes `target` the transpose of the result.
   * Returns the number of entries. `counts` is workspace, as long as the lists that are in use.
   */
  renameAndTranspose(newIndex: Int32Array, factor: Float64Array, target: PackedLists, counts: Int32Array): number {
    const { start, end, index, value } = this;
    counts.fill(0);
    for (let list = 0; list < counts.length; list++) {
      for (let place = start[list], stop = end[list]; place < stop; place++) {
        const renamed = newIndex[index[place]];
        index[place] = renamed;
        value[place] *= factor[renamed];
        counts[renamed]++;
      }
    }
    target.layOut(counts);
    const { end: targetEnd, index: targetIndex, value: targetValue } = target;
    for (let list = 0; list < counts.length; list++) {
      for (let place = start[list], stop = end[list]; place < stop; place++) {
        const targetPlace = targetEnd[index[place]]++;
        targetIndex[targetPlace] = list;
        targetValue[targetPlace] = value[place];
      }
    }
    return target.used;
  }

  copyFrom(source: PackedLists): void {
    if (source.used > this.index.length) this.grow(source.used);
    this.start.set(source.start);
    this.end.set(source.end);
    this.limit.set(source.limit);
    this.index.set(source.index.subarray(0, source.used));
    this.value.set(source.value.subarray(0, source.used));
    this.used = source.used;
  }

  private move(list: number): void {
    const first = this.start[list];
    const stop = this.end[list];
    this.open(list, 2 * (stop - first) + 4);
    const { index, value } = this;
    for (let place = first; place < stop; place++) this.push(list, index[place], value[place]);
  }

  private grow(needed: number): void {
    this.index = extended(this.index, 2 * needed);
    this.value = extended(this.value, 2 * needed);
  }
}
