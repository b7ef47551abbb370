// A pivot moves a subtree, turns over the stem that leads to its new top, and shifts all its potentials by one amount.
// Node by node, that is most of the work of a network simplex. So the built tree is cut into connected clusters,
// and all three are done cluster by cluster.
//
// The leaving arc splits at most one cluster, and the entering arc always joins two. Clusters thus only crumble, until
// the tree is built again.

import { NONE } from "../../model/network.js";
import { ClusterTree } from "./cluster-tree.js";
import { copyArc, meeting, ROOT, type SpanningTree } from "./tree.js";

/** A split visits up to a few times this many nodes, and a shift one cluster for about as many. */
const CLUSTER_SIZE = 400;

export class Clusters {
  /** Each node's cluster. The root is alone in its own. */
  readonly of: Int32Array;
  readonly above: ClusterTree;
  /** Clusters visited since `regroup`. */
  work = 0;
  private readonly stem: Int32Array;

  constructor(private readonly tree: SpanningTree) {
    this.of = new Int32Array(tree.parent.length);
    this.above = new ClusterTree(tree.parent.length);
    this.stem = new Int32Array(tree.parent.length);
  }

  /** Cuts a freshly built tree. From the leaves inward, a node joins its parent unless either is heavy enough. */
  regroup(): void {
    const { of, above, stem: weight } = this;
    const { parent } = this.tree;
    weight.fill(1);
    for (let node = of.length - 1; node > ROOT; node--) {
      const holder = parent[node];
      if (holder === ROOT || weight[node] >= CLUSTER_SIZE || weight[holder] >= 4 * CLUSTER_SIZE) weight[node] = 0;
      weight[holder] += weight[node];
    }
    above.clear();
    for (let node = 1; node < of.length; node++)
      of[node] = weight[node] === 0 ? above.add(node, node, parent[node], of[parent[node]]) : of[parent[node]];
    this.work = 0;
  }

  /** The lowest node above both. */
  apex(one: number, other: number): number {
    const { of, above, tree } = this;
    let first = one;
    let second = other;
    let firstCluster = of[one];
    let secondCluster = of[other];
    while (firstCluster !== secondCluster) {
      if (above.depth[firstCluster] > above.depth[secondCluster]) {
        first = above.holder[firstCluster];
        firstCluster = above.children.of[firstCluster];
      } else {
        second = above.holder[secondCluster];
        secondCluster = above.children.of[secondCluster];
      }
    }
    const top = above.top[firstCluster];
    const ancestor = meeting(tree, first, second);
    if (top <= ancestor || top >= ancestor + tree.size[ancestor]) return ancestor;
    // The cluster hangs by a node under the built meeting, so the way up leaves the path where that node's way joins it.
    return Math.max(meeting(tree, first, top), meeting(tree, second, top));
  }

  /** The cluster that hangs by the arc in this berth. If the arc lies within one, that is split, and the arc lost. */
  private cutAt(berth: number): number {
    const { of, above, tree } = this;
    const old = of[berth];
    if (above.berth[old] === berth) return old;
    const top = above.top[old];
    const takesTop = top >= berth && top < berth + tree.size[berth];
    const made = takesTop
      ? above.add(berth, top, above.holder[old], above.children.of[old])
      : above.add(berth, berth, tree.parent[berth], old);
    above.offset[made] = above.offset[old];
    this.relabel(berth, old, made);
    if (!takesTop) return made;
    copyArc(tree, above.berth[old], berth, 0);
    above.move(old, tree.parent[berth], berth, made);
    return old;
  }

  /**
   * Cuts the arc in a berth, hangs the subtree under it from `holder` by its node `top`, and raises its potentials.
   * Returns the berth for the arc between those two.
   */
  rehang(berth: number, top: number, holder: number, amount: number): number {
    const { of, above, tree } = this;
    const last = this.cutAt(berth);
    let newTop = top;
    let newHolder = holder;
    let length = 0;
    for (let cluster = NONE; cluster !== last; ) {
      cluster = of[newTop];
      const oldTop = above.top[cluster];
      const oldHolder = above.holder[cluster];
      above.move(cluster, newTop, newHolder, of[newHolder]);
      this.stem[length++] = above.berth[cluster];
      newTop = oldHolder;
      newHolder = oldTop;
    }
    while (--length > 0) copyArc(tree, this.stem[length - 1], this.stem[length], 1);
    this.work += above.shift(of[top], amount);
    return this.stem[0];
  }

  /** Hands a built subtree's share of the old cluster to the new one, with what hangs from it. */
  private relabel(first: number, old: number, made: number): void {
    const { of, above } = this;
    const { size } = this.tree;
    for (let node = first, end = first + size[first]; node < end; ) {
      if (of[node] === old) of[node++] = made;
      else node += size[node];
    }
    for (let child = above.children.first[old], next = NONE; child !== NONE; child = next) {
      next = above.children.next[child];
      this.work++;
      if (of[above.holder[child]] === made) above.move(child, above.top[child], above.holder[child], made);
    }
  }
}
