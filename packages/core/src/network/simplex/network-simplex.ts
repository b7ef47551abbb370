// The network simplex (Dantzig, 1951; Ahuja, Magnanti and Orlin, "Network Flows", chapter 11).
//
// A basis is a spanning tree, whose arcs fix the potentials π. An arc enters when it is empty and its reduced profit
// π(from) − π(to) − cost is positive, or full and that is negative. Flow moves round the cycle that it closes, and the
// arc that blocks first leaves. Artificial arcs to an extra root carry what the real ones cannot yet, at a cost above
// that of any path; if they still carry some at the end, the network is infeasible.

import { NONE } from "../../model/network.js";
import type { EngineClaim, EngineSettings } from "../claim.js";
import { starsOf } from "../graph/stars.js";
import { DENSE } from "../part.js";
import { dijkstra } from "../paths/dijkstra.js";
import type { StandardForm } from "../standard-form.js";
import { artificialBasis, basisNear, dropIdleArcs, IN_TREE, type TreeBasis } from "./basis.js";
import { shrinkChains } from "./chains.js";
import { pivotFrom, type RoundSettings } from "./rounds.js";
import { sift } from "./sifting.js";

export function networkSimplex(form: StandardForm, settings: EngineSettings): EngineClaim {
  const { deadline, start, careful, onStep, pricing = onStep ? "first-eligible" : "block-search" } = settings;
  const rounds = { deadline, pricing, onStep, keepsTree: start !== undefined };
  const optimise = form.arcs > DENSE * form.nodes && pricing === "block-search" && !onStep ? sift : pivotFrom;
  if (!start && !onStep && optimise === pivotFrom) return fromOwnStart(form, rounds);
  const basis = start ? basisNear(form, start) : artificialBasis(form);
  if (careful && start?.flows) dropIdleArcs(basis, form, start.flows);
  return optimise(form, basis, rounds);
}

function fromOwnStart(form: StandardForm, rounds: RoundSettings): EngineClaim {
  const chains = shrinkChains(form);
  if (!chains) return pivotFrom(form, firstBasis(form), rounds);
  // However the coarse network ends, its last basis will do.
  const basis = firstBasis(chains.coarse);
  const { iterations } = pivotFrom(chains.coarse, basis, rounds);
  const claim = pivotFrom(form, chains.refined(basis), rounds);
  return { ...claim, iterations: iterations + claim.iterations };
}

// A better start than all-artificial: every node hangs by its shortest path to a demand. Where that overloads an arc,
// building puts an artificial one in its place. Negative costs leave no shortest paths, so then the widest paths to
// the main demand are taken, which tend to make the start feasible.

export function firstBasis(form: StandardForm): TreeBasis {
  const { nodes, from, to, supplies } = form;
  const byWidth = form.leastCost < 0;
  const stars = starsOf(nodes, to, from, byWidth ? narrownessOf(form) : form.costs, form.capacities);
  const threshold = byWidth ? supplies.reduce((least, supply) => Math.min(least, supply), 0) / 2 : 0;
  const distances = supplies.map((supply) => (supply < threshold ? 0 : Infinity));
  const via = new Int32Array(nodes).fill(NONE);
  const basis = artificialBasis(form);
  dijkstra(stars, distances, via);
  for (let node = 0; node < nodes; node++) {
    if (via[node] === NONE) basis.anchors[node] = 1;
    else basis.states[via[node]] = IN_TREE;
  }
  return basis;
}

function narrownessOf({ capacities, volume }: StandardForm): Float64Array {
  const lengths = new Float64Array(capacities.length);
  const least = 1 / (volume || 1);
  for (let arc = 0; arc < lengths.length; arc++) lengths[arc] = least + 1 / capacities[arc];
  return lengths;
}
