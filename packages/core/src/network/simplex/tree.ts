// The spanning tree as it was planted, in parallel flat arrays. Pivots never move its nodes: they cut it into
// clusters and hang those from each other in new ways (see `Clusters`).
//
// Nodes are numbered in preorder, the largest child first. So a subtree is one run of numbers, and so is each chain
// of largest children; any path is made of a few such chains (Sleator and Tarjan's heavy paths).

/** The extra node to which the artificial arcs lead. */
export const ROOT = 0;
export const NONE = -1;
export const UP = 0;
export const DOWN = 1;

export class Tree {
  /** The tree's number for each node of the network. */
  readonly place: Int32Array;
  /** The network's number for each node of the tree. */
  readonly original: Int32Array;
  readonly parent: Int32Array;
  /** The number of nodes in each subtree. */
  readonly size: Int32Array;
  /** The first node of each node's chain. */
  readonly chain: Int32Array;
  /** A node's potential is this plus its cluster's offset. */
  readonly base: Float64Array;

  // Each node has a berth for the arc to its parent. A cluster's first node keeps there the arc that the cluster hangs by.
  /** NONE for an artificial arc. */
  readonly arc: Int32Array;
  /** 1 where the arc points up. */
  readonly pointsUp: Uint8Array;
  /** At `2·berth + UP`, how much more can flow up, and at `2·berth + DOWN`, down. */
  readonly room: Float64Array;

  constructor(nodes: number) {
    const count = nodes + 1;
    this.place = new Int32Array(count);
    this.original = new Int32Array(count);
    this.parent = new Int32Array(count);
    this.size = new Int32Array(count);
    this.chain = new Int32Array(count);
    this.base = new Float64Array(count);
    this.arc = new Int32Array(count);
    this.pointsUp = new Uint8Array(count);
    this.room = new Float64Array(2 * count);
  }

  flow(berth: number): number {
    return this.room[2 * berth + (this.pointsUp[berth] ? DOWN : UP)];
  }

  store(berth: number, arc: number, pointsUp: boolean, flow: number, capacity: number): void {
    this.arc[berth] = arc;
    this.pointsUp[berth] = pointsUp ? 1 : 0;
    this.room[2 * berth + UP] = pointsUp ? capacity - flow : flow;
    this.room[2 * berth + DOWN] = pointsUp ? flow : capacity - flow;
  }

  /** Copies an arc to another berth, upside down if `turned` is 1. */
  copy(from: number, to: number, turned: number): void {
    this.arc[to] = this.arc[from];
    this.pointsUp[to] = this.pointsUp[from] ^ turned;
    this.room[2 * to + UP] = this.room[2 * from + (UP ^ turned)];
    this.room[2 * to + DOWN] = this.room[2 * from + (DOWN ^ turned)];
  }

  /** The lowest node above both, as planted. */
  meeting(one: number, other: number): number {
    const { chain, parent } = this;
    let first = one;
    let second = other;
    while (chain[first] !== chain[second]) {
      if (chain[first] > chain[second]) first = parent[chain[first]];
      else second = parent[chain[second]];
    }
    return first < second ? first : second;
  }
}
