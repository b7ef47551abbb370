/**
 * A set of small whole numbers that gives up its least or its greatest member. It keeps one bit a number, and above
 * those one bit for each word of 32 that is not empty, so a search skips 1024 absent numbers at a time.
 */
export class BitQueue {
  /** The summary words, and then the members' own. */
  private readonly bits: Int32Array;
  private readonly summaries: number;

  constructor(size: number) {
    this.summaries = (size >> 10) + 1;
    this.bits = new Int32Array(this.summaries + (size >> 5) + 1);
  }

  add(pivotIndex: number): void {
    const { bits } = this;
    bits[pivotIndex >> 10] |= 1 << (pivotIndex >> 5);
    bits[this.summaries + (pivotIndex >> 5)] |= 1 << pivotIndex;
  }

  /** Removes the least member, which is known to be `from` or more. -1 when there is none. */
  takeLeast(from: number): number {
    const { bits, summaries } = this;
    let top = from >> 10;
    let summary = bits[top];
    for (; summary === 0; summary = bits[top]) if (++top === summaries) return -1;
    const word = (top << 5) | (31 - Math.clz32(summary & -summary));
    const members = bits[summaries + word];
    const least = members & -members;
    bits[summaries + word] = members ^ least;
    if (members === least) bits[top] = summary ^ (1 << word);
    return (word << 5) | (31 - Math.clz32(least));
  }

  /** Removes the greatest member, which is known to be `from` or less. -1 when there is none. */
  takeGreatest(from: number): number {
    const { bits, summaries } = this;
    let top = from >> 10;
    let summary = bits[top];
    for (; summary === 0; summary = bits[top]) if (--top < 0) return -1;
    const word = (top << 5) | (31 - Math.clz32(summary));
    const bit = 31 - Math.clz32(bits[summaries + word]);
    const others = bits[summaries + word] ^ (1 << bit);
    bits[summaries + word] = others;
    if (others === 0) bits[top] = summary ^ (1 << word);
    return (word << 5) | bit;
  }

  clear(): void {
    this.bits.fill(0);
  }
}
