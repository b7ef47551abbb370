// The network simplex (Dantzig, 1951; Ahuja, Magnanti and Orlin, "Network Flows", chapter 11).
//
// A basis is a spanning tree, whose arcs fix the potentials π. An arc enters when it is empty and its reduced profit
// π(from) − π(to) − cost is positive, or full and that is negative. Flow moves round the cycle that it closes, and the
// arc that blocks first leaves. Artificial arcs to an extra root carry what the real ones cannot yet, at a cost above
// that of any path; if they still carry some at the end, the network is infeasible.

import type { EngineClaim, EngineSettings } from "../claim.js";
import { DENSE } from "../part.js";
import type { StandardForm } from "../standard-form.js";
import { artificialBasis, basisNear, dropIdleArcs } from "./basis.js";
import { shrinkChains } from "./chains.js";
import { firstBasis } from "./first-basis.js";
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
