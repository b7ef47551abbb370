// An order of elimination that keeps a Cholesky factor sparse. Eliminating a node joins its neighbours into a clique,
// so each step takes the node that would add the fewest edges: the approximate minimum fill of Rothberg and Eisenstat,
// "Node selection strategies for bottom-up sparse matrix ordering" (1998).
//
// The bookkeeping is that of Amestoy, Davis and Duff, "An approximate minimum degree ordering algorithm" (1996). A
// clique is stored as an element, the list of its members. Nodes with the same neighbours merge into one of greater
// weight, and a degree is bounded from the parts of the node's elements that lie outside the newest.

import { LinkedLists, NONE } from "../../queues/linked-lists.js";
import { extended } from "../lists.js";

/** The neighbours of node i are `index[start[i]]` up to `index[start[i + 1]]`. Each edge is listed at both its ends. */
export interface Graph {
  readonly size: number;
  readonly start: Int32Array;
  readonly index: Int32Array;
}

/** Whatever can end a long computation, such as a `Deadline`. */
export interface Interrupt {
  passed(): boolean;
}

/**
 * A node with more neighbours than this times the root of the size goes last, and is not looked at until then. Those
 * nodes may end as one dense block, so where they are more than `MOST_CROWDED` times that root, the bar is as high.
 */
const CROWDED = 3;
const MOST_CROWDED = 10;
/** The interrupt is polled after so many list entries. */
const POLL_PERIOD = 200_000;

/** The nodes in the order of their elimination, or nothing if interrupted. */
export function fillReducingOrder(graph: Graph, interrupt: Interrupt): Int32Array | undefined {
  return new QuotientGraph(graph).eliminateAll(interrupt);
}

class QuotientGraph {
  /** A node lists its elements and then its neighbours; once eliminated, it is an element and lists its members. */
  private pool: Int32Array;
  private used: number;
  private readonly start: Int32Array;
  private readonly length: Int32Array;
  private readonly elements: Int32Array;
  /** How many nodes a node stands for: 0 once it is gone, and negated while it is a member of the newest element. */
  private readonly weight: Int32Array;
  /** For a node, a bound on the weight of its neighbours. For an element, that of its members, or 0 once absorbed. */
  private readonly degree: Int32Array;
  /** For an element that meets the newest, the weight of its members outside that. `seenAt` names the newest. */
  private readonly outside: Int32Array;
  private readonly seenAt: Int32Array;
  /** The nodes that were merged into one form a ring. */
  private readonly nextTwin: Int32Array;
  private readonly hashFirst: Int32Array;
  private readonly hashNext: Int32Array;
  private readonly hashOf: Int32Array;
  private readonly mark: Int32Array;
  private marks = 0;
  private readonly byScore: LinkedLists;
  private leastScore = 0;
  private readonly order: Int32Array;
  private ordered = 0;
  /** How many nodes are not crowded. */
  private readonly sparse: number;
  private work = 0;

  constructor({ size, start, index }: Graph) {
    this.used = start[size];
    this.pool = extended(index.subarray(0, this.used), Math.ceil(1.3 * this.used) + 2 * size);
    this.start = start.slice(0, size);
    this.length = new Int32Array(size);
    this.elements = new Int32Array(size);
    this.weight = new Int32Array(size);
    this.degree = new Int32Array(size);
    this.outside = new Int32Array(size);
    this.seenAt = new Int32Array(size).fill(NONE);
    this.nextTwin = new Int32Array(size);
    this.hashFirst = new Int32Array(size).fill(NONE);
    this.hashNext = new Int32Array(size);
    this.hashOf = new Int32Array(size);
    this.mark = new Int32Array(size);
    this.byScore = new LinkedLists(2 * size + 1, size);
    this.order = new Int32Array(size);

    const most = mostNeighbours(size, start);
    let sparse = size;
    for (let node = size - 1; node >= 0; node--) {
      this.length[node] = start[node + 1] - start[node];
      this.nextTwin[node] = node;
      if (this.length[node] > most) this.order[--sparse] = node;
      else this.weight[node] = 1;
    }
    this.sparse = sparse;
    for (let node = size - 1; node >= 0; node--) {
      if (this.weight[node] === 0) continue;
      let degree = 0;
      for (let place = start[node]; place < start[node + 1]; place++) degree += this.weight[index[place]];
      this.degree[node] = degree;
      this.byScore.link(node, scoreOf(degree, 0, 1));
    }
  }

