import { InputError } from "../../model/input-error.js";
import type { Network } from "../../model/network.js";
import { MAX_DIMENSION } from "../../model/problem.js";
import { type AllowedValues, AMOUNT, FINITE_OR_INFINITY, LIMIT, validated } from "../faults.js";
import type { FlowEffort, ImpreciseFlow, InfeasibleFlow, OptimalFlow, StoppedFlow } from "../flow-result.js";
import { type Table, tableEntries } from "../table.js";
import { type ShippingOptions, ship } from "./balancing.js";

export interface TransportationProblem {
  /** One a source. */
  readonly supplies: ArrayLike<number>;
  /** One a destination. */
  readonly demands: ArrayLike<number>;
  /** A row a source and a column a destination. null or Infinity closes a route. */
  readonly costs: Table;
  /** In the same shape. null or Infinity is no limit. */
  readonly capacities?: Table;
}

export type TransportationResult =
  | (Omit<OptimalFlow, "flows" | "potentials" | "tree"> & {
      /** A row a source and a column a destination. */
      readonly shipments: number[][];
      /** What each source keeps. */
      readonly unsent: number[];
      /** What each destination lacks, when there is more demand than supply. */
      readonly unmet: number[];
      /** On a route that is used but not full, the destination's price is the source's plus the cost. */
      readonly sourcePrices: number[];
      readonly destinationPrices: number[];
    })
  | (FlowEffort &
      Pick<InfeasibleFlow, "status" | "objective" | "shortfall" | "deliverable"> & {
        /** Destinations that need more than can reach them, and the sources which send them all that they have. */
        readonly starved: { readonly sources: number[]; readonly destinations: number[] };
      })
  | StoppedFlow
  | ImpreciseFlow;

/** Ships from sources to destinations at least cost. When supply and demand differ, the smaller is met in full. */
export function transportation(problem: TransportationProblem, options: ShippingOptions = {}): TransportationResult {
  const network = networkOf(problem);
  const sources = problem.supplies.length;
  const destinations = problem.demands.length;
  const result = ship(network, options);
  if (result.status === "unbounded") throw new Error("A transportation problem has no directed cycle");
  if (result.status === "infeasible") {
    const { cut, flows: _, surplus: __, ...rest } = result;
    const inside = new Set(cut.nodes);
    const outside = (first: number, count: number) => [...Array(count).keys()].filter((at) => !inside.has(first + at));
    return { ...rest, starved: { sources: outside(0, sources), destinations: outside(sources, destinations) } };
  }
  if (result.status !== "optimal") return result;
  const { flows, left, prices, ...rest } = result;
  const shipments = Array.from({ length: sources }, () => new Array<number>(destinations).fill(0));
  for (let arc = 0; arc < flows.length; arc++) shipments[network.from[arc]][network.to[arc] - sources] = flows[arc];
  const split = (list: Float64Array) => [[...list.subarray(0, sources)], [...list.subarray(sources)]];
  const [unsent, unmet] = split(left);
  const [sourcePrices, destinationPrices] = split(prices);
  return { ...rest, shipments, unsent, unmet, sourcePrices, destinationPrices };
}

function networkOf(problem: TransportationProblem): Network {
  const sources = problem?.supplies?.length;
  const destinations = problem?.demands?.length;
  if (!(sources * destinations <= MAX_DIMENSION))
    throw new InputError(
      `A transportation problem needs supplies, demands and costs, for at most ${MAX_DIMENSION} routes`,
    );
  const { start, index, value } = validated((faults) => {
    const entriesOf = (name: string, table: Table, range: AllowedValues) => {
      const fits = table?.length === sources;
      if (!fits) faults.add([name], `must have a row for each of the ${sources} sources`);
      return tableEntries(faults, name, fits ? table : [], destinations, range);
    };
    faults.list("supplies", problem.supplies, sources, AMOUNT);
    faults.list("demands", problem.demands, destinations, AMOUNT);
    const open = entriesOf("costs", problem.costs, FINITE_OR_INFINITY);
    if (problem.capacities) entriesOf("capacities", problem.capacities, LIMIT);
    return open;
  });
  const from = new Int32Array(start[sources]);
  for (let source = 0; source < sources; source++) from.fill(source, start[source], start[source + 1]);
  const costs = value.subarray(0, from.length);
  return {
    nodes: sources + destinations,
    from,
    to: from.map((_, route) => sources + index[route]),
    supplies: [...Array.from(problem.supplies), ...Array.from(problem.demands, (demand) => -demand)],
    costs,
    capacities: costs.map((_, route) => problem.capacities?.[from[route]][index[route]] ?? Infinity),
  };
}
