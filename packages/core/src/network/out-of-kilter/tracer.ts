import { type FlowObserver, snapshot } from "../flow-step.js";
import { oriented } from "../graph/search.js";
import type { KilterState } from "./state.js";
import { type KilterTree, NONE } from "./tree.js";

/** Tells an observer of each phase. */
export class KilterTracer {
  private iteration = 0;
  /** The arc being brought into kilter. */
  private arc = 0;
  private readonly ends: Int32Array;

  constructor(
    private readonly state: KilterState,
    private readonly onStep: FlowObserver,
  ) {
    this.ends = state.graph.ends();
    onStep({ kind: "start", ...this.common() });
  }

  takeEdge(edge: number): void {
    this.arc = this.ends[edge] >> 1;
  }

  takeArtificial(node: number): void {
    this.arc = this.state.form.arcs + node;
  }

  /** A cycle that starts on an artificial arc runs back along it, and back along the supplier's. */
  primal(edges: readonly number[], stepLength: number, supplier: number): void {
    const { arc } = this;
    const artificial = supplier === NONE ? [] : [arc, this.state.form.arcs + supplier];
    const cycle = [
      ...artificial.map((arc) => ({ arc, forward: false })),
      ...edges.map((edge) => oriented(this.ends[edge])),
    ];
    this.onStep({ kind: "primal", arc, cycle, stepLength, ...this.common() });
  }

  dual(tree: KilterTree, stepLength: number): void {
    tree.settle();
    const nodes = [...tree.members.slice(0, tree.size).sort()];
    this.onStep({ kind: "dual", arc: this.arc, nodes, stepLength, ...this.common() });
  }

  private common() {
    const { form, excess, potentials } = this.state;
    const shown = snapshot(form, this.iteration++, { flows: this.state.flows(), excess, potentials });
    const kilterNumbers = shown.reducedProfits.map((profit, arc) =>
      profit < 0 ? shown.flows[arc] : profit > 0 ? form.capacities[arc] - shown.flows[arc] : 0,
    );
    const kilterSum = [...kilterNumbers, ...excess].reduce((sum, number) => sum + Math.abs(number), 0);
    return { method: "out-of-kilter", ...shown, kilterNumbers, kilterSum } as const;
  }
}
