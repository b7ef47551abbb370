import { NONE } from "../../model/network.js";
import { type FlowObserver, snapshot } from "../flow-step.js";
import type { StandardForm } from "../standard-form.js";
import type { Pivots } from "./pivots.js";

/**
 * Tells an observer of the start. Gives the function to call before each pivot, as the cycle must be read before the
 * tree changes; that gives the one to call after it.
 */
export function simplexTracer(form: StandardForm, { cycle, cycleArcs, arcIn, read }: Pivots, onStep: FlowObserver) {
  let iteration = 0;
  const common = () => {
    const tree = Array.from({ length: form.nodes }, (_, at) => arcIn(at + 1)).sort((a, b) => a - b);
    return { method: "network-simplex", ...snapshot(form, iteration++, read(false)), tree } as const;
  };
  onStep({ kind: "start", ...common() });
  return (entering: number) => {
    const leaving = cycle.blocked === NONE ? entering : arcIn(cycle.blocked >> 1);
    const pivot = { entering, leaving, cycle: cycleArcs(entering), stepLength: cycle.step };
    return () => onStep({ kind: "pivot", ...pivot, ...common() });
  };
}
