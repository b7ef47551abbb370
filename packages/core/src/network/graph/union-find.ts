/** Disjoint sets of nodes, which arcs join one at a time. */
export class UnionFind {
  private readonly above: Int32Array;

  constructor(nodes: number) {
    this.above = new Int32Array(nodes);
    for (let node = 0; node < nodes; node++) this.above[node] = node;
  }

  /** The lowest node of the set. */
  find(node: number): number {
    const { above } = this;
    let at = node;
    while (above[at] !== at) {
      above[at] = above[above[at]];
      at = above[at];
    }
    return at;
  }

  /** Returns false when the two are in one set already, so that an arc between them closes a cycle. */
  join(first: number, second: number): boolean {
    const one = this.find(first);
    const other = this.find(second);
    this.above[Math.max(one, other)] = Math.min(one, other);
    return one !== other;
  }
}
