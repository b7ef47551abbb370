/** Rows or columns, grouped by their number of entries in doubly linked lists. */
export class CountBuckets {
  /** The first item with each count, or -1. */
  readonly first: Int32Array;
  readonly next: Int32Array;
  /** The item before, or for a list's first item the complement of its count. */
  private readonly previous: Int32Array;

  constructor(size: number, greatestCount = size) {
    this.first = new Int32Array(greatestCount + 1);
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
  }

  reset(): void {
    this.first.fill(-1);
  }

  insert(item: number, count: number): void {
    const head = this.first[count];
    this.next[item] = head;
    this.previous[item] = ~count;
    if (head >= 0) this.previous[head] = item;
    this.first[count] = item;
  }

  remove(item: number): void {
    const before = this.previous[item];
    const after = this.next[item];
    if (before >= 0) this.next[before] = after;
    else this.first[~before] = after;
    if (after >= 0) this.previous[after] = before;
  }
}
