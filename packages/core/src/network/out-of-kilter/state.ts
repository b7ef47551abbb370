import { Residual } from "../graph/residual.js";
import type { EngineStart, StandardForm } from "../standard-form.js";

/** Flows within their bounds, and any potentials. Artificial arcs carry whatever the flows leave unbalanced. */
export class KilterState {
  readonly graph: Residual;
  /** One an edge: its arc's cost forwards, and the opposite backwards. */
  readonly cost: Float64Array;
  readonly potentials: Float64Array;
  /** The flow on each node's artificial arc: supply not yet sent if positive, demand not yet met if negative. */
  readonly excess: Float64Array;

  constructor(
    readonly form: StandardForm,
    { flows, potentials }: EngineStart = {},
  ) {
    this.graph = new Residual(form);
    this.cost = new Float64Array(2 * form.arcs);
    this.potentials = potentials ? new Float64Array(potentials) : new Float64Array(form.nodes);
    this.excess = form.supplies.slice();
    const { forward, twin } = this.graph;
    for (let arc = 0; arc < form.arcs; arc++) {
      this.cost[forward[arc]] = form.costs[arc];
      this.cost[twin[forward[arc]]] = -form.costs[arc];
      if (!flows) continue;
      this.send(forward[arc], flows[arc]);
      this.excess[form.from[arc]] -= flows[arc];
      this.excess[form.to[arc]] += flows[arc];
    }
  }

  tail(edge: number): number {
    return this.graph.head[this.graph.twin[edge]];
  }

  /** An edge with room and a positive reduced profit is out of kilter, and its room is its kilter number. */
  profit(edge: number): number {
    return this.potentials[this.tail(edge)] - this.potentials[this.graph.head[edge]] - this.cost[edge];
  }

  send(edge: number, amount: number): void {
    this.graph.room[edge] -= amount;
    this.graph.room[this.graph.twin[edge]] += amount;
  }

  flows(): Float64Array {
    return this.graph.flows(this.form.capacities);
  }
}
