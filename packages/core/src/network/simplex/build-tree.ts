// From a basis to its tree. Peeling leaves puts the basis matrix in triangular form, so one pass inwards gives the
// flows and one pass outwards the potentials, both free of the rounding that pivots gather.
//
// An arc that cannot carry what its subtree needs goes to the bound that it broke, and the subtree hangs from the
// root by an artificial arc instead. So any forest is a start, whatever has changed since it was found.

import { NONE } from "../../model/network.js";
import { flowTolerance, type StandardForm } from "../standard-form.js";
import { EMPTY, FULL, type TreeBasis } from "./basis.js";
import { ROOT, type SpanningTree, store } from "./tree.js";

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

interface TreeWorkspace {
  /** What each subtree must send to its parent. */
  readonly excess: Float64Array;
  readonly fields: Int32Array;
  /** Children before parents. */
  readonly order: Int32Array;
  /** While a subtree is being numbered, the first number that its largest child leaves free. */
  readonly nextFree: Int32Array;
}

/**
 * Gives the function that builds the basis as it then stands, and returns the imbalance that is only rounding.
 * With `strongly`, arcs with no room towards the root are cut too, which leaves a strongly feasible tree.
 */
export function treeBuilderOf(form: StandardForm, basis: TreeBasis, tree: SpanningTree): (strongly: boolean) => number {
  const { nodes } = form;
  const space = {
    excess: new Float64Array(nodes),
    fields: new Int32Array(FIELDS * nodes),
    order: new Int32Array(nodes),
    nextFree: new Int32Array(nodes + 1),
  };
  return (strongly) => {
    space.excess.set(form.supplies);
    space.fields.fill(0);
    const tolerance = flowTolerance(form, gather(form, basis, space));
    peel(form, basis, space, strongly, tolerance);
    grow(form, basis, space, tree, tolerance);
    return tolerance;
  };
}

/** Adds a tree arc to what is known of a node, or with `change` −1 takes it away. */
function attach(fields: Int32Array, node: number, arc: number, neighbour: number, change: number): void {
  fields[FIELDS * node + DEGREE] += change;
  fields[FIELDS * node + ARC] ^= arc;
  fields[FIELDS * node + NEIGHBOUR] ^= neighbour;
}

/** Returns the flow on the full arcs. */
function gather(
  { arcs, from, to, capacities }: StandardForm,
  { states }: TreeBasis,
  { excess, fields }: TreeWorkspace,
): number {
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
    attach(fields, tail, arc, head, 1);
    attach(fields, head, arc, tail, 1);
  }
  return moved;
}

function peel(
  { nodes, from, capacities }: StandardForm,
  { states, anchors }: TreeBasis,
  { excess, fields, order }: TreeWorkspace,
  strongly: boolean,
  tolerance: number,
): void {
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
      if (flow < -tolerance || flow > capacity + tolerance || (strongly && (pointsUp ? flow >= capacity : flow <= 0))) {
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
      attach(fields, parent, arc, node, -1);
      node = parent;
    }
  }
}

function grow(
  { nodes, from, costs, capacities, largestCost }: StandardForm,
  { anchors }: TreeBasis,
  { excess, fields, order, nextFree }: TreeWorkspace,
  tree: SpanningTree,
  tolerance: number,
): void {
  const { place, base, chain } = tree;
  // The cost of an artificial arc that feeds a demand is above that of any path. Those that drain a supply are free.
  const bigM = 2 * nodes * largestCost || 1;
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
    const cost = arc !== NONE ? costs[arc] : pointsUp ? 0 : bigM;
    const capacity = arc === NONE ? Infinity : capacities[arc];
    const flow = pointsUp ? excess[node] : -excess[node];
    store(tree, own, arc, pointsUp, flow > 0 ? (flow < capacity ? flow : capacity) : 0, capacity);
    base[own] = pointsUp ? base[parent] + cost : base[parent] - cost;
  }
}
