// Fulkerson, "An out-of-kilter method for minimal-cost flow problems", Journal of SIAM 9, 1961.
//
// An arc's kilter number is its flow when its reduced profit is negative, its spare capacity when that is positive, and
// otherwise 0; an artificial arc's is its flow. The method takes one arc at a time, from the last to the first. The
// primal phase moves flow round a cycle that lowers its number, and the dual phase lowers potentials until there is
// such a cycle or the arc's reduced profit is gone. No number ever grows, and a sum of 0 is optimal.

import { areWhole, sumOfSizes } from "../../linalg/lists.js";
import { NONE } from "../../model/network.js";
import { largestOf } from "../../proof/products.js";
import { NETWORK_NOISE, NETWORK_RESIDUE } from "../../tolerances.js";
import type { EngineClaim, EngineSettings } from "../claim.js";
import { endsIn } from "../graph/residual.js";
import { flowTolerance, type StandardForm } from "../standard-form.js";
import { kilterState, kilterTracer } from "./state.js";
import { ANY_SUPPLY, kilterTree } from "./tree.js";

export function outOfKilter(form: StandardForm, { deadline, start, careful, onStep }: EngineSettings): EngineClaim {
  const { nodes, arcs, costs } = form;
  const state = kilterState(form, careful ? { flows: start?.flows } : start);
  const { graph, cost, potentials, excess } = state;
  const { head, twin, room, forward } = graph;
  const tracer = onStep && kilterTracer(form, state, onStep);
  /** Primal and dual phases so far. */
  let iterations = 0;
  /** The arc being brought into kilter. */
  let subject = NONE;
  const tree = kilterTree(state, (amount) => {
    iterations++;
    if (!tracer) return;
    tree.settle();
    tracer.dual(subject, tree.members(), amount);
  });
  /** 1 for each node that no supply can reach. */
  const cutOff = new Uint8Array(nodes);

  // What rounding leaves of a demand is not worth a path, which may be a dear one, unless such remains add up.
  for (const share of [NETWORK_RESIDUE, 0]) {
    if (!blockage()) break;
    const ignored = share * flowTolerance(form, 0);
    for (let node = nodes - 1; node >= 0; node--) {
      while (excess[node] < -ignored && !cutOff[node]) {
        if (deadline.passed()) return { status: "stopped", iterations };
        feed(node);
      }
    }
  }
  return blockage() ?? sweep();

  function blockage(): EngineClaim | undefined {
    const flows = state.flows();
    const tolerance = flowTolerance(form, sumOfSizes(flows));
    const left = excess.map((amount) => (Math.abs(amount) > tolerance ? amount : 0));
    return largestOf(left) > 0 ? { status: "infeasible", flows, excess: left, iterations } : undefined;
  }

  /** Lowers the flow on a demand's artificial arc, by a path from any supply. */
  function feed(node: number): void {
    subject = arcs + node;
    const supplier = tree.search(node, ANY_SUPPLY, Infinity, 0);
    if (supplier === NONE) {
      for (const member of tree.members()) cutOff[member] = 1;
      return;
    }
    const path = tree.pathFrom(supplier);
    const step = leastRoom(path, Math.min(excess[supplier], -excess[node]));
    excess[supplier] -= step;
    excess[node] += step;
    push([subject, arcs + supplier], path, step);
  }

  /** Rounding can put an arc back out of kilter, so sweeps repeat, each more lenient, until one has nothing to do. */
  function sweep(): EngineClaim {
    const exact = form.wholeCosts && areWhole(potentials);
    for (let sweeps = 0, before = -1; iterations > before; sweeps++) {
      before = iterations;
      let size = largestOf(potentials);
      const noise = exact && sweeps < 2 ? 0 : 2 ** sweeps * NETWORK_NOISE;
      for (subject = arcs - 1; subject >= 0; subject--) {
        const edge = profit(forward[subject]) > 0 ? forward[subject] : twin[forward[subject]];
        const ending = bringIntoKilter(edge, noise * (size + Math.abs(costs[subject])));
        if (ending) return ending;
        size = Math.max(size, Math.abs(potentials[head[twin[edge]]]));
      }
    }
    return { status: "optimal", flows: state.flows(), potentials, iterations };
  }

  /** An edge with room and a positive reduced profit is out of kilter. Returns a claim if the method cannot go on. */
  function bringIntoKilter(edge: number, noise: number): EngineClaim | undefined {
    while (room[edge] > 0 && profit(edge) > noise) {
      if (deadline.passed()) return { status: "stopped", iterations };
      if (tree.search(head[twin[edge]], head[edge], profit(edge), noise) === NONE) break;
      const cycle = [edge, ...tree.pathFrom(head[edge])];
      const step = leastRoom(cycle, Infinity);
      if (step === Infinity) {
        const ends = endsIn(graph);
        return { status: "cycle", cycle: Int32Array.from(cycle, (edge) => ends[edge] >> 1), iterations };
      }
      push([], cycle, step);
    }
    return undefined;
  }

  function profit(edge: number): number {
    return potentials[head[twin[edge]]] - potentials[head[edge]] - cost[edge];
  }

  function leastRoom(edges: readonly number[], most: number): number {
    return edges.reduce((least, edge) => Math.min(least, room[edge]), most);
  }

  function push(artificial: readonly number[], edges: readonly number[], step: number): void {
    for (const edge of edges) state.send(edge, step);
    iterations++;
    tracer?.primal(subject, artificial, edges, step);
  }
}
