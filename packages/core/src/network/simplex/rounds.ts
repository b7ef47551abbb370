// Pivots come in rounds. Each builds the tree afresh, which renews its clusters and sheds the rounding of the last.

import type { Deadline } from "../../model/deadline.js";
import { NONE } from "../../model/network.js";
import { largestOf } from "../../proof/products.js";
import { NETWORK_NOISE } from "../../tolerances.js";
import type { EngineClaim } from "../claim.js";
import type { FlowObserver } from "../flow-step.js";
import type { StandardForm } from "../standard-form.js";
import { IN_TREE, type TreeBasis } from "./basis.js";
import { type PivotReading, pivotsOf } from "./pivots.js";
import { type Pricing, pricerOf } from "./pricing.js";
import { simplexTracer } from "./tracer.js";

export interface RoundSettings {
  readonly deadline: Deadline;
  readonly pricing: Pricing;
  readonly onStep?: FlowObserver;
  /** Keep the first tree as it is given, although it may not be strongly feasible. */
  readonly keepsTree: boolean;
}

/** Flows come with their tree and potentials, also when they are infeasible. */
type SimplexClaim = EngineClaim & (PivotReading | { readonly status: "cycle" | "stopped" });

const PIVOTS_PER_CLOCK = 64;
/** When so many rounds have run out of arcs and yet the next found more, rounding is taken to be the cause. */
const PATIENCE = 10;

/** Pivots to an optimum, and leaves the basis there. */
export function pivotFrom(
  form: StandardForm,
  basis: TreeBasis,
  { deadline, pricing, onStep, keepsTree }: RoundSettings,
): SimplexClaim {
  const pivots = pivotsOf(form, basis, onStep !== undefined);
  const { candidates, cycle, clusters } = pivots;
  const pricer = pricerOf(candidates, pricing);
  pivots.buildTree(!keepsTree);
  const trace = onStep && simplexTracer(form, pivots, onStep);
  let iterations = 0;
  /** The pivots of this round that moved any flow. */
  let moves = 0;
  let entering = NONE;

  for (let settlings = 0; ; moves = 0) {
    const before = iterations;
    const outcome = round(2 ** Math.max(0, settlings - PATIENCE));
    if (outcome === "cycle")
      return { status: outcome, cycle: Int32Array.from(pivots.cycleArcs(entering), ({ arc }) => arc), iterations };
    if (outcome === "stopped" || iterations === before) {
      const reading = pivots.read(true);
      const isFeasible = largestOf(reading.excess) === 0;
      if (outcome === "stopped") return { status: outcome, flows: isFeasible ? reading.flows : undefined, iterations };
      return { status: isFeasible ? "optimal" : "infeasible", ...reading, iterations };
    }
    if (outcome === "settled") settlings++;
    pricer.adapt(moves / (iterations - before));
    // A whole round in which no flow moved may be a cycle of bases, which a strongly feasible tree rules out.
    pivots.buildTree(outcome === "worn" && moves === 0 && !onStep);
  }

  function round(leniency: number): "settled" | "worn" | "cycle" | "stopped" {
    const largest = largestOf(pivots.tree.base);
    const noise = form.wholeCosts && largest <= Number.MAX_SAFE_INTEGER ? 0 : leniency * NETWORK_NOISE;
    let tolerance = noise * largest;
    // A round may visit clusters for a few times the work of building.
    for (let budget = 2 * form.arcs + 12 * form.nodes; clusters.work <= budget; budget -= 2 + cycle.length) {
      if (iterations % PIVOTS_PER_CLOCK === 0 && deadline.passed()) return "stopped";
      entering = pricer.choose(tolerance);
      // The profit of a tree arc can only be rounding, so anything near that size is too.
      while (entering !== NONE && basis.states[entering] === IN_TREE) {
        tolerance = 2 * candidates.profit;
        entering = pricer.choose(tolerance);
      }
      if (entering === NONE) return "settled";
      pivots.findCycle(entering);
      if (cycle.step === Infinity) return "cycle";
      const report = trace?.(entering);
      cycle.push();
      pivots.exchange(entering);
      report?.();
      iterations++;
      if (cycle.step > 0) moves++;
      if (noise > 0) tolerance = Math.max(tolerance, noise * Math.abs(form.costs[entering]));
    }
    return "worn";
  }
}
