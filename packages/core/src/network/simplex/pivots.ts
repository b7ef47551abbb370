import { NETWORK_RESIDUE } from "../../tolerances.js";
import type { StandardForm } from "../standard-form.js";
import { EMPTY, FULL, IN_TREE, type TreeBasis } from "./basis.js";
import { Candidates } from "./candidates.js";
import { Clusters } from "./clusters.js";
import { Cycle } from "./cycle.js";
import { Planter } from "./plant.js";
import { NONE, Tree } from "./tree.js";

/** The solution that a basis stands for, in the network's own numbering. */
export interface Reading {
  readonly flows: Float64Array;
  readonly potentials: Float64Array;
  /** What the artificial arcs carry. */
  readonly excess: Float64Array;
  readonly tree: Int32Array;
}

/** A basis with its tree, and the exchange that leads to the next. */
export class Pivots {
  readonly tree: Tree;
  readonly clusters: Clusters;
  private readonly planter: Planter;
  readonly candidates: Candidates;
  readonly cycle: Cycle;
  count = 0;
  /** The pivots that moved any flow. */
  moves = 0;
  private entering = NONE;

  constructor(
    readonly form: StandardForm,
    readonly basis: TreeBasis,
    observed: boolean,
  ) {
    this.tree = new Tree(form.nodes);
    this.clusters = new Clusters(this.tree);
    this.planter = new Planter(form, basis, this.tree);
    this.candidates = new Candidates(form, this.tree, this.clusters);
    this.cycle = new Cycle(this.tree, this.clusters, observed);
  }

  plant(strongly: boolean): void {
    this.planter.plant(strongly);
    this.clusters.regroup();
    this.candidates.list(this.basis.states);
  }

  findCycle(entering: number): void {
    const { ends } = this.candidates;
    this.entering = entering;
    this.cycle.trace(ends[2 * entering], ends[2 * entering + 1], this.form.capacities[entering]);
  }

  cycleArcs(): Int32Array {
    return Int32Array.from([this.entering, ...this.cycle.places().map((place) => this.tree.arc[place >> 1])]);
  }

  /** Puts the entering arc in the place of the one that blocks. */
  exchange(): void {
    const { tree, clusters, candidates, entering } = this;
    const { blocked, blockedOnHeadSide, step } = this.cycle;
    const { states } = this.basis;
    const wasFull = states[entering] === FULL;
    this.count++;
    if (step > 0) this.moves++;
    if (blocked === NONE) {
      states[entering] = wasFull ? EMPTY : FULL;
      candidates.turn(entering);
      return;
    }
    const top = candidates.ends[2 * entering + (blockedOnHeadSide ? 1 : 0)];
    const holder = candidates.ends[2 * entering + (blockedOnHeadSide ? 0 : 1)];
    const leaving = tree.arc[blocked >> 1];
    // An artificial arc never comes back.
    if (leaving === NONE) this.basis.anchors[this.anchorAt(blocked >> 1)] = 0;
    else this.rest(leaving, this.isForward(blocked));
    states[entering] = IN_TREE;
    const amount = blockedOnHeadSide ? candidates.profit : -candidates.profit;
    const berth = clusters.rehang(clusters.cutAt(blocked >> 1), top, holder, amount);
    const capacity = this.form.capacities[entering];
    tree.store(berth, entering, blockedOnHeadSide === wasFull, wasFull ? capacity - step : step, capacity);
  }

  /** Whether flow that uses this place in the tree's `room` runs along its arc. */
  isForward(place: number): boolean {
    return this.tree.pointsUp[place >> 1] !== (place & 1);
  }

  /** The network's node whose artificial arc is kept in this berth. */
  anchorAt(berth: number): number {
    return this.tree.original[this.clusters.above.top(this.clusters.of[berth])];
  }

  /** The last reading takes over the memory of the candidates, which a very large network cannot spare. */
  read(isLast: boolean): Reading {
    const { nodes, arcs, capacities } = this.form;
    const flows = isLast ? this.candidates.losses : new Float64Array(arcs);
    const tree = new Int32Array(nodes);
    const basic = readStates(this.basis.states, capacities, flows, tree);
    const reading = {
      flows,
      potentials: new Float64Array(nodes),
      excess: new Float64Array(nodes),
      tree: tree.slice(0, basic),
    };
    for (let node = 1; node <= nodes; node++) this.readBerth(node, reading);
    return reading;
  }

  private readBerth(node: number, { flows, potentials, excess }: Reading): void {
    const { tree } = this;
    const flow = tree.flow(node);
    potentials[tree.original[node]] = this.clusters.potential(node);
    // What rounding leaves on an empty arc would look like a shipment, and at a huge cost would show in the total.
    if (tree.arc[node] !== NONE) flows[tree.arc[node]] = flow > NETWORK_RESIDUE * this.planter.tolerance ? flow : 0;
    else if (flow > this.planter.tolerance) excess[this.anchorAt(node)] = tree.pointsUp[node] ? flow : -flow;
  }

  private rest(arc: number, full: boolean): void {
    this.basis.states[arc] = full ? FULL : EMPTY;
    this.candidates.face(arc, full);
  }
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