  eliminateAll(interrupt: Interrupt): Int32Array | undefined {
    const { byScore } = this;
    while (this.ordered < this.sparse) {
      while (byScore.first[this.leastScore] === NONE) this.leastScore++;
      const pivot = byScore.first[this.leastScore];
      byScore.unlink(pivot);
      this.retire(pivot);
      this.formElement(pivot);
      this.measureOutside(pivot);
      this.updateMembers(pivot);
      this.mergeTwins(pivot);
      this.scoreMembers(pivot);
      if (this.work < POLL_PERIOD) continue;
      this.work = 0;
      if (interrupt.passed()) return undefined;
    }
    return this.order;
  }

  /** Gives a node, and all that it stands for, the next places in the order. */
  private retire(node: number): void {
    let twin = node;
    do {
      this.order[this.ordered++] = twin;
      twin = this.nextTwin[twin];
    } while (twin !== node);
    this.weight[node] = 0;
  }

  /** The new element holds the pivot's neighbours and the members of its elements, which it absorbs. */
  private formElement(pivot: number): void {
    const { start, length, degree } = this;
    if (this.used + this.sparse > this.pool.length) this.pool = extended(this.pool);
    const { pool } = this;
    const first = this.used;
    const neighbours = start[pivot] + this.elements[pivot];
    let members = 0;
    for (let place = start[pivot]; place < neighbours; place++) {
      const element = pool[place];
      if (degree[element] > 0) members += this.enrol(start[element], start[element] + length[element]);
      degree[element] = 0;
    }
    degree[pivot] = members + this.enrol(neighbours, start[pivot] + length[pivot]);
    start[pivot] = first;
    length[pivot] = this.used - first;
  }

  /** Adds the listed nodes to the new element, if they are not in it yet, and returns their weight. */
  private enrol(from: number, to: number): number {
    const { pool, weight, byScore } = this;
    let added = 0;
    for (let place = from; place < to; place++) {
      const node = pool[place];
      if (weight[node] <= 0) continue;
      added += weight[node];
      weight[node] = -weight[node];
      pool[this.used++] = node;
      byScore.unlink(node);
    }
    return added;
  }

  private measureOutside(pivot: number): void {
    const { pool, start, elements, weight, degree, outside, seenAt } = this;
    for (let at = start[pivot], end = this.used; at < end; at++) {
      const member = pool[at];
      const negated = weight[member];
      for (let place = start[member], stop = place + elements[member]; place < stop; place++) {
        const element = pool[place];
        outside[element] = (seenAt[element] === pivot ? outside[element] : degree[element]) + negated;
        seenAt[element] = pivot;
      }
    }
  }

