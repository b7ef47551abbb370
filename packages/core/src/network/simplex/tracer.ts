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
    const { cycle } = this.pivots;
    const crossed = cycle
      .places()
      .map((place) => ({ arc: this.arcIn(place >> 1), forward: this.pivots.isForward(place) }));
    this.described = {
      entering,
      leaving: cycle.blocked === NONE ? entering : this.arcIn(cycle.blocked >> 1),
      cycle: [{ arc: entering, forward }, ...crossed],
      stepLength: cycle.step,
    };
  }

  afterPivot(): void {
    if (this.described) this.onStep({ kind: "pivot", ...this.described, ...this.common() });
  }

  private arcIn(berth: number): number {
    const { tree, form } = this.pivots;
    return tree.arc[berth] === NONE ? form.arcs + this.pivots.anchorAt(berth) : tree.arc[berth];
  }

  private common() {
    const { form, count } = this.pivots;
    const tree = Array.from({ length: form.nodes }, (_, at) => this.arcIn(at + 1)).sort((a, b) => a - b);
    return { method: "network-simplex", ...snapshot(form, count, this.pivots.read(false)), tree } as const;
  }
}
