// The spanning tree as it was built, in parallel flat arrays. Pivots never move its nodes: they cut it into
// clusters and hang those from each other in new ways (see `Clusters`).
//
// Nodes are numbered in preorder, the largest child first. So a subtree is one run of numbers, and so is each chain
// of largest children; any path is made of a few such chains (Sleator and Tarjan's heavy paths).

/** The extra node to which the artificial arcs lead. */
export const ROOT = 0;
export const UP = 0;
export const DOWN = 1;

export interface SpanningTree {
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
}

export function emptyTree(nodes: number): SpanningTree {
  const [place, original, parent, size, chain, arc] = Array.from({ length: 6 }, () => new Int32Array(nodes + 1));
  const base = new Float64Array(nodes + 1);
  const pointsUp = new Uint8Array(nodes + 1);
  const room = new Float64Array(2 * nodes + 2);
  return { place, original, parent, size, chain, base, arc, pointsUp, room };
}

export function store(
  tree: SpanningTree,
  berth: number,
  arc: number,
  pointsUp: boolean,
  flow: number,
  capacity: number,
): void {
  const along = 2 * berth + (pointsUp ? UP : DOWN);
  tree.arc[berth] = arc;
  tree.pointsUp[berth] = pointsUp ? 1 : 0;
  tree.room[along] = capacity - flow;
  tree.room[along ^ 1] = flow;
}

/** Copies an arc to another berth, upside down if `turned` is 1. */
export function copyArc({ arc, pointsUp, room }: SpanningTree, from: number, to: number, turned: number): void {
  arc[to] = arc[from];
  pointsUp[to] = pointsUp[from] ^ turned;
  room[2 * to + UP] = room[2 * from + (UP ^ turned)];
  room[2 * to + DOWN] = room[2 * from + (DOWN ^ turned)];
}

/** The lowest node above both, as built. */
export function meeting({ chain, parent }: SpanningTree, one: number, other: number): number {
  let first = one;
  let second = other;
  while (chain[first] !== chain[second]) {
    if (chain[first] > chain[second]) first = parent[chain[first]];
    else second = parent[chain[second]];
  }
  return first < second ? first : second;
}
