import { NONE, type OrientedArc } from "../../model/network.js";
import { NETWORK_RESIDUE } from "../../tolerances.js";
import type { StandardForm } from "../standard-form.js";
import { EMPTY, FULL, IN_TREE, type TreeBasis } from "./basis.js";
import { treeBuilderOf } from "./build-tree.js";
import { Candidates } from "./candidates.js";
import { Clusters } from "./clusters.js";
import { Cycle } from "./cycle.js";
import { DOWN, emptyTree, store, UP } from "./tree.js";

/** The solution that a basis stands for, in the network's own numbering. */
export interface PivotReading {
  readonly flows: Float64Array;
  readonly potentials: Float64Array;
  /** What the artificial arcs carry. */
  readonly excess: Float64Array;
  readonly tree: Int32Array;
}

export type Pivots = ReturnType<typeof pivotsOf>;

/** A basis with its tree, and the exchange that leads to the next. */
export function pivotsOf(form: StandardForm, basis: TreeBasis, observed: boolean) {
  const { nodes, arcs, from, capacities } = form;
  const { states, anchors } = basis;
  const tree = emptyTree(nodes);
  const { original, base, pointsUp, room } = tree;
  const clusters = new Clusters(tree);
  const { of, above } = clusters;
  const builder = treeBuilderOf(form, basis, tree);
  const candidates = new Candidates(form, tree, clusters);
  const { ends } = candidates;
  const cycle = new Cycle(tree, clusters, observed);
  /** An imbalance up to this size is rounding. */
  let tolerance = 0;

  function buildTree(strongly: boolean): void {
    tolerance = builder(strongly);
    clusters.regroup();
    candidates.list(states);
  }

  function findCycle(entering: number): void {
    cycle.trace(ends[2 * entering], ends[2 * entering + 1], capacities[entering]);
  }

  /** The cycle that was last found, in the direction of its flow. */
  function cycleArcs(entering: number): OrientedArc[] {
    const crossed = cycle.places().map((place) => ({ arc: arcIn(place >> 1), forward: isForward(place) }));
    return [{ arc: entering, forward: states[entering] === EMPTY }, ...crossed];
  }

  /** Puts the entering arc in the place of the one that blocks. */
  function exchange(entering: number): void {
    const { blocked, blockedOnHeadSide, step } = cycle;
    const wasFull = states[entering] === FULL;
    if (blocked === NONE) {
      rest(entering, !wasFull);
      return;
    }
    const topEnd = 2 * entering + (blockedOnHeadSide ? 1 : 0);
    const leaving = arcIn(blocked >> 1);
    // An artificial arc never comes back.
    if (leaving >= arcs) anchors[leaving - arcs] = 0;
    else rest(leaving, isForward(blocked));
    states[entering] = IN_TREE;
    const amount = blockedOnHeadSide ? candidates.profit : -candidates.profit;
    const berth = clusters.rehang(blocked >> 1, ends[topEnd], ends[topEnd ^ 1], amount);
    const capacity = capacities[entering];
    store(tree, berth, entering, blockedOnHeadSide === wasFull, wasFull ? capacity - step : step, capacity);
  }

  /** Puts an arc on a bound, and makes it face the way in which its flow can then change. */
  function rest(arc: number, full: boolean): void {
    const facesBackwards = states[arc] === IN_TREE ? original[ends[2 * arc]] !== from[arc] : states[arc] === FULL;
    states[arc] = full ? FULL : EMPTY;
    if (facesBackwards !== full) candidates.turn(arc);
  }

  /** Whether flow that uses this place in the tree's `room` runs along its arc. */
  function isForward(place: number): boolean {
    return pointsUp[place >> 1] !== (place & 1);
  }

  /** The arc in a berth. Node v's artificial arc has the number `arcs + v`. */
  function arcIn(berth: number): number {
    return tree.arc[berth] === NONE ? arcs + original[above.top[of[berth]]] : tree.arc[berth];
  }

  /** The last reading takes over the memory of the candidates, which a very large network cannot spare. */
  function read(isLast: boolean): PivotReading {
    const flows = isLast ? candidates.losses : new Float64Array(arcs);
    const potentials = new Float64Array(nodes);
    const excess = new Float64Array(nodes);
    const basic = new Int32Array(nodes);
    const reading = { flows, potentials, excess, tree: basic.slice(0, readStates(states, capacities, flows, basic)) };
    for (let node = 1; node <= nodes; node++) {
      const arc = arcIn(node);
      const flow = room[2 * node + (pointsUp[node] ? DOWN : UP)];
      potentials[original[node]] = base[node] + above.offset[of[node]];
      // What rounding leaves on an empty arc would look like a shipment, and at a huge cost would show in the total.
      if (arc < arcs) flows[arc] = flow > NETWORK_RESIDUE * tolerance ? flow : 0;
      else if (flow > tolerance) excess[arc - arcs] = pointsUp[node] ? flow : -flow;
    }
    return reading;
  }

  return { tree, clusters, candidates, cycle, buildTree, findCycle, cycleArcs, exchange, arcIn, read };
}

/** Sets the flows outside the tree, and lists the arcs in it. Returns their number. */
function readStates(states: Uint8Array, capacities: Float64Array, flows: Float64Array, tree: Int32Array): number {
  let basic = 0;
  for (let arc = 0; arc < states.length; arc++) {
    flows[arc] = states[arc] === FULL ? capacities[arc] : 0;
    if (states[arc] === IN_TREE) tree[basic++] = arc;
  }
  return basic;
}
