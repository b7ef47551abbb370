// A network that is spread over time has long chains of arcs that carry a stock to the next period, at no cost. Most of
// them are basic at the optimum, and they are what makes cycles long. So stretches of each chain are first shrunk to
// single nodes, as if the stock had no bounds there. The optimal basis of that small network, with the shrunk arcs
// added, is a start from which only the bounds that do bind are left to be found.

import { picked } from "../../linalg/lists.js";
import { NONE } from "../../model/network.js";
import type { StandardForm } from "../standard-form.js";
import { IN_TREE, type TreeBasis } from "./basis.js";

/** A smaller network is solved before a coarse one would pay. */
const FEWEST_NODES = 2000;
/** The coarse network must have this many times fewer nodes. */
const LEAST_SHRINKING = 4;
/** Anything from 12 to 64 nodes does about as well, as long as the stretches of all chains line up. */
const STRETCH = 24;
/** A stock that lasts fewer periods than this meets its bounds too often to be left without them. */
const LEAST_PERIODS = 3;

export interface Shrinking {
  /** It has the same arcs. Those that were shrunk are loops without a cost, which never enter. */
  readonly coarse: StandardForm;
  /** Takes over a basis of the coarse network. */
  refined(basis: TreeBasis): TreeBasis;
}

/** Undefined when the network has too few chains. */
export function shrinkChains(form: StandardForm): Shrinking | undefined {
  const { nodes, from, to } = form;
  if (nodes < FEWEST_NODES) return undefined;
  /** In the end, only the arcs within a stretch are left here. */
  const onward = stockArcs(form, widestCostlyArcs(form));
  /** The coarse node of each node. */
  const stretchOf = new Int32Array(nodes).fill(NONE);
  let stretches = 0;
  for (let first = 0; first < nodes; first++) {
    if (stretchOf[first] !== NONE) continue;
    let node = first;
    for (let length = 1; ; length++) {
      const arc = onward[node];
      stretchOf[node] = stretches;
      if (arc === NONE || stretchOf[to[arc]] !== NONE || length === STRETCH) break;
      node = to[arc];
    }
    onward[node] = NONE;
    stretches++;
  }
  if (LEAST_SHRINKING * stretches > nodes) return undefined;

  const supplies = new Float64Array(stretches);
  for (let node = 0; node < nodes; node++) supplies[stretchOf[node]] += form.supplies[node];
  return {
    coarse: { ...form, nodes: stretches, from: picked(stretchOf, from), to: picked(stretchOf, to), supplies },
    refined({ states, anchors: coarseAnchors }) {
      const anchors = new Uint8Array(nodes);
      for (let node = 0; node < nodes; node++) {
        if (onward[node] === NONE) anchors[node] = coarseAnchors[stretchOf[node]];
        else states[onward[node]] = IN_TREE;
      }
      return { states, anchors };
    },
  };
}

/** For each node, its widest arc with a cost, or NONE. */
function widestCostlyArcs({ arcs, nodes, from, costs, capacities }: StandardForm): Int32Array {
  const widest = new Int32Array(nodes).fill(NONE);
  for (let arc = 0; arc < arcs; arc++) {
    const other = widest[from[arc]];
    if (costs[arc] !== 0 && (other === NONE || capacities[arc] > capacities[other])) widest[from[arc]] = arc;
  }
  return widest;
}

/**
 * The arc that carries each node's stock on, or NONE: the widest free arc with a limit. One beside the arc with a cost
 * is that arc's overflow, and no stock.
 */
function stockArcs({ arcs, nodes, from, to, costs, capacities }: StandardForm, costlyArcs: Int32Array): Int32Array {
  const onward = new Int32Array(nodes).fill(NONE);
  for (let arc = 0; arc < arcs; arc++) {
    if (costs[arc] !== 0 || capacities[arc] === Infinity) continue;
    const node = from[arc];
    const costly = costlyArcs[node];
    if (costly !== NONE && (to[arc] === to[costly] || capacities[arc] < LEAST_PERIODS * capacities[costly])) continue;
    if (capacities[arc] > (onward[node] === NONE ? 0 : capacities[onward[node]])) onward[node] = arc;
  }
  return onward;
}
