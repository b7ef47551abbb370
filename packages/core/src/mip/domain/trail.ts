/** The reason of a change that nothing implies: a branching, or a deduction whose grounds were not kept. */
export const DECIDED = -1;

/** The changes of bounds in the order in which they were made, so that they can be undone and explained. */
export class Trail {
  /** The lists keep their length when changes are undone. */
  size = 0;
  readonly side: number[] = [];
  /** The bound that the change replaced, and the one that it set. */
  readonly before: number[] = [];
  readonly after: number[] = [];
  /** An inequality's index, DECIDED, or below that a nogood's code. */
  readonly reason: number[] = [];
  /** The place of the same side's previous change, or -1. */
  readonly previous: number[] = [];
  /** By side: the place of its latest change, or -1. */
  readonly latest: Int32Array;

  constructor(sides: number) {
    this.latest = new Int32Array(sides).fill(-1);
  }

  push(side: number, before: number, after: number, reason: number): void {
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
}
