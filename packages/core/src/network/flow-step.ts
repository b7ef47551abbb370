import type { OrientedArc } from "../model/network.js";
import { flowCost } from "../proof/flow-cost.js";
import { largestOf } from "../proof/products.js";
import { NETWORK_NOISE } from "../tolerances.js";
import type { StandardForm } from "./standard-form.js";

/**
 * What every step shows. Artificial arcs join each node to one extra node; node v's has the number `arcs + v`,
 * and points away from a supply and towards a demand.
 */
export interface FlowSnapshot {
  /** 0 at the start. */
  readonly iteration: number;
  readonly flows: readonly number[];
  /** One a node: the supply not yet sent (positive) or the demand not yet met (negative). */
  readonly artificialFlows: readonly number[];
  readonly potentials: readonly number[];
  /** One an arc: π(from) − π(to) − cost. */
  readonly reducedProfits: readonly number[];
  /** The cost of `flows`, without the artificial arcs. */
  readonly objective: number;
}

/** The state after a step of the network simplex. */
export type NetworkSimplexStep = FlowSnapshot & {
  readonly method: "network-simplex";
  /** The basic arcs, artificial ones included. */
  readonly tree: readonly number[];
} & (
    | { readonly kind: "start" }
    | {
        readonly kind: "pivot";
        readonly entering: number;
        /** The entering arc itself when it only moves to its other bound. */
        readonly leaving: number;
        /** In the direction of the flow, from the entering arc on. */
        readonly cycle: readonly OrientedArc[];
        readonly stepLength: number;
      }
  );

/** The state after a phase of out-of-kilter. */
export type OutOfKilterStep = FlowSnapshot & {
  readonly method: "out-of-kilter";
  /** One an arc. An artificial arc's kilter number is the size of its flow. */
  readonly kilterNumbers: readonly number[];
  /** The sum of all kilter numbers, artificial arcs included. */
  readonly kilterSum: number;
} & (
    | { readonly kind: "start" }
    | {
        readonly kind: "primal";
        /** The arc being brought into kilter. */
        readonly arc: number;
        /** In the direction of the flow, from that arc on. */
        readonly cycle: readonly OrientedArc[];
        readonly stepLength: number;
      }
    | {
        readonly kind: "dual";
        readonly arc: number;
        /** The nodes of the tree, whose potentials fell by `stepLength`. */
        readonly nodes: readonly number[];
        readonly stepLength: number;
      }
  );

export type FlowStep = NetworkSimplexStep | OutOfKilterStep;
export type FlowObserver = (step: FlowStep) => void;

export function snapshot(
  { from, to, costs, wholeCosts, largestCost }: StandardForm,
  iteration: number,
  { flows, excess, potentials }: Readonly<Record<"flows" | "excess" | "potentials", Float64Array>>,
): FlowSnapshot {
  // What rounding leaves of a zero profit would give its arc a kilter number.
  const noise =
    wholeCosts && potentials.every(Number.isInteger) ? 0 : NETWORK_NOISE * Math.max(largestCost, largestOf(potentials));
  const profits = Array.from(costs, (cost, arc) => potentials[from[arc]] - potentials[to[arc]] - cost);
  return {
    iteration,
    flows: [...flows],
    artificialFlows: Array.from(excess, (amount) => amount || 0),
    potentials: [...potentials],
    reducedProfits: profits.map((profit) => (Math.abs(profit) > noise ? profit : 0)),
    objective: flowCost(costs, flows).objective,
  };
}
