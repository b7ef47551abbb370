import { areWhole, asFloat64, asInt32, sumOfSizes } from "../linalg/lists.js";
import type { Network } from "../model/network.js";
import { NETWORK_IMBALANCE } from "../tolerances.js";
import { excessAfter } from "./graph/excess.js";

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

export function toStandardForm(network: Network): StandardForm {
  const [from, to] = [network.from, network.to].map(asInt32);
  const [costs, capacities, supplies] = [network.costs, network.capacities, network.supplies].map(asFloat64);
  const lists = { from, to, costs, capacities, supplies };
  if (!network.lower) return standardForm(lists);
  const lower = asFloat64(network.lower);
  const widths = capacities.slice();
  for (let arc = 0; arc < widths.length; arc++) widths[arc] -= lower[arc];
  return standardForm(
    { ...lists, capacities: widths, supplies: excessAfter(lists, supplies, lower) },
    sumOfSizes(lower),
  );
}

/** `shifted` is the summed size of what was moved into the supplies. */
export function standardForm(
  { from, to, costs, capacities, supplies }: Pick<StandardForm, "from" | "to" | "costs" | "capacities" | "supplies">,
  shifted = 0,
): StandardForm {
  return {
    nodes: supplies.length,
    arcs: from.length,
    from,
    to,
    costs,
    capacities,
    supplies,
    ...describeCosts(costs),
    wholeFlows: areWhole(supplies) && areWhole(capacities),
    volume: sumOfSizes(supplies) + shifted,
  };
}

export function withoutCosts(form: StandardForm): StandardForm {
  const costs = new Float64Array(form.arcs);
  return { ...form, costs, ...describeCosts(costs) };
}

/** The imbalance that is only rounding, when flows of this summed size have been added to the supplies. */
export function flowTolerance(form: StandardForm, moved: number): number {
  return form.wholeFlows ? 0 : NETWORK_IMBALANCE * (form.volume + moved);
}

function describeCosts(costs: Float64Array) {
  let leastCost = 0;
  let mostCost = 0;
  let wholeCosts = true;
  for (let arc = 0; arc < costs.length; arc++) {
    const cost = costs[arc];
    if (cost < leastCost) leastCost = cost;
    if (cost > mostCost) mostCost = cost;
    if (Math.floor(cost) !== cost) wholeCosts = false;
  }
  return { leastCost, largestCost: Math.max(-leastCost, mostCost), wholeCosts };
}
