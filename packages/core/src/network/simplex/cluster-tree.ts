import { NONE } from "../../model/network.js";
import { LinkedLists } from "../../queues/linked-lists.js";

/** The tree that the clusters form. Cluster 0 is its root. */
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
  readonly depth: Int32Array;
  /** One list a cluster, so `children.of` is each one's parent. */
  readonly children: LinkedLists;
  private readonly queue: Int32Array;

  constructor(capacity: number) {
    this.offset = new Float64Array(capacity);
    this.children = new LinkedLists(capacity, capacity);
    [this.top, this.holder, this.berth, this.depth, this.queue] = Array.from(
      { length: 5 },
      () => new Int32Array(capacity),
    );
  }

  /** Leaves only the root. */
  clear(): void {
    this.children.first.fill(NONE, 0, this.last + 1);
    this.last = 0;
  }

  /** A new cluster without children. */
  add(berth: number, top: number, holder: number, parent: number): number {
    const cluster = ++this.last;
    this.offset[cluster] = 0;
    this.berth[cluster] = berth;
    this.link(cluster, top, holder, parent);
    return cluster;
  }

  /** Hangs a cluster elsewhere. The depths under it are put right by the next `shift`. */
  move(cluster: number, top: number, holder: number, parent: number): void {
    this.children.unlink(cluster);
    this.link(cluster, top, holder, parent);
  }

  /** Raises the offsets of a cluster and of all under it. Returns how many they are. */
  shift(highest: number, amount: number): number {
    const { offset, depth, queue } = this;
    const { first, next } = this.children;
    let end = 1;
    queue[0] = highest;
    for (let at = 0; at < end; at++) {
      const cluster = queue[at];
      const below = depth[cluster] + 1;
      offset[cluster] += amount;
      for (let child = first[cluster]; child !== NONE; child = next[child]) {
        depth[child] = below;
        queue[end++] = child;
      }
    }
    return end;
  }

  private link(cluster: number, top: number, holder: number, parent: number): void {
    this.top[cluster] = top;
    this.holder[cluster] = holder;
    this.depth[cluster] = this.depth[parent] + 1;
    this.children.link(cluster, parent);
  }
}
