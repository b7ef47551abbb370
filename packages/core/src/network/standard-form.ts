import { NETWORK_IMBALANCE } from "../tolerances.js";
import { type Faults, FINITE, FINITE_OR_INFINITY, LIMIT } from "./faults.js";
import type { Network } from "./network.js";

/** A network as the engines take it: typed arrays, which they only read, and every lower bound shifted to 0. */
export interface StandardForm {
  readonly nodes: number;
  readonly arcs: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly costs: Float64Array;
  readonly capacities: Float64Array;
  readonly supplies: Float64Array;
  readonly largestCost: number;
  /** Sums of whole costs are exact, so they are compared without a tolerance. */
  readonly wholeCosts: boolean;
  /** An imbalance up to this size is rounding. It is 0 when the data is whole. */
  readonly flowTolerance: number;
}

/** What an engine believes about a standard form. */
export type FlowClaim = { readonly iterations: number } & (
  | {
      readonly status: "optimal";
      readonly flows: Float64Array;
      readonly potentials: Float64Array;
      readonly tree?: Int32Array;
    }
  /** `excess` is what each node could not send (positive) or did not get (negative), and is as small as it can be. */
  | { readonly status: "infeasible"; readonly flows: Float64Array; readonly excess: Float64Array }
  /** A negative cycle without a limit. Whether any flow is feasible remains open. */
  | { readonly status: "unbounded"; readonly cycle: Int32Array }
  | { readonly status: "stopped" }
);

export function checkNetwork(network: Network, faults: Faults): void {
  const arcs = faults.graph(network);
  const { lower, capacities } = network;
  faults.list("supplies", network.supplies, network.nodes, FINITE);
  faults.list("costs", network.costs, arcs, FINITE);
  faults.list("capacities", capacities, arcs, lower ? FINITE_OR_INFINITY : LIMIT);
  if (!lower) return;
  faults.list("lower", lower, arcs, FINITE);
  for (let arc = 0; arc < arcs; arc++) {
    if (lower[arc] > capacities?.[arc])
      faults.add(["lower", arc], `lower[${arc}] is ${lower[arc]}, above the arc's capacity of ${capacities[arc]}`);
  }
}

export function toStandardForm(network: Network): StandardForm {
  const [from, to, costs] = [asInt32(network.from), asInt32(network.to), asFloat64(network.costs)];
  let capacities = asFloat64(network.capacities);
  const supplies = Float64Array.from(network.supplies);
  let volume = sumOfSizes(supplies);
  if (network.lower) {
    const lower = asFloat64(network.lower);
    capacities = capacities.slice();
    for (let arc = 0; arc < from.length; arc++) {
      capacities[arc] -= lower[arc];
      supplies[from[arc]] -= lower[arc];
      supplies[to[arc]] += lower[arc];
    }
    volume = Math.max(volume, sumOfSizes(supplies));
  }
  const wholeFlows = areWhole(supplies) && areWhole(capacities);
  return {
    nodes: network.nodes,
    arcs: from.length,
    from,
    to,
    costs,
    capacities,
    supplies,
    largestCost: largestSize(costs),
    wholeCosts: areWhole(costs),
    flowTolerance: wholeFlows ? 0 : NETWORK_IMBALANCE * volume,
  };
}

export function asInt32(list: ArrayLike<number>): Int32Array {
  return list instanceof Int32Array ? list : new Int32Array(list);
}

export function asFloat64(list: ArrayLike<number>): Float64Array {
  return list instanceof Float64Array ? list : new Float64Array(list);
}

export function largestSize(values: Float64Array): number {
  let largest = 0;
  for (let at = 0; at < values.length; at++) if (Math.abs(values[at]) > largest) largest = Math.abs(values[at]);
  return largest;
}

/** Infinity counts as whole. */
export function areWhole(values: Float64Array): boolean {
  for (let at = 0; at < values.length; at++) if (Math.floor(values[at]) !== values[at]) return false;
  return true;
}

function sumOfSizes(values: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += Math.abs(values[at]);
  return sum;
}
