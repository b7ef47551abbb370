import type { Deadline } from "../model/deadline.js";
import { NETWORK_IMBALANCE } from "../tolerances.js";
import { type Faults, FINITE, FINITE_OR_INFINITY, LIMIT } from "./faults.js";
import type { FlowEngine } from "./flow-result.js";
import type { FlowObserver } from "./flow-step.js";
import type { Network } from "./network.js";
import type { Pricing } from "./simplex/pricing.js";

/** A network as the engines take it: typed arrays, which they only read, and every lower bound shifted to 0. */
export interface StandardForm {
  readonly nodes: number;
  readonly arcs: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly costs: Float64Array;
  readonly capacities: Float64Array;
  readonly supplies: Float64Array;
  /** The least cost, or 0 if none is negative; and the largest size of any. */
  readonly leastCost: number;
  readonly largestCost: number;
  /** Sums of whole numbers are exact, so they are compared without a tolerance. */
  readonly wholeCosts: boolean;
  readonly wholeFlows: boolean;
  /** The summed sizes of the terms that made the supplies, against which their rounding is measured. */
  readonly volume: number;
}

/** Where an engine begins. Flows keep their bounds; they need not balance. */
export interface EngineStart {
  readonly flows?: Float64Array;
  readonly potentials?: ArrayLike<number>;
  readonly tree?: ArrayLike<number>;
}

export interface EngineSettings {
  readonly deadline: Deadline;
  readonly start?: EngineStart;
  readonly pricing?: Pricing;
  /** The first answer failed its check. */
  readonly careful?: boolean;
  readonly onStep?: FlowObserver;
}

export interface Optimum {
  readonly status: "optimal";
  readonly flows: Float64Array;
  readonly potentials: Float64Array;
  readonly tree?: Int32Array;
}

export interface Blockage {
  readonly status: "infeasible";
  readonly flows: Float64Array;
  /** What each node could not send (positive) or did not get (negative). It is as small as it can be. */
  readonly excess: Float64Array;
}

interface Interruption {
  readonly status: "stopped";
  /** Feasible flows, if some were reached in time. */
  readonly flows?: Float64Array;
}

interface Counted {
  readonly iterations: number;
}

export type FinalClaim = Counted & (Optimum | Blockage | Interruption);

/** What an engine believes. After a negative cycle without a limit, whether any flow is feasible remains open. */
export type EngineClaim = FinalClaim | (Counted & { readonly status: "cycle"; readonly cycle: Int32Array });

export type FlowClaim = { readonly method: FlowEngine } & (
  | FinalClaim
  | (Counted & { readonly status: "unbounded"; readonly cycle: Int32Array; readonly flows: Float64Array })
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
  const [capacities, supplies] = [asFloat64(network.capacities), asFloat64(network.supplies)];
  if (!network.lower) return standardForm({ from, to, costs, capacities, supplies });
  const lower = asFloat64(network.lower);
  const shifted = { from, to, costs, capacities: capacities.slice(), supplies: supplies.slice() };
  for (let arc = 0; arc < from.length; arc++) {
    shifted.capacities[arc] -= lower[arc];
    shifted.supplies[from[arc]] -= lower[arc];
    shifted.supplies[to[arc]] += lower[arc];
  }
  return standardForm(shifted, sumOfSizes(lower));
}

/** `shifted` is the summed size of what was moved into the supplies. */
export function standardForm(
  { from, to, costs, capacities, supplies }: Pick<StandardForm, "from" | "to" | "costs" | "capacities" | "supplies">,
  shifted = 0,
): StandardForm {
  const { least: leastCost, most: mostCost, whole: wholeCosts } = rangeOf(costs);
  return {
    nodes: supplies.length,
    arcs: from.length,
    from,
    to,
    costs,
    capacities,
    supplies,
    leastCost,
    largestCost: Math.max(-leastCost, mostCost),
    wholeCosts,
    wholeFlows: areWhole(supplies) && areWhole(capacities),
    volume: sumOfSizes(supplies) + shifted,
  };
}

export function withoutCosts(form: StandardForm): StandardForm {
  return { ...form, costs: new Float64Array(form.arcs), leastCost: 0, largestCost: 0, wholeCosts: true };
}

/** The imbalance that is only rounding, when flows of this summed size have been added to the supplies. */
export function flowTolerance(form: StandardForm, moved: number): number {
  return form.wholeFlows ? 0 : NETWORK_IMBALANCE * (form.volume + moved);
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

/** The least and the most of the values and 0, and whether all are whole. */
function rangeOf(values: Float64Array): { least: number; most: number; whole: boolean } {
  let least = 0;
  let most = 0;
  let whole = true;
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (value < least) least = value;
    if (value > most) most = value;
    if (Math.floor(value) !== value) whole = false;
  }
  return { least, most, whole };
}

/** Infinity counts as whole. */
export function areWhole(values: Float64Array): boolean {
  for (let at = 0; at < values.length; at++) if (Math.floor(values[at]) !== values[at]) return false;
  return true;
}

export function sumOfSizes(values: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += Math.abs(values[at]);
  return sum;
}
