// A network that is spread over time has long chains of arcs that carry a stock to the next period, at no cost. Most of
// them are basic at the optimum, and they are what makes cycles long. So stretches of each chain are first shrunk to
// single nodes, as if the stock had no bounds there. The optimal basis of that small network, with the shrunk arcs
// added, is a start from which only the bounds that do bind are left to be found.

import { picked } from "../part.js";
import type { StandardForm } from "../standard-form.js";
import { IN_TREE, type TreeBasis } from "./basis.js";
import { NONE } from "./tree.js";

/** A smaller network is solved before a coarse one would pay. */
const FEWEST_NODES = 2000;
/** The coarse network must have this many times fewer nodes. */
const LEAST_SHRINKING = 4;
/** Anything from 12 to 64 nodes does about as well, as long as the stretches of all chains line up. */
const STRETCH = 24;
/** A stock that lasts fewer periods than this meets its bounds too often to be left without them. */
const LEAST_PERIODS = 3;

export class Chains {
  /** The coarse node of each node. */
  private readonly stretchOf: Int32Array;
  /** The arc that carries each node's stock on, or NONE; in the end, only within a stretch. */
  private readonly onward: Int32Array;
  private stretches = 0;

  /** Undefined when the network has too few chains. */
  static of(form: StandardForm): Chains | undefined {
    if (form.nodes < FEWEST_NODES) return undefined;
    const chains = new Chains(form);
    return LEAST_SHRINKING * chains.stretches <= form.nodes ? chains : undefined;
  }

  private constructor(private readonly form: StandardForm) {
    this.stretchOf = new Int32Array(form.nodes).fill(NONE);
    this.onward = new Int32Array(form.nodes).fill(NONE);
    this.chooseOnward(this.costlyArcs());
    for (let node = 0; node < form.nodes; node++) if (this.stretchOf[node] === NONE) this.follow(node);
  }

  /** It has the same arcs. Those that were shrunk are loops without a cost, which never enter. */
  coarse(): StandardForm {
    const { form, stretchOf } = this;
    const supplies = new Float64Array(this.stretches);
    for (let node = 0; node < form.nodes; node++) supplies[stretchOf[node]] += form.supplies[node];
    const [from, to] = [form.from, form.to].map((ends) => picked(stretchOf, ends, new Int32Array(form.arcs)));
    return { ...form, nodes: this.stretches, from, to, supplies };
  }

  /** Takes over a basis of the coarse network. */
  refined({ states, anchors: coarseAnchors }: TreeBasis): TreeBasis {
    const { onward, stretchOf } = this;
    const anchors = new Uint8Array(onward.length);
    for (let node = 0; node < onward.length; node++) {
      if (onward[node] === NONE) anchors[node] = coarseAnchors[stretchOf[node]];
      else states[onward[node]] = IN_TREE;
    }
    return { states, anchors };
  }

  /** For each node, its widest arc with a cost. */
  private costlyArcs(): Int32Array {
    const { arcs, nodes, from, costs, capacities } = this.form;
    const widest = new Int32Array(nodes).fill(NONE);
    for (let arc = 0; arc < arcs; arc++) {
      const other = widest[from[arc]];
      if (costs[arc] !== 0 && (other === NONE || capacities[arc] > capacities[other])) widest[from[arc]] = arc;
    }
    return widest;
  }

  /** The widest free arc with a limit. One beside the arc with a cost is that arc's overflow, and no stock. */
  private chooseOnward(costlyArcs: Int32Array): void {
    const { arcs, from, to, costs, capacities } = this.form;
    const { onward } = this;
    for (let arc = 0; arc < arcs; arc++) {
      if (costs[arc] !== 0 || capacities[arc] === Infinity) continue;
      const node = from[arc];
      const costly = costlyArcs[node];
      if (costly !== NONE && (to[arc] === to[costly] || capacities[arc] < LEAST_PERIODS * capacities[costly])) continue;
      if (capacities[arc] > (onward[node] === NONE ? 0 : capacities[onward[node]])) onward[node] = arc;
    }
  }

  private follow(first: number): void {
    const { to } = this.form;
    const { onward, stretchOf } = this;
    const stretch = this.stretches++;
    let node = first;
    for (let length = 1; ; length++) {
      const arc = onward[node];
      stretchOf[node] = stretch;
      if (arc === NONE || stretchOf[to[arc]] !== NONE || length === STRETCH) break;
      node = to[arc];
    }
    onward[node] = NONE;
  }
}
