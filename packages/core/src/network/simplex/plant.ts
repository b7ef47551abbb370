// From a basis to its tree. Peeling leaves puts the basis matrix in triangular form, so one pass inwards gives the
// flows and one pass outwards the potentials, both free of the rounding that pivots gather.
//
// An arc that cannot carry what its subtree needs goes to the bound that it broke, and the subtree hangs from the
// root by an artificial arc instead. So any forest is a start, whatever has changed since it was found.

import { flowTolerance, type StandardForm } from "../standard-form.js";
import { EMPTY, FULL, type TreeBasis } from "./basis.js";
import { NONE, ROOT, type Tree } from "./tree.js";

// What is known of each node, side by side.
const DEGREE = 0;
/** The exclusive or of the tree arcs at a node, which at a leaf is its one arc. */
const ARC = 1;
/** The same for its neighbours. */
const NEIGHBOUR = 2;
const SIZE = 3;
/** The size of its largest child's subtree. */
const LARGEST = 4;
const FIELDS = 5;

export class Planter {
  /** An imbalance up to this size is rounding. */
  tolerance = 0;
  /** What each subtree must send to its parent. */
  private readonly excess: Float64Array;
  private readonly fields: Int32Array;
  /** Children before parents. */
  private readonly order: Int32Array;
  /** While a subtree is being numbered, the first number that its largest child leaves free. */
  private readonly nextFree: Int32Array;
  /** The cost of an artificial arc that feeds a demand: dearer than any path. Those that drain a supply are free. */
  private readonly bigM: number;

  constructor(
    private readonly form: StandardForm,
    private readonly basis: TreeBasis,
    private readonly tree: Tree,
  ) {
    this.excess = new Float64Array(form.nodes);
    this.fields = new Int32Array(FIELDS * form.nodes);
    this.order = new Int32Array(form.nodes);
    this.nextFree = new Int32Array(form.nodes + 1);
    this.bigM = 2 * form.nodes * form.largestCost || 1;
  }

  /** With `strongly`, arcs with no room towards the root are cut too, which leaves a strongly feasible tree. */
  plant(strongly: boolean): void {
    this.excess.set(this.form.supplies);
    this.fields.fill(0);
    this.tolerance = flowTolerance(this.form, this.gather());
    this.peel(strongly);
    this.grow();
  }

  /** Returns the flow on the full arcs. */
  private gather(): number {
    const { arcs, from, to, capacities } = this.form;
    const { states } = this.basis;
    const { excess, fields } = this;
    let moved = 0;
    for (let arc = 0; arc < arcs; arc++) {
      if (states[arc] === EMPTY) continue;
      const tail = from[arc];
      const head = to[arc];
      if (states[arc] === FULL) {
        excess[tail] -= capacities[arc];
        excess[head] += capacities[arc];
        moved += capacities[arc];
        continue;
      }
      fields[FIELDS * tail + DEGREE]++;
      fields[FIELDS * tail + ARC] ^= arc;
      fields[FIELDS * tail + NEIGHBOUR] ^= head;
      fields[FIELDS * head + DEGREE]++;
      fields[FIELDS * head + ARC] ^= arc;
      fields[FIELDS * head + NEIGHBOUR] ^= tail;
    }
    return moved;
  }

  private peel(strongly: boolean): void {
    const { nodes, from, capacities } = this.form;
    const { states, anchors } = this.basis;
    const { excess, fields, order, tolerance } = this;
    let peeled = 0;
    for (let first = 0; first < nodes; first++) {
      for (let node = first; ; ) {
        const degree = fields[FIELDS * node + DEGREE];
        if (degree !== 0 && (degree !== 1 || anchors[node] === 1)) break;
        order[peeled++] = node;
        fields[FIELDS * node + DEGREE] = NONE;
        const size = ++fields[FIELDS * node + SIZE];
        if (degree === 0) {
          anchors[node] = 1;
          break;
        }
        const arc = fields[FIELDS * node + ARC];
        const parent = fields[FIELDS * node + NEIGHBOUR];
        const pointsUp = from[arc] === node;
        const capacity = capacities[arc];
        const flow = pointsUp ? excess[node] : -excess[node];
        if (
          flow < -tolerance ||
          flow > capacity + tolerance ||
          (strongly && (pointsUp ? flow >= capacity : flow <= 0))
        ) {
          const full = flow > 0 && flow >= capacity;
          const sent = !full ? 0 : pointsUp ? capacity : -capacity;
          states[arc] = full ? FULL : EMPTY;
          excess[node] -= sent;
          excess[parent] += sent;
          anchors[node] = 1;
        } else {
          excess[parent] += excess[node];
          fields[FIELDS * parent + SIZE] += size;
          if (size > fields[FIELDS * parent + LARGEST]) fields[FIELDS * parent + LARGEST] = size;
        }
        fields[FIELDS * parent + DEGREE]--;
        fields[FIELDS * parent + ARC] ^= arc;
        fields[FIELDS * parent + NEIGHBOUR] ^= node;
        node = parent;
      }
    }
  }

  private grow(): void {
    const { nodes, from, costs, capacities } = this.form;
    const { anchors } = this.basis;
    const { excess, fields, order, nextFree, tree, tolerance } = this;
    const { place, base, chain } = tree;
    nextFree[ROOT] = 1;
    for (let at = nodes - 1; at >= 0; at--) {
      const node = order[at];
      const size = fields[FIELDS * node + SIZE];
      const holder = fields[FIELDS * node + NEIGHBOUR];
      const arc = anchors[node] === 1 ? NONE : fields[FIELDS * node + ARC];
      const parent = arc === NONE ? ROOT : place[holder];
      const isLargest = arc !== NONE && fields[FIELDS * holder + LARGEST] === size;
      const own = isLargest ? parent + 1 : nextFree[parent];
      if (isLargest) fields[FIELDS * holder + LARGEST] = 0;
      else nextFree[parent] += size;
      nextFree[own] = own + 1 + fields[FIELDS * node + LARGEST];
      place[node] = own;
      tree.original[own] = node;
      tree.parent[own] = parent;
      tree.size[own] = size;
      chain[own] = isLargest ? chain[parent] : own;

      const pointsUp = arc === NONE ? excess[node] >= -tolerance : from[arc] === node;
      const cost = arc !== NONE ? costs[arc] : pointsUp ? 0 : this.bigM;
      const capacity = arc === NONE ? Infinity : capacities[arc];
      const flow = pointsUp ? excess[node] : -excess[node];
      tree.store(own, arc, pointsUp, flow > 0 ? (flow < capacity ? flow : capacity) : 0, capacity);
      base[own] = pointsUp ? base[parent] + cost : base[parent] - cost;
    }
  }
}
