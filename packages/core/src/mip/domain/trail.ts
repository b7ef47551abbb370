/** The reason of a change that nothing implies: a branching, or a deduction whose grounds were not kept. */
export const DECIDED = -1;

/** The changes of bounds in the order in which they were made, so that they can be undone and explained. */
export class Trail {
  size = 0;
  side = new Int32Array(256);
  /** The bound that the change replaced, and the one that it set. */
  before = new Float64Array(256);
  after = new Float64Array(256);
  /** An inequality's index, DECIDED, or below that a nogood's code. */
  reason = new Int32Array(256);
  /** The place of the same side's previous change, or -1. */
  previous = new Int32Array(256);
  /** By side: the place of its latest change, or -1. */
  readonly latest: Int32Array;

  constructor(sides: number) {
    this.latest = new Int32Array(sides).fill(-1);
  }

  push(side: number, before: number, after: number, reason: number): void {
    if (this.size === this.side.length) this.grow();
    const place = this.size++;
    this.side[place] = side;
    this.before[place] = before;
    this.after[place] = after;
    this.reason[place] = reason;
    this.previous[place] = this.latest[side];
    this.latest[side] = place;
  }

  /** Returns the place of the change that it removed. */
  pop(): number {
    const place = --this.size;
    this.latest[this.side[place]] = this.previous[place];
    return place;
  }

  private grow(): void {
    const length = 2 * this.size;
    this.side = filled(new Int32Array(length), this.side);
    this.before = filled(new Float64Array(length), this.before);
    this.after = filled(new Float64Array(length), this.after);
    this.reason = filled(new Int32Array(length), this.reason);
    this.previous = filled(new Int32Array(length), this.previous);
  }
}

function filled<List extends Int32Array | Float64Array>(target: List, source: List): List {
  target.set(source);
  return target;
}
