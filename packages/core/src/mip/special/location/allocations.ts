import type { Network } from "../../../model/network.js";
import { minCostFlow } from "../../../network/min-cost-flow.js";
import type { Task } from "../../search.js";
import type { Sites } from "./sites.js";

/** With the open sites given, the best solution is a flow of least cost. */
export class Allocations {
  /** The objective of each set of open sites that has been tried. */
  readonly tried = new Map<string, number>();

  constructor(
    private readonly sites: Sites,
    private readonly task: Task,
  ) {}

  /** Offers the best solution with these sites open, and returns what `Incumbent.offer` does. */
  offer(open: Uint8Array): number {
    const key = open.join("");
    const objective = this.tried.get(key) ?? this.solve(open);
    this.tried.set(key, objective);
    return objective;
  }

  private solve(open: Uint8Array): number {
    const { gates, variable, site, fixedCost, offset } = this.sites;
    const { incumbent, monitor } = this.task;
    const lanes = [...site.keys()].filter((lane) => open[site[lane]]);
    const flow = minCostFlow(networkOf(this.sites, lanes), monitor.limits());
    if (flow.status !== "optimal") return flow.status === "infeasible" ? Infinity : NaN;
    const objective = fixedCost.reduce((sum, cost, at) => sum + cost * open[at], offset + flow.objective);
    if (objective >= incumbent.objective) return objective;

    const values = new Float64Array(gates.length + variable.length);
    for (const [arc, lane] of lanes.entries()) values[variable[lane]] = flow.flows[arc];
    for (const [at, gate] of gates.entries()) values[gate] = open[at];
    return incumbent.offer(values);
  }
}

/** The nodes are the customers, the sites, and a source that feeds each site up to its capacity. */
function networkOf({ demand, totalDemand, capacity, site, customer, cost, most }: Sites, lanes: number[]): Network {
  const source = demand.length + capacity.length;
  const feeds = [...capacity.keys()];
  const byArc = (ofLane: (lane: number) => number, ofFeed: (site: number) => number) =>
    lanes.map(ofLane).concat(feeds.map(ofFeed));
  return {
    nodes: source + 1,
    supplies: [...demand.map((amount) => -amount), ...feeds.map(() => 0), totalDemand],
    from: byArc(
      (lane) => demand.length + site[lane],
      () => source,
    ),
    to: byArc(
      (lane) => customer[lane],
      (own) => demand.length + own,
    ),
    costs: byArc(
      (lane) => cost[lane],
      () => 0,
    ),
    capacities: byArc(
      (lane) => most[lane],
      (own) => capacity[own],
    ),
  };
}
