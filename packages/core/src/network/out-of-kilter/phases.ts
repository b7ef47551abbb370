import type { Deadline } from "../../model/deadline.js";
import type { KilterState } from "./state.js";
import type { KilterTracer } from "./tracer.js";
import { ANY_SUPPLY, KilterTree, NONE } from "./tree.js";

type Outcome = "done" | "stopped" | "endless";

/** The primal and the dual phase, in turn, for one arc at a time. */
export class Phases {
  /** Primal and dual phases so far. */
  count = 0;
  private readonly tree: KilterTree;
  /** The edges of the latest cycle, in the direction of its flow, without artificial ones. */
  private readonly cycle: number[] = [];
  /** 1 for each node that no supply can reach. */
  private readonly cutOff: Uint8Array;

  constructor(
    private readonly state: KilterState,
    private readonly deadline: Deadline,
    private readonly tracer: KilterTracer | undefined,
  ) {
    this.tree = new KilterTree(state);
    this.cutOff = new Uint8Array(state.form.nodes);
  }

  /** Meets as much of a node's demand as can be met, from any supply. */
  emptyArtificial(node: number, ignored: number): Outcome {
    const { excess } = this.state;
    while (excess[node] < -ignored && !this.cutOff[node]) {
      if (this.deadline.passed()) return "stopped";
      this.tracer?.takeArtificial(node);
      const supplier = this.search(node, ANY_SUPPLY, Infinity);
      if (supplier === NONE) {
        for (const member of this.tree.members.subarray(0, this.tree.size)) this.cutOff[member] = 1;
        break;
      }
      this.cycle.length = 0;
      const step = this.followTree(supplier, node, Math.min(excess[supplier], -excess[node]));
      excess[supplier] -= step;
      excess[node] += step;
      this.push(step, supplier);
    }
    return "done";
  }

  bringIntoKilter(edge: number, noise: number): Outcome {
    const { state } = this;
    const { head, room } = state.graph;
    while (room[edge] > 0 && state.profit(edge) > noise) {
      if (this.deadline.passed()) return "stopped";
      this.tracer?.takeEdge(edge);
      if (this.search(state.tail(edge), head[edge], state.profit(edge), noise) === NONE) break;
      this.cycle.length = 0;
      this.cycle.push(edge);
      const step = this.followTree(head[edge], state.tail(edge), room[edge]);
      if (step === Infinity) return "endless";
      this.push(step, NONE);
    }
    return "done";
  }

  cycleArcs(): Int32Array {
    const ends = this.state.graph.ends();
    return Int32Array.from(this.cycle, (edge) => ends[edge] >> 1);
  }

  /** Grows the tree, with dual phases as needed, until it holds the target. NONE once potentials fell by `profit`. */
  private search(root: number, target: number, profit: number, noise = 0): number {
    const { tree } = this;
    tree.restart(root);
    let found = tree.grow(target);
    for (let left = profit; found === NONE; ) {
      const amount = Math.min(tree.leastFall(), left);
      if (amount === Infinity) break;
      tree.fall(amount);
      left -= amount;
      this.count++;
      this.tracer?.dual(tree, amount);
      if (left <= noise) break;
      tree.admit();
      found = tree.grow(target);
    }
    tree.settle();
    return found;
  }

  /** Adds the tree's path to the cycle. Returns how much it can carry, up to `most`. */
  private followTree(first: number, root: number, most: number): number {
    const { head, room } = this.state.graph;
    const { edgeOut } = this.tree;
    let step = most;
    for (let node = first; node !== root; node = head[edgeOut[node]]) {
      this.cycle.push(edgeOut[node]);
      step = Math.min(step, room[edgeOut[node]]);
    }
    return step;
  }

  private push(step: number, supplier: number): void {
    for (const edge of this.cycle) this.state.send(edge, step);
    this.count++;
    this.tracer?.primal(this.cycle, step, supplier);
  }
}
