import { NONE } from "./tree.js";

// The fields of a cluster lie side by side, so that a visit touches one cache line.
const PARENT = 0;
const FIRST_CHILD = 1;
const NEXT = 2;
const PREVIOUS = 3;
const DEPTH = 4;
const TOP = 5;
const HOLDER = 6;
const BERTH = 7;
const FIELDS = 8;

/** The tree that the clusters form, with each one's children in a doubly linked list. */
export class ClusterTree {
  count = 0;
  /** What each cluster adds to the potentials of its nodes. */
  readonly offset: Float64Array;
  private readonly fields: Int32Array;
  private readonly queue: Int32Array;

  constructor(capacity: number) {
    this.offset = new Float64Array(capacity);
    this.fields = new Int32Array(FIELDS * capacity);
    this.queue = new Int32Array(capacity);
  }

  parent(cluster: number): number {
    return this.fields[FIELDS * cluster + PARENT];
  }

  firstChild(cluster: number): number {
    return this.fields[FIELDS * cluster + FIRST_CHILD];
  }

  nextSibling(cluster: number): number {
    return this.fields[FIELDS * cluster + NEXT];
  }

  depth(cluster: number): number {
    return this.fields[FIELDS * cluster + DEPTH];
  }

  /** The node by which the cluster hangs. */
  top(cluster: number): number {
    return this.fields[FIELDS * cluster + TOP];
  }

  /** The node from which it hangs. */
  holder(cluster: number): number {
    return this.fields[FIELDS * cluster + HOLDER];
  }

  /** Where the arc between those two is kept: at the cluster's first node. */
  berth(cluster: number): number {
    return this.fields[FIELDS * cluster + BERTH];
  }

  /** A new cluster without children. */
  add(berth: number, top: number, holder: number, parent: number): number {
    const cluster = this.count++;
    this.offset[cluster] = 0;
    this.fields[FIELDS * cluster + FIRST_CHILD] = NONE;
    this.fields[FIELDS * cluster + BERTH] = berth;
    this.link(cluster, top, holder, parent);
    return cluster;
  }

  /** Hangs a cluster elsewhere. The depths under it are put right by the next `shift`. */
  move(cluster: number, top: number, holder: number, parent: number): void {
    const { fields } = this;
    const next = fields[FIELDS * cluster + NEXT];
    const previous = fields[FIELDS * cluster + PREVIOUS];
    if (previous === NONE) fields[FIELDS * this.parent(cluster) + FIRST_CHILD] = next;
    else fields[FIELDS * previous + NEXT] = next;
    if (next !== NONE) fields[FIELDS * next + PREVIOUS] = previous;
    this.link(cluster, top, holder, parent);
  }

  /** Raises the offsets of a cluster and of all under it. Returns how many they are. */
  shift(first: number, amount: number): number {
    const { fields, offset, queue } = this;
    let end = 1;
    queue[0] = first;
    for (let at = 0; at < end; at++) {
      const cluster = queue[at];
      const depth = fields[FIELDS * cluster + DEPTH] + 1;
      offset[cluster] += amount;
      for (let child = fields[FIELDS * cluster + FIRST_CHILD]; child !== NONE; child = fields[FIELDS * child + NEXT]) {
        fields[FIELDS * child + DEPTH] = depth;
        queue[end++] = child;
      }
    }
    return end;
  }

  private link(cluster: number, top: number, holder: number, parent: number): void {
    const { fields } = this;
    const next = parent === NONE ? NONE : fields[FIELDS * parent + FIRST_CHILD];
    fields[FIELDS * cluster + TOP] = top;
    fields[FIELDS * cluster + HOLDER] = holder;
    fields[FIELDS * cluster + PARENT] = parent;
    fields[FIELDS * cluster + DEPTH] = parent === NONE ? 0 : fields[FIELDS * parent + DEPTH] + 1;
    fields[FIELDS * cluster + NEXT] = next;
    fields[FIELDS * cluster + PREVIOUS] = NONE;
    if (next !== NONE) fields[FIELDS * next + PREVIOUS] = cluster;
    if (parent !== NONE) fields[FIELDS * parent + FIRST_CHILD] = cluster;
  }
}
