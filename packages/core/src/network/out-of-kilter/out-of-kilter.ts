// Fulkerson, "An out-of-kilter method for minimal-cost flow problems", Journal of SIAM 9, 1961.
//
// An arc's kilter number is its flow when its reduced profit is negative, its spare capacity when that is positive, and
// otherwise 0; an artificial arc's is its flow. The method takes one arc at a time, from the last to the first. The
// primal phase moves flow round a cycle that lowers its number, and the dual phase lowers potentials until there is
// such a cycle or the arc's reduced profit is gone. No number ever grows, and a sum of 0 is optimal.

import { NETWORK_NOISE, NETWORK_RESIDUE } from "../../tolerances.js";
import {
  areWhole,
  type Blockage,
  type EngineClaim,
  type EngineSettings,
  flowTolerance,
  largestSize,
  type StandardForm,
  sumOfSizes,
} from "../standard-form.js";
import { Phases } from "./phases.js";
import { KilterState } from "./state.js";
import { KilterTracer } from "./tracer.js";

export function outOfKilter(form: StandardForm, { deadline, start, careful, onStep }: EngineSettings): EngineClaim {
  const state = new KilterState(form, careful ? { flows: start?.flows } : start);
  const phases = new Phases(state, deadline, onStep && new KilterTracer(state, onStep));

  // What rounding leaves of a demand is not worth a path, which may be a dear one, unless such remains add up.
  for (const share of [NETWORK_RESIDUE, 0]) {
    if (!blockageOf(state)) break;
    const ignored = share * flowTolerance(form, 0);
    for (let node = form.nodes - 1; node >= 0; node--)
      if (phases.emptyArtificial(node, ignored) === "stopped") return { status: "stopped", iterations: phases.count };
  }
  const blockage = blockageOf(state);
  if (blockage) return { ...blockage, iterations: phases.count };

  const { forward, twin } = state.graph;
  const exact = form.wholeCosts && areWhole(state.potentials);
  // Rounding can put an arc back out of kilter, so sweeps repeat, each more lenient, until one has nothing to do.
  for (let sweep = 0, before = -1; phases.count > before; sweep++) {
    before = phases.count;
    let size = largestSize(state.potentials);
    const noise = exact && sweep < 2 ? 0 : 2 ** sweep * NETWORK_NOISE;
    for (let arc = form.arcs - 1; arc >= 0; arc--) {
      const edge = state.profit(forward[arc]) > 0 ? forward[arc] : twin[forward[arc]];
      const outcome = phases.bringIntoKilter(edge, noise * (size + Math.abs(form.costs[arc])));
      size = Math.max(size, Math.abs(state.potentials[state.tail(edge)]));
      if (outcome === "stopped") return { status: "stopped", iterations: phases.count };
      if (outcome === "endless") return { status: "cycle", cycle: phases.cycleArcs(), iterations: phases.count };
    }
  }
  return { status: "optimal", flows: state.flows(), potentials: state.potentials, iterations: phases.count };
}

function blockageOf(state: KilterState): Blockage | undefined {
  const flows = state.flows();
  const tolerance = flowTolerance(state.form, sumOfSizes(flows));
  const excess = state.excess.map((amount) => (Math.abs(amount) > tolerance ? amount : 0));
  return largestSize(excess) > 0 ? { status: "infeasible", flows, excess } : undefined;
}
