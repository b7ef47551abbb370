/** Ends a list. */
export const NONE = -1;

/** Numbered lists of numbered items, doubly linked. An item is in one list at most, and comes or goes in constant time. */
export class LinkedLists {
  /** By list. */
  readonly first: Int32Array;
  readonly length: Int32Array;
  /** The list that each item is in. */
  readonly of: Int32Array;
  /** An item keeps this link when it is taken out, so a loop may remove the item that it stands on. */
  readonly next: Int32Array;
  private readonly previous: Int32Array;

  constructor(lists: number, items: number) {
    this.first = new Int32Array(lists).fill(NONE);
    this.length = new Int32Array(lists);
    this.of = new Int32Array(items);
    this.next = new Int32Array(items);
    this.previous = new Int32Array(items);
  }

  clear(): void {
    this.first.fill(NONE);
    this.length.fill(0);
  }

  /** Puts an item at the front of a list. */
  link(item: number, list: number): void {
    const after = this.first[list];
    this.of[item] = list;
    this.next[item] = after;
    this.previous[item] = NONE;
    if (after !== NONE) this.previous[after] = item;
    this.first[list] = item;
    this.length[list]++;
  }

  unlink(item: number): void {
    const before = this.previous[item];
    const after = this.next[item];
    if (before === NONE) this.first[this.of[item]] = after;
    else this.next[before] = after;
    if (after !== NONE) this.previous[after] = before;
    this.length[this.of[item]]--;
  }

  move(item: number, list: number): void {
    this.unlink(item);
    this.link(item, list);
  }
}
