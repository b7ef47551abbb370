import type { StandardForm } from "../standard-form.js";
import { EMPTY, FULL, IN_TREE, type TreeBasis } from "./basis.js";
import { Cycle } from "./cycle.js";
import { Planter } from "./plant.js";
import { Candidates, type Pricing } from "./pricing.js";
import { NONE, ROOT, Tree } from "./tree.js";

/** A basis with its tree, and the exchange that leads to the next. */
export class Pivots {
  readonly tree: Tree;
  readonly planter: Planter;
  readonly candidates: Candidates;
  readonly cycle = new Cycle();
  count = 0;

  constructor(
    readonly form: StandardForm,
    readonly basis: TreeBasis,
    pricing: Pricing,
    mixed: boolean,
  ) {
    this.tree = new Tree(form.nodes);
    this.planter = new Planter(form, basis, this.tree);
    this.candidates = new Candidates(form, pricing, mixed);
  }

  exchange(slot: number): number {
    const { form, basis, tree, candidates, cycle } = this;
    this.count++;
    const { tail, head, blocked, blockedOnHeadSide, step } = cycle;
    const entering = candidates.arc[slot];
    const wasFull = basis.states[entering] === FULL;
    if (blocked === NONE) {
      basis.states[entering] = wasFull ? EMPTY : FULL;
      candidates.turn(entering, head, tail, !wasFull);
      return 0;
    }
    const profit = tree.potential[tail] - tree.potential[head] - candidates.cost[slot];
    const leaving = tree.arc[blocked];
    if (leaving === NONE) basis.anchors[tree.original[blocked]] = 0;
    else {
      const full = (tree.pointsUp[blocked] === 1) === blockedOnHeadSide;
      const parent = tree.parent[blocked];
      basis.states[leaving] = full ? FULL : EMPTY;
      candidates.turn(leaving, blockedOnHeadSide ? parent : blocked, blockedOnHeadSide ? blocked : parent, full);
    }
    const capacity = form.capacities[entering];
    const top = blockedOnHeadSide ? head : tail;
    basis.states[entering] = IN_TREE;
    tree.move(blocked, top, blockedOnHeadSide ? tail : head, cycle.apex);
    tree.join(top, entering, blockedOnHeadSide === wasFull, wasFull ? capacity - step : step, capacity);
    return tree.shift(top, blockedOnHeadSide ? profit : -profit);
  }

  /** The flows and potentials in the network's own numbering, and what the artificial arcs carry. */
  read(): Record<"flows" | "potentials" | "excess", Float64Array> & { tree: Int32Array } {
    const { form, tree } = this;
    const { states } = this.basis;
    const flows = new Float64Array(form.arcs);
    const potentials = new Float64Array(form.nodes);
    const excess = new Float64Array(form.nodes);
    const arcs = new Int32Array(form.nodes);
    let basic = 0;
    for (let arc = 0; arc < form.arcs; arc++) {
      if (states[arc] === FULL) flows[arc] = form.capacities[arc];
      else if (states[arc] === IN_TREE) arcs[basic++] = arc;
    }
    for (let node = 1; node <= form.nodes; node++) {
      const flow = tree.flow(node);
      potentials[tree.original[node]] = tree.potential[node] - tree.potential[ROOT];
      if (tree.arc[node] !== NONE) flows[tree.arc[node]] = flow;
      else if (flow > this.planter.tolerance) excess[tree.original[node]] = tree.pointsUp[node] ? flow : -flow;
    }
    return { flows, potentials, excess, tree: arcs.slice(0, basic) };
  }
}
