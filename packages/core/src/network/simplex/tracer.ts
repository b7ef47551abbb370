import { type FlowObserver, snapshot } from "../flow-step.js";
import type { OrientedArc } from "../network.js";
import type { Pivots } from "./pivots.js";
import { NONE } from "./tree.js";

/** Tells an observer of each pivot. */
export class SimplexTracer {
  private described: { entering: number; leaving: number; cycle: OrientedArc[]; stepLength: number } | undefined;

  constructor(
    private readonly pivots: Pivots,
    private readonly onStep: FlowObserver,
  ) {
    onStep({ kind: "start", ...this.common() });
  }

  /** The cycle must be read before the tree changes. */
  beforePivot(entering: number, forward: boolean): void {
    const { tree, cycle } = this.pivots;
    const [up, down] = cycle.sides(tree);
    const crossed = (rising: number) => (node: number) => ({
      arc: this.arcAbove(node),
      forward: tree.pointsUp[node] === rising,
    });
    this.described = {
      entering,
      leaving: cycle.blocked === NONE ? entering : this.arcAbove(cycle.blocked),
      cycle: [{ arc: entering, forward }, ...up.map(crossed(1)), ...down.map(crossed(0))],
      stepLength: cycle.step,
    };
  }

  afterPivot(): void {
    if (this.described) this.onStep({ kind: "pivot", ...this.described, ...this.common() });
  }

  private arcAbove(node: number): number {
    const { tree, form } = this.pivots;
    return tree.arc[node] === NONE ? form.arcs + tree.original[node] : tree.arc[node];
  }

  private common() {
    const { form, count } = this.pivots;
    const tree = Array.from({ length: form.nodes }, (_, at) => this.arcAbove(at + 1)).sort((a, b) => a - b);
    return { method: "network-simplex", ...snapshot(form, count, this.pivots.read()), tree } as const;
  }
}
