/** A first-in, first-out queue of the rows or columns to look at. It starts full, and holds none twice. */
export class WorkList {
  size: number;
  private front = 0;
  private readonly ring: Int32Array;
  private readonly waiting: Uint8Array;

  constructor(count: number) {
    this.size = count;
    this.ring = new Int32Array(count);
    this.waiting = new Uint8Array(count).fill(1);
    for (let at = 0; at < count; at++) this.ring[at] = at;
  }

  add(line: number): void {
    if (this.waiting[line]) return;
    this.waiting[line] = 1;
    this.ring[(this.front + this.size++) % this.ring.length] = line;
  }

  take(): number {
    const line = this.ring[this.front];
    this.front = (this.front + 1) % this.ring.length;
    this.size--;
    this.waiting[line] = 0;
    return line;
  }
}
