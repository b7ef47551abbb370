import { type FlowObserver, snapshot } from "../flow-step.js";
import { endsIn } from "../graph/residual.js";
import { oriented } from "../graph/search.js";
import type { StandardForm } from "../standard-form.js";
import type { KilterState } from "./state.js";

/** Tells an observer of the start, and then of each phase. `arc` is the one being brought into kilter. */
export function kilterTracer(
  form: StandardForm,
  { graph, excess, potentials, flows }: KilterState,
  onStep: FlowObserver,
) {
  const ends = endsIn(graph);
  let iteration = 0;
  const common = () => {
    const shown = snapshot(form, iteration++, { flows: flows(), excess, potentials });
    const kilterNumbers = shown.reducedProfits.map((profit, arc) =>
      profit < 0 ? shown.flows[arc] : profit > 0 ? form.capacities[arc] - shown.flows[arc] : 0,
    );
    const kilterSum = [...kilterNumbers, ...excess].reduce((sum, number) => sum + Math.abs(number), 0);
    return { method: "out-of-kilter", ...shown, kilterNumbers, kilterSum } as const;
  };
  onStep({ kind: "start", ...common() });
  return {
    /** The cycle runs back along the artificial arcs, if it has any, and then along the edges. */
    primal(arc: number, artificial: readonly number[], edges: readonly number[], stepLength: number): void {
      const cycle = [...artificial.map((arc) => 2 * arc + 1), ...edges.map((edge) => ends[edge])].map(oriented);
      onStep({ kind: "primal", arc, cycle, stepLength, ...common() });
    },
    dual(arc: number, nodes: Int32Array, stepLength: number): void {
      onStep({ kind: "dual", arc, nodes: [...nodes.sort()], stepLength, ...common() });
    },
  };
}
