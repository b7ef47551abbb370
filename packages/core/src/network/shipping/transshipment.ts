import { InputError } from "../../model/input-error.js";
import { AMOUNT, validated } from "../faults.js";
import type {
  BlockingCut,
  ImpreciseFlow,
  InfeasibleFlow,
  OptimalFlow,
  StoppedFlow,
  UnboundedFlow,
} from "../flow-result.js";
import { type ArcOptions, NetworkBuilder } from "../graph/builder.js";
import { type ShippingOptions, ship } from "./balancing.js";

export interface Route extends ArcOptions {
  readonly from: string;
  readonly to: string;
}

type ByPlace = Readonly<Record<string, number>>;

/** Goods may pass through any place. One that only routes name has neither supply nor demand. */
export interface TransshipmentProblem {
  readonly supplies: ByPlace;
  readonly demands: ByPlace;
  readonly routes: readonly Route[];
}

/** `flows` has one entry a route; the `arcs` of a cut and a `cycle` are places in `routes`. */
export type TransshipmentResult =
  | (Omit<OptimalFlow, "potentials" | "tree"> & {
      /** The places that keep some of their supply. */
      readonly unsent: ByPlace;
      /** The places that lack some of their demand, when there is more demand than supply. */
      readonly unmet: ByPlace;
      /** What a unit is worth at each place. */
      readonly prices: ByPlace;
    })
  | (Omit<InfeasibleFlow, "cut"> & {
      readonly cut: Omit<BlockingCut, "nodes"> & { readonly places: readonly string[] };
    })
  | UnboundedFlow
  | StoppedFlow
  | ImpreciseFlow;

/** Ships between named places at least cost. When supply and demand differ, the smaller is met in full. */
export function transshipment(problem: TransshipmentProblem, options: ShippingOptions = {}): TransshipmentResult {
  if (!problem?.supplies || !problem.demands || !Array.isArray(problem.routes))
    throw new InputError("A transshipment problem needs supplies and demands by place, and a list of routes");
  const supplies = Object.entries(problem.supplies);
  const demands = Object.entries(problem.demands);
  validated((faults) => {
    for (const [place, amount] of supplies) faults.value(`The supply of "${place}"`, amount, AMOUNT);
    for (const [place, amount] of demands) faults.value(`The demand of "${place}"`, amount, AMOUNT);
  });
  const builder = new NetworkBuilder();
  for (const [place, amount] of supplies) builder.node(place, amount);
  for (const [place, amount] of demands) builder.node(place, -amount);
  for (const route of problem.routes) builder.arc(route?.from, route?.to, route);
  const network = builder.build();
  const { nodeNames } = network;

  const result = ship(network, options);
  if (result.status === "infeasible") {
    const { nodes, ...cut } = result.cut;
    return { ...result, cut: { ...cut, places: Array.from(nodes, (node) => nodeNames[node]) } };
  }
  if (result.status !== "optimal") return result;
  const { left, prices, ...rest } = result;
  const byPlace = (values: Float64Array, shown: (node: number) => boolean) =>
    Object.fromEntries(nodeNames.flatMap((name, node) => (shown(node) ? [[name, values[node]]] : [])));
  return {
    ...rest,
    unsent: byPlace(left, (node) => left[node] > 0 && network.supplies[node] > 0),
    unmet: byPlace(left, (node) => left[node] > 0 && network.supplies[node] < 0),
    prices: byPlace(prices, () => true),
  };
}
