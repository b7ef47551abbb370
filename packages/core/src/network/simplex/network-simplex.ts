// The network simplex (Dantzig, 1951; Ahuja, Magnanti and Orlin, "Network Flows", chapter 11).
//
// A basis is a spanning tree, whose arcs fix the potentials π. An arc enters when it is empty and its reduced profit
// π(from) − π(to) − cost is positive, or full and that is negative. Flow moves round the cycle that it closes, and the
// arc that blocks first leaves. Artificial arcs to an extra root carry what the real ones cannot yet, at a cost above
// that of any path; if they still carry some at the end, the network is infeasible.

import { isDense } from "../part.js";
import type { EngineClaim, EngineSettings, StandardForm } from "../standard-form.js";
import { artificialBasis, basisNear, dropIdleArcs } from "./basis.js";
import { firstBasis } from "./first-basis.js";
import { pivotFrom } from "./rounds.js";
import { sift } from "./sifting.js";

export function networkSimplex(form: StandardForm, settings: EngineSettings): EngineClaim {
  const { deadline, start, careful, onStep, pricing = onStep ? "first-eligible" : "block-search" } = settings;
  const sifts = isDense(form) && pricing === "block-search" && !onStep;
  const basis = start ? basisNear(form, start) : onStep || sifts ? artificialBasis(form) : firstBasis(form);
  if (careful && start?.flows) dropIdleArcs(basis, form, start.flows);
  return (sifts ? sift : pivotFrom)(form, basis, { deadline, pricing, onStep, keepsTree: start !== undefined });
}
