/** A first-in, first-out queue of indices, each of which is in it at most once. */
export class WorkList {
  size = 0;
  private head = 0;
  private readonly items: Int32Array;
  private readonly listed: Uint8Array;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
    this.listed = new Uint8Array(capacity);
  }

  add(item: number): void {
    if (this.listed[item]) return;
    const place = this.head + this.size++;
    this.listed[item] = 1;
    this.items[place < this.items.length ? place : place - this.items.length] = item;
  }

  take(): number {
    const item = this.items[this.head];
    if (++this.head === this.items.length) this.head = 0;
    this.size--;
    this.listed[item] = 0;
    return item;
  }

  clear(): void {
    while (this.size > 0) this.take();
  }
}
