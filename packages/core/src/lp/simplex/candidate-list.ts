/**
 * Finds the item of greatest merit without looking at them all. Only items above a cutoff are listed; the cutoff
 * rises when the list grows long, and is dropped when the list runs out.
 */
export class CandidateList {
  /** 0 for an item that is no candidate. After writing here directly, call `relist`. */
  readonly merit: Float64Array;
  private readonly members: Int32Array;
  private readonly isMember: Uint8Array;
  private count = 0;
  /** No item outside the list has more merit than this. */
  private cutoff = 0;
  private readonly longest: number;
  private readonly sample = new Float64Array(15);

  constructor(size: number) {
    this.merit = new Float64Array(size);
    this.members = new Int32Array(size);
    this.isMember = new Uint8Array(size);
    this.longest = 200 + 2 * Math.ceil(Math.sqrt(size));
  }

  set(item: number, merit: number): void {
    this.merit[item] = merit;
    if (merit > this.cutoff && this.isMember[item] === 0) {
      this.isMember[item] = 1;
      this.members[this.count++] = item;
    }
  }

  relist(): void {
    const { merit, members, isMember } = this;
    let count = 0;
    for (let item = 0; item < merit.length; item++) {
      const listed = +(merit[item] > 0);
      isMember[item] = listed;
      members[count] = item;
      count += listed;
    }
    this.count = count;
    this.cutoff = 0;
  }

  /** The best item, or -1 when none has any merit. */
  best(): number {
    let best = this.scan();
    if (best < 0 && this.cutoff > 0) {
      this.relist();
      best = this.scan();
    }
    if (this.count > this.longest) this.shorten();
    return best;
  }

  /** Finds the best member, and drops those that fell below the cutoff. */
  private scan(): number {
    const { merit, members, isMember, count } = this;
    const least = Math.max(this.cutoff, Number.MIN_VALUE);
    let best = -1;
    let bestMerit = 0;
    let kept = 0;
    for (let at = 0; at < count; at++) {
      const item = members[at];
      if (!(merit[item] >= least)) {
        isMember[item] = 0;
        continue;
      }
      members[kept++] = item;
      if (merit[item] > bestMerit) {
        bestMerit = merit[item];
        best = item;
      }
    }
    this.count = kept;
    return best;
  }

  /** Keeps about a quarter of the members. Those that tie with the cutoff stay only while there is room. */
  private shorten(): void {
    const { merit, members, isMember, sample, count } = this;
    for (let at = 0; at < sample.length; at++) sample[at] = merit[members[Math.floor((at * count) / sample.length)]];
    const cutoff = sample.sort()[11];
    let kept = 0;
    for (let at = 0; at < count; at++) {
      const item = members[at];
      if (merit[item] > cutoff || (merit[item] === cutoff && 2 * kept < this.longest)) members[kept++] = item;
      else isMember[item] = 0;
    }
    this.count = kept;
    this.cutoff = cutoff;
  }
}
