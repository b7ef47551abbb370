// From a basis to its tree. Peeling leaves puts the basis matrix in triangular form, so one pass inwards gives the
// flows and one pass outwards the potentials, both free of the rounding that pivots gather.
//
// An arc that cannot carry what its subtree needs goes to the bound that it broke, and the subtree hangs from the
// root by an artificial arc instead. So any forest is a start, whatever has changed since it was found.
//
// Nodes are numbered in preorder, which lays each subtree out as one run of memory.

import { flowTolerance, type StandardForm } from "../standard-form.js";
import { EMPTY, FULL, type TreeBasis } from "./basis.js";
import { NONE, ROOT, type Tree } from "./tree.js";

export class Planter {
  /** An imbalance up to this size is rounding. */
  tolerance = 0;
  /** What each subtree must send to its parent. */
  private readonly excess: Float64Array;
  private readonly degree: Int32Array;
  /** The exclusive or of the tree arcs at a node, which at a leaf is its one arc. */
  private readonly arcAbove: Int32Array;
  private readonly size: Int32Array;
  /** Children before parents. */
  private readonly order: Int32Array;
  /** The cost of an artificial arc that feeds a demand: dearer than any path. Those that drain a supply are free. */
  private readonly bigM: number;

  constructor(
    private readonly form: StandardForm,
    private readonly basis: TreeBasis,
    private readonly tree: Tree,
  ) {
    this.excess = new Float64Array(form.nodes);
    this.degree = new Int32Array(form.nodes);
    this.arcAbove = new Int32Array(form.nodes);
    this.size = new Int32Array(form.nodes);
    this.order = new Int32Array(form.nodes);
    this.bigM = 2 * form.nodes * form.largestCost || 1;
  }

  /** With `strongly`, arcs with no room towards the root are cut too, which leaves a strongly feasible tree. */
  plant(strongly: boolean): void {
    this.gather();
    this.peel(strongly);
    this.grow();
  }

  private gather(): void {
    const { arcs, from, to, capacities, supplies } = this.form;
    const { states } = this.basis;
    const { excess, degree, arcAbove } = this;
    excess.set(supplies);
    degree.fill(0);
    arcAbove.fill(0);
    let moved = 0;
    for (let arc = 0; arc < arcs; arc++) {
      if (states[arc] === EMPTY) continue;
      if (states[arc] === FULL) {
        excess[from[arc]] -= capacities[arc];
        excess[to[arc]] += capacities[arc];
        moved += capacities[arc];
      } else {
        degree[from[arc]]++;
        degree[to[arc]]++;
        arcAbove[from[arc]] ^= arc;
        arcAbove[to[arc]] ^= arc;
      }
    }
    this.tolerance = flowTolerance(this.form, moved);
  }

  private peel(strongly: boolean): void {
    const { nodes, from, to, capacities } = this.form;
    const { tolerance } = this;
    const { states, anchors } = this.basis;
    const { excess, degree, arcAbove, size, order } = this;
    size.fill(1);
    let peeled = 0;
    for (let first = 0; first < nodes; first++) {
      for (let node = first; degree[node] === 1 - anchors[node] || degree[node] === 0; ) {
        order[peeled++] = node;
        const isTop = degree[node] === 0;
        degree[node] = NONE;
        if (isTop) {
          arcAbove[node] = NONE;
          break;
        }
        const arc = arcAbove[node];
        const pointsUp = from[arc] === node;
        const parent = pointsUp ? to[arc] : from[arc];
        const capacity = capacities[arc];
        const flow = pointsUp ? excess[node] : -excess[node];
        const blocksTheWayUp = pointsUp ? flow >= capacity : flow <= 0;
        if (flow < -tolerance || flow > capacity + tolerance || (strongly && blocksTheWayUp)) {
          const full = flow > 0 && flow >= capacity;
          const sent = !full ? 0 : pointsUp ? capacity : -capacity;
          states[arc] = full ? FULL : EMPTY;
          excess[node] -= sent;
          excess[parent] += sent;
          arcAbove[node] = NONE;
        } else {
          excess[parent] += excess[node];
          size[parent] += size[node];
        }
        degree[parent]--;
        arcAbove[parent] ^= arc;
        node = parent;
      }
    }
  }

  private grow(): void {
    const { nodes, from, to, costs, capacities } = this.form;
    const { tolerance } = this;
    const { excess, arcAbove, size, order, tree } = this;
    const { place, potential, last } = tree;
    tree.parent[ROOT] = NONE;
    tree.size[ROOT] = nodes + 1;
    potential[ROOT] = 0;
    last[ROOT] = ROOT;
    // While a subtree is being filled, `last` is the last number given out in it.
    for (let at = nodes - 1; at >= 0; at--) {
      const node = order[at];
      const arc = arcAbove[node];
      const pointsUp = arc === NONE ? excess[node] >= -tolerance : from[arc] === node;
      const parent = arc === NONE ? ROOT : place[pointsUp ? to[arc] : from[arc]];
      const cost = arc !== NONE ? costs[arc] : pointsUp ? 0 : this.bigM;
      const capacity = arc === NONE ? Infinity : capacities[arc];
      const flow = Math.min(Math.max(pointsUp ? excess[node] : -excess[node], 0), capacity);
      const own = last[parent] + 1;
      last[parent] += size[node];
      last[own] = own;
      place[node] = own;
      tree.original[own] = node;
      tree.parent[own] = parent;
      tree.size[own] = size[node];
      tree.join(own, arc, pointsUp, flow, capacity);
      potential[own] = pointsUp ? potential[parent] + cost : potential[parent] - cost;
      this.basis.anchors[node] = arc === NONE ? 1 : 0;
    }
    for (let node = 0; node <= nodes; node++) {
      tree.next[node] = node === nodes ? ROOT : node + 1;
      tree.previous[node] = node === ROOT ? nodes : node - 1;
    }
  }
}
