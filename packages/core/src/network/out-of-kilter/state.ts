import type { EngineStart } from "../claim.js";
import { type FlowObserver, snapshot } from "../flow-step.js";
import { excessAfter } from "../graph/excess.js";
import { endsIn, flowsIn, residual } from "../graph/residual.js";
import { oriented } from "../graph/traversal.js";
import type { StandardForm } from "../standard-form.js";

export type KilterState = ReturnType<typeof kilterState>;

/** Flows within their bounds, and any potentials. Artificial arcs carry whatever the flows leave unbalanced. */
export function kilterState(form: StandardForm, start: EngineStart = {}) {
  const { nodes, arcs, costs, capacities, supplies } = form;
  const graph = residual(form);
  const { forward, twin, room } = graph;
  /** One an edge: its arc's cost forwards, and the opposite backwards. */
  const cost = new Float64Array(2 * arcs);
  const potentials = start.potentials ? new Float64Array(start.potentials) : new Float64Array(nodes);
  /** The flow on each node's artificial arc: supply not yet sent if positive, demand not yet met if negative. */
  const excess = start.flows ? excessAfter(form, supplies, start.flows) : supplies.slice();
  const send = (edge: number, amount: number) => {
    room[edge] -= amount;
    room[twin[edge]] += amount;
  };
  for (let arc = 0; arc < arcs; arc++) {
    cost[forward[arc]] = costs[arc];
    cost[twin[forward[arc]]] = -costs[arc];
    if (start.flows) send(forward[arc], start.flows[arc]);
  }
  return { graph, cost, potentials, excess, send, flows: () => flowsIn(graph, capacities) };
}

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