  /** Drops from each member's list what the new element covers, and bounds its degree outside that element. */
  private updateMembers(pivot: number): void {
    const { pool, start, length, elements, weight, degree, outside, hashFirst } = this;
    for (let at = start[pivot], end = this.used; at < end; at++) {
      const member = pool[at];
      const first = start[member];
      let kept = first;
      let beyond = 0;
      let hash = 0;
      let place = first;
      for (const stop = first + elements[member]; place < stop; place++) {
        const element = pool[place];
        const part = outside[element];
        if (part <= 0) {
          degree[element] = 0;
          continue;
        }
        beyond = Math.min(beyond + part, pool.length);
        hash = (hash + element) | 0;
        pool[kept++] = element;
      }
      const neighbours = kept;
      for (const stop = first + length[member]; place < stop; place++) {
        const node = pool[place];
        if (weight[node] <= 0) continue;
        beyond += weight[node];
        hash = (hash + node) | 0;
        pool[kept++] = node;
      }
      this.work += length[member];
      if (kept === first) {
        // With no neighbour outside the element, the member can go at once and add no edge.
        degree[pivot] += weight[member];
        this.retire(member);
        continue;
      }
      // The list has lost the pivot or one of its elements, so there is room.
      pool[kept] = pool[neighbours];
      pool[neighbours] = pivot;
      elements[member] = neighbours - first + 1;
      length[member] = kept - first + 1;
      degree[member] = Math.min(degree[member], beyond);
      const bucket = (hash & 0x3fffffff) % hashFirst.length;
      this.hashOf[member] = bucket;
      this.hashNext[member] = hashFirst[bucket];
      hashFirst[bucket] = member;
    }
  }

  /** Merges the members that have the same lists. */
  private mergeTwins(pivot: number): void {
    const { pool, start, length, weight, hashFirst, hashNext, hashOf, mark, nextTwin } = this;
    for (let at = start[pivot], end = this.used; at < end; at++) {
      if (weight[pool[at]] === 0) continue;
      const bucket = hashOf[pool[at]];
      for (let node = hashFirst[bucket]; node !== NONE && hashNext[node] !== NONE; node = hashNext[node]) {
        if (weight[node] === 0) continue;
        const stamp = ++this.marks;
        for (let place = start[node], stop = place + length[node]; place < stop; place++) mark[pool[place]] = stamp;
        for (let other = hashNext[node]; other !== NONE; other = hashNext[other]) {
          if (weight[other] === 0 || length[other] !== length[node] || !this.isAllMarked(other)) continue;
          weight[node] += weight[other];
          weight[other] = 0;
          const after = nextTwin[node];
          nextTwin[node] = nextTwin[other];
          nextTwin[other] = after;
        }
      }
      hashFirst[bucket] = NONE;
    }
  }

  private isAllMarked(node: number): boolean {
    const { pool, mark, marks } = this;
    for (let place = this.start[node], stop = place + this.length[node]; place < stop; place++)
      if (mark[pool[place]] !== marks) return false;
    return true;
  }

  /** Completes the members' degrees, makes them candidates again, and drops those that are gone from the element. */
  private scoreMembers(pivot: number): void {
    const { pool, start, weight, degree } = this;
    const left = this.sparse - this.ordered;
    let kept = start[pivot];
    for (let at = kept, end = this.used; at < end; at++) {
      const member = pool[at];
      const own = -weight[member];
      if (own === 0) continue;
      weight[member] = own;
      degree[member] = Math.min(degree[member] + degree[pivot], left) - own;
      const clique = Math.min(degree[member], degree[pivot] - own);
      const score = scoreOf(degree[member], clique, own);
      this.byScore.link(member, score);
      if (score < this.leastScore) this.leastScore = score;
      pool[kept++] = member;
    }
    this.length[pivot] = kept - start[pivot];
    this.used = kept;
  }
}

function mostNeighbours(size: number, start: Int32Array): number {
  const barAt = (roots: number) => Math.max(roots * Math.sqrt(size), (3 * start[size]) / size);
  const bar = barAt(CROWDED);
  let crowded = 0;
  for (let node = 0; node < size; node++) crowded += +(start[node + 1] - start[node] > bar);
  return crowded > MOST_CROWDED * Math.sqrt(size) ? barAt(MOST_CROWDED) : bar;
}

/** Grows with the edges that an elimination may add, less so for a heavy node. Those within a clique exist already. */
function scoreOf(degree: number, clique: number, weight: number): number {
  return Math.floor(2 * Math.sqrt(((degree - clique) * (degree + clique - 1)) / Math.sqrt(weight))) | 0;
}
