// Pivots come in rounds. Each plants the tree afresh, which renews its clusters and sheds the rounding of the last.

import type { Deadline } from "../../model/deadline.js";
import { NETWORK_NOISE } from "../../tolerances.js";
import type { FlowObserver } from "../flow-step.js";
import { type EngineClaim, largestSize, type StandardForm } from "../standard-form.js";
import { EMPTY, IN_TREE, type TreeBasis } from "./basis.js";
import { Pivots, type Reading } from "./pivots.js";
import { Pricer, type Pricing } from "./pricing.js";
import { SimplexTracer } from "./tracer.js";
import { NONE } from "./tree.js";

export interface RoundSettings {
  readonly deadline: Deadline;
  readonly pricing: Pricing;
  readonly onStep?: FlowObserver;
  /** Keep the first tree as it is given, although it may not be strongly feasible. */
  readonly keepsTree: boolean;
}

/** Flows come with their tree and potentials, also when they are infeasible. */
type SimplexClaim = EngineClaim & (Reading | { readonly status: "cycle" | "stopped" });

const PIVOTS_PER_CLOCK = 64;
/** When so many rounds have run out of arcs and yet the next found more, rounding is taken to be the cause. */
const PATIENCE = 10;

/** Pivots to an optimum, and leaves the basis there. */
export function pivotFrom(form: StandardForm, basis: TreeBasis, settings: RoundSettings): SimplexClaim {
  const { deadline, pricing, onStep, keepsTree } = settings;
  const pivots = new Pivots(form, basis, onStep !== undefined);
  const pricer = new Pricer(pivots.candidates, pricing);
  pivots.plant(!keepsTree);
  const tracer = onStep && new SimplexTracer(pivots, onStep);
  for (let settlings = 0; ; ) {
    const [count, moves] = [pivots.count, pivots.moves];
    const outcome = round(pivots, pricer, deadline, tracer, 2 ** Math.max(0, settlings - PATIENCE));
    if (outcome === "stopped") {
      const { flows, excess } = pivots.read(true);
      return { status: outcome, flows: largestSize(excess) > 0 ? undefined : flows, iterations: pivots.count };
    }
    if (outcome === "cycle") return { status: outcome, cycle: pivots.cycleArcs(), iterations: pivots.count };
    if (pivots.count === count) break;
    if (outcome === "settled") settlings++;
    pricer.adapt((pivots.moves - moves) / (pivots.count - count));
    // A whole round in which no flow moved may be a cycle of bases, which a strongly feasible tree rules out.
    pivots.plant(outcome === "worn" && pivots.moves === moves && !onStep);
  }
  const reading = pivots.read(true);
  return { status: largestSize(reading.excess) > 0 ? "infeasible" : "optimal", ...reading, iterations: pivots.count };
}

function round(
  pivots: Pivots,
  pricer: Pricer,
  deadline: Deadline,
  tracer: SimplexTracer | undefined,
  leniency: number,
): "settled" | "worn" | "cycle" | "stopped" {
  const { form, candidates, cycle, clusters } = pivots;
  const { states } = pivots.basis;
  const largest = largestSize(pivots.tree.base);
  const noise = form.wholeCosts && largest <= Number.MAX_SAFE_INTEGER ? 0 : leniency * NETWORK_NOISE;
  let tolerance = noise * largest;
  for (let budget = wearOf(form); clusters.work <= budget; budget -= 2 + cycle.length) {
    if (pivots.count % PIVOTS_PER_CLOCK === 0 && deadline.passed()) return "stopped";
    let entering = pricer.choose(tolerance);
    // The profit of a tree arc can only be rounding, so anything near that size is too.
    while (entering !== NONE && states[entering] === IN_TREE) {
      tolerance = 2 * candidates.profit;
      entering = pricer.choose(tolerance);
    }
    if (entering === NONE) return "settled";
    pivots.findCycle(entering);
    if (cycle.step === Infinity) return "cycle";
    tracer?.beforePivot(entering, states[entering] === EMPTY);
    cycle.push();
    pivots.exchange();
    tracer?.afterPivot();
    if (noise > 0) tolerance = Math.max(tolerance, noise * Math.abs(form.costs[entering]));
  }
  return "worn";
}

/** The clusters that a round may visit: a few times the work of planting. */
function wearOf({ arcs, nodes }: StandardForm): number {
  return 2 * arcs + 12 * nodes;
}
