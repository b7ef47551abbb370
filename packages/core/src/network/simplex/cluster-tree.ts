import { NONE } from "../network.js";

/** The tree that the clusters form, with each one's children in a doubly linked list. Cluster 0 is its root. */
export class ClusterTree {
  /** The number of the newest cluster. */
  last = 0;
  /** What each cluster adds to the potentials of its nodes. */
  readonly offset: Float64Array;
  /** The node by which each cluster hangs. */
  readonly top: Int32Array;
  /** The node from which it hangs. */
  readonly holder: Int32Array;
  /** Where the arc between those two is kept: at the cluster's first node. */
  readonly berth: Int32Array;
  readonly parent: Int32Array;
  readonly depth: Int32Array;
  readonly firstChild: Int32Array;
  readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly queue: Int32Array;

  constructor(capacity: number) {
    this.offset = new Float64Array(capacity);
    [
      this.top,
      this.holder,
      this.berth,
      this.parent,
      this.depth,
      this.firstChild,
      this.next,
      this.previous,
      this.queue,
    ] = Array.from({ length: 9 }, () => new Int32Array(capacity));
  }

  clear(): void {
    this.last = 0;
    this.firstChild[0] = NONE;
  }

  /** A new cluster without children. */
  add(berth: number, top: number, holder: number, parent: number): number {
    const cluster = ++this.last;
    this.offset[cluster] = 0;
    this.firstChild[cluster] = NONE;
    this.berth[cluster] = berth;
    this.link(cluster, top, holder, parent);
    return cluster;
  }

  /** Hangs a cluster elsewhere. The depths under it are put right by the next `shift`. */
  move(cluster: number, top: number, holder: number, parent: number): void {
    const after = this.next[cluster];
    const before = this.previous[cluster];
    if (before === NONE) this.firstChild[this.parent[cluster]] = after;
    else this.next[before] = after;
    if (after !== NONE) this.previous[after] = before;
    this.link(cluster, top, holder, parent);
  }

  /** Raises the offsets of a cluster and of all under it. Returns how many they are. */
  shift(first: number, amount: number): number {
    const { offset, depth, firstChild, next, queue } = this;
    let end = 1;
    queue[0] = first;
    for (let at = 0; at < end; at++) {
      const cluster = queue[at];
      const below = depth[cluster] + 1;
      offset[cluster] += amount;
      for (let child = firstChild[cluster]; child !== NONE; child = next[child]) {
        depth[child] = below;
        queue[end++] = child;
      }
    }
    return end;
  }

  private link(cluster: number, top: number, holder: number, parent: number): void {
    const after = this.firstChild[parent];
    this.top[cluster] = top;
    this.holder[cluster] = holder;
    this.parent[cluster] = parent;
    this.depth[cluster] = this.depth[parent] + 1;
    this.next[cluster] = after;
    this.previous[cluster] = NONE;
    if (after !== NONE) this.previous[after] = cluster;
    this.firstChild[parent] = cluster;
  }
}
