import { areWhole, asFloat64, asInt32 } from "../../linalg/lists.js";
import { Deadline, type TimeLimit } from "../../model/deadline.js";
import { type Graph, NONE, type ShortestPathProblem } from "../../model/network.js";
import { checkNegativeCycle } from "../../proof/flow-certificates.js";
import { pathCost } from "../../proof/flow-cost.js";
import { checkShortestPaths } from "../../proof/flow-paths.js";
import { validated } from "../faults.js";
import { checked, type FlowEffort, type ImpreciseFlow, type StoppedFlow } from "../flow-result.js";
import { starsOf } from "../graph/stars.js";
import { checkProblem } from "../validate.js";
import { bellmanFord } from "./bellman-ford.js";
import { dijkstra } from "./dijkstra.js";

const SCANS_PER_CLOCK = 1024;

type PathMethod = "dijkstra" | "bellman-ford";

export interface ShortestPaths extends FlowEffort<PathMethod> {
  readonly status: "optimal";
  /** The cost of sending one unit to each node that can be reached: the sum of the finite distances. */
  readonly objective: number;
  /** Infinity where no path leads. */
  readonly distances: Float64Array;
  /** The arc by which each node is reached; −1 at the source and where no path leads. */
  readonly lastArcs: Int32Array;
}

/** The source reaches a cycle of negative cost, so some paths have no shortest length. */
export interface NegativeCycle extends FlowEffort<PathMethod> {
  readonly status: "unbounded";
  readonly objective?: undefined;
  /** Arcs, each ending where the next begins. */
  readonly cycle: Int32Array;
  readonly cycleCost: number;
}

export type ShortestPathResult = ShortestPaths | NegativeCycle | StoppedFlow<PathMethod> | ImpreciseFlow<PathMethod>;

/** The cheapest path from the source to every node. Costs may be negative. */
export function shortestPaths(
  problem: ShortestPathProblem,
  { timeLimitMs, shouldStop }: TimeLimit = {},
): ShortestPathResult {
  const deadline = new Deadline(timeLimitMs, shouldStop);
  checkProblem({ kind: "sp", problem }, timeLimitMs);

  const { nodes, source } = problem;
  const typed = {
    nodes,
    source,
    from: asInt32(problem.from),
    to: asInt32(problem.to),
    costs: asFloat64(problem.costs),
  };
  const { from, to, costs } = typed;
  const stars = starsOf(nodes, from, to, costs);
  const distances = new Float64Array(nodes).fill(Infinity);
  const lastArcs = new Int32Array(nodes).fill(NONE);
  const method: PathMethod = costs.some((cost) => cost < 0) ? "bellman-ford" : "dijkstra";
  const effort = { method, iterations: 0 };
  let stopped = false;
  const goesOn = () => {
    stopped = effort.iterations++ % SCANS_PER_CLOCK === 0 && deadline.passed();
    return !stopped;
  };
  distances[source] = 0;
  if (method === "dijkstra") dijkstra(stars, distances, lastArcs, goesOn);
  else {
    const closing = bellmanFord(stars, distances, lastArcs, goesOn, areWhole(costs));
    if (closing !== NONE) {
      const cycle = new Int32Array([...pathBetween(typed, lastArcs, to[closing], from[closing]), closing]);
      const cycleCost = pathCost(costs, cycle);
      return checked(checkNegativeCycle(typed, cycle), { status: "unbounded", ...effort, cycle, cycleCost });
    }
  }
  if (stopped) return { status: "stopped", ...effort };
  const objective = distances.reduce((sum, distance) => (distance < Infinity ? sum + distance : sum), 0);
  const verdict = checkShortestPaths(typed, distances, lastArcs);
  return checked(verdict, { status: "optimal", ...effort, objective, distances, lastArcs });
}

/** The arcs of the shortest path to a node, in order, or undefined when no path leads there. */
export function pathTo(graph: Graph, { distances, lastArcs }: ShortestPaths, target: number): number[] | undefined {
  validated((faults) => faults.node("target", target, graph));
  return distances[target] === Infinity ? undefined : pathBetween(graph, lastArcs, NONE, target);
}

/** Follows the last arcs back from one node to another, or else to the source. */
function pathBetween({ from }: Graph, lastArcs: Int32Array, first: number, last: number): number[] {
  const path: number[] = [];
  for (let node = last; node !== first && lastArcs[node] !== NONE; node = from[lastArcs[node]])
    path.push(lastArcs[node]);
  return path.reverse();
}
