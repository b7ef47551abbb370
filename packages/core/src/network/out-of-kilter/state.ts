import type { EngineStart } from "../claim.js";
import { excessAfter } from "../graph/excess.js";
import { flowsIn, residual } from "../graph/residual.js";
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
