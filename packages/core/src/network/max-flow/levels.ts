export const NONE = -1;

/** The nodes at each height, in doubly linked lists. When a height empties, no node above it can reach the target. */
export class Levels {
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;

  constructor(private readonly nodes: number) {
    this.first = new Int32Array(nodes + 1);
    this.next = new Int32Array(nodes);
    this.previous = new Int32Array(nodes);
  }

  clear(): void {
    this.first.fill(NONE);
  }

  add(node: number, level: number): void {
    const after = this.first[level];
    this.next[node] = after;
    this.previous[node] = NONE;
    if (after !== NONE) this.previous[after] = node;
    this.first[level] = node;
  }

  removeLeavesGap(node: number, level: number): boolean {
    const before = this.previous[node];
    const after = this.next[node];
    if (before === NONE) this.first[level] = after;
    else this.next[before] = after;
    if (after !== NONE) this.previous[after] = before;
    return this.first[level] === NONE;
  }

  cutOffAbove(gap: number, height: Int32Array): void {
    for (let level = gap + 1; this.first[level] !== NONE; level++) {
      for (let node = this.first[level]; node !== NONE; node = this.next[node]) height[node] = this.nodes;
      this.first[level] = NONE;
    }
  }
}
