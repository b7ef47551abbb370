import { NETWORK_NOISE } from "../../tolerances.js";
import { type EngineClaim, type EngineSettings, largestSize, type StandardForm } from "../standard-form.js";
import { artificialBasis, basisNear, dropIdleArcs, EMPTY, IN_TREE } from "./basis.js";
import { Pivots } from "./pivots.js";
import { SimplexTracer } from "./tracer.js";
import { NONE } from "./tree.js";

export function networkSimplex(
  form: StandardForm,
  { deadline, start, pricing, careful, onStep }: EngineSettings,
): EngineClaim {
  const basis = start ? basisNear(form, start) : artificialBasis(form);
  if (careful && start?.flows) dropIdleArcs(basis, form, start.flows);
  const pivots = new Pivots(form, basis, pricing ?? (onStep ? "first-eligible" : "block-search"), !onStep);
  const { tree, planter, candidates, cycle } = pivots;
  let tracer: SimplexTracer | undefined;
  for (let before = -1; pivots.count > before; ) {
    planter.plant(false);
    tracer ??= onStep && new SimplexTracer(pivots, onStep);
    before = pivots.count;
    candidates.list(basis, tree);
    const largest = largestSize(tree.potential);
    const noise = form.wholeCosts && largest <= Number.MAX_SAFE_INTEGER ? 0 : NETWORK_NOISE;
    let tolerance = noise * largest;
    for (let work = 0; work < 100 * (form.arcs + form.nodes); ) {
      if (pivots.count % 64 === 0 && deadline.passed()) return { status: "stopped", iterations: pivots.count };
      const slot = candidates.choose(tree.potential, tolerance);
      if (slot === NONE) break;
      const entering = candidates.arc[slot];
      if (basis.states[entering] === IN_TREE) break;
      cycle.trace(tree, candidates.tail[slot], candidates.head[slot], form.capacities[entering]);
      if (cycle.step === Infinity) {
        const arcs = cycle.sides(tree).flatMap((side) => side.map((node) => tree.arc[node]));
        return { status: "cycle", cycle: Int32Array.from([entering, ...arcs]), iterations: pivots.count };
      }
      tracer?.beforePivot(entering, basis.states[entering] === EMPTY);
      cycle.push(tree);
      work += pivots.exchange(slot) + cycle.length;
      tolerance = Math.max(tolerance, noise * Math.abs(candidates.cost[slot]));
      tracer?.afterPivot();
    }
  }
  const reading = pivots.read();
  return { status: largestSize(reading.excess) > 0 ? "infeasible" : "optimal", ...reading, iterations: pivots.count };
}
