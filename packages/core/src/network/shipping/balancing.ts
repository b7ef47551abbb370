// When supply and demand differ, the smaller is met in full. One more node takes what the sources keep, or makes up
// what the destinations lack, at no cost; prices are measured from it.

import { areWhole, asFloat64, extended, indicesWhere, sumOfSizes } from "../../linalg/lists.js";
import { Deadline } from "../../model/deadline.js";
import type { Network } from "../../model/network.js";
import { NETWORK_IMBALANCE } from "../../tolerances.js";
import type { FlowOptions } from "../flow-options.js";
import type { FlowResult, OptimalFlow } from "../flow-result.js";
import { minCostFlow } from "../min-cost-flow.js";

export type ShippingOptions = Pick<FlowOptions, "method" | "pricing" | "timeLimitMs" | "shouldStop">;

export interface Shipping extends Omit<OptimalFlow, "potentials" | "tree"> {
  /** One a node: the supply that it keeps, or the demand that it lacks. */
  readonly left: Float64Array;
  /** One a node: what a unit is worth there. The least is 0 when supply and demand are equal. */
  readonly prices: Float64Array;
}

export function ship(
  network: Network,
  { method, pricing, timeLimitMs, shouldStop }: ShippingOptions,
): Shipping | Exclude<FlowResult, OptimalFlow> {
  const deadline = new Deadline(timeLimitMs, shouldStop);
  const { nodes } = network;
  const arcs = network.from.length;
  const supplies = asFloat64(network.supplies);
  const surplus = supplies.reduce((sum, supply) => sum + supply, 0);
  const isBalanced = Math.abs(surplus) <= (areWhole(supplies) ? 0 : NETWORK_IMBALANCE * sumOfSizes(supplies));
  const slack = indicesWhere(nodes, (node) => !isBalanced && supplies[node] * surplus > 0);
  const withSlack = (list: ArrayLike<number>, entry: (node: number) => number) => {
    const longer = extended(asFloat64(list), arcs + slack.length);
    longer.set(Array.from(slack, entry), arcs);
    return longer;
  };
  const balanced = {
    nodes: nodes + 1,
    from: withSlack(network.from, (node) => (surplus > 0 ? node : nodes)),
    to: withSlack(network.to, (node) => (surplus > 0 ? nodes : node)),
    supplies: [...supplies, isBalanced ? 0 : -surplus],
    costs: withSlack(network.costs, () => 0),
    capacities: withSlack(network.capacities, (node) => Math.abs(supplies[node])),
    lower: network.lower && withSlack(network.lower, () => 0),
  };
  const result = minCostFlow(balanced, { method, pricing, timeLimitMs, shouldStop: deadline.shouldStop });
  // Without the extra node, the cut and the shortfall come in the caller's own terms.
  if (result.status === "infeasible") {
    const own = minCostFlow(network, { method, pricing, ...deadline.limits() });
    return own.status === "optimal" ? result : own;
  }
  if (result.status === "unbounded") return { ...result, flows: result.flows.slice(0, arcs) };
  if (result.status !== "optimal") return result;

  const { flows, potentials, tree: _, ...rest } = result;
  const left = new Float64Array(nodes);
  for (const [at, node] of slack.entries()) left[node] = flows[arcs + at];
  const own = potentials.subarray(0, nodes);
  const level = isBalanced ? own.reduce((most, potential) => Math.max(most, potential), -Infinity) : potentials[nodes];
  return { ...rest, flows: flows.slice(0, arcs), left, prices: own.map((potential) => level - potential) };
}
