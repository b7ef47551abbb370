import { Deadline } from "../../model/deadline.js";
import { checkNegativeCycle } from "../../proof/flow-certificates.js";
import { pathCost } from "../../proof/flow-cost.js";
import { checkShortestPaths } from "../../proof/flow-paths.js";
import { Faults } from "../faults.js";
import { checked, type FlowEffort, type ImpreciseFlow, type StoppedFlow, type TimeLimit } from "../flow-result.js";
import { NO_ARC } from "../graph/stars.js";
import type { Graph } from "../network.js";
import { checkPathProblem, type ShortestPathProblem } from "../problems.js";
import { areWhole, asFloat64, asInt32 } from "../standard-form.js";
import { Labels } from "./labels.js";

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
export function shortestPaths(problem: ShortestPathProblem, { timeLimitMs }: TimeLimit = {}): ShortestPathResult {
  const deadline = new Deadline(timeLimitMs);
  Faults.refuse((faults) => checkPathProblem(problem, faults), timeLimitMs);

  const { nodes, source } = problem;
  const typed = {
    nodes,
    source,
    from: asInt32(problem.from),
    to: asInt32(problem.to),
    costs: asFloat64(problem.costs),
  };
  const labels = new Labels(typed, deadline);
  const method: PathMethod = typed.costs.some((cost) => cost < 0) ? "bellman-ford" : "dijkstra";
  const outcome = method === "dijkstra" ? labels.settle() : labels.correct(areWhole(typed.costs));
  const effort = { method, iterations: labels.scans };
  if (outcome === "stopped") return { status: "stopped", ...effort };
  if (outcome !== "done") {
    const cycleCost = pathCost(typed.costs, outcome);
    return checked(checkNegativeCycle(typed, outcome), { status: "unbounded", ...effort, cycle: outcome, cycleCost });
  }
  const { distances, lastArcs } = labels;
  const objective = distances.reduce((sum, distance) => (distance < Infinity ? sum + distance : sum), 0);
  const verdict = checkShortestPaths(typed, distances, lastArcs);
  return checked(verdict, { status: "optimal", ...effort, objective, distances, lastArcs });
}

/** The arcs of the shortest path to a node, in order, or undefined when no path leads there. */
export function pathTo(graph: Graph, { distances, lastArcs }: ShortestPaths, target: number): number[] | undefined {
  Faults.refuse((faults) => faults.node("target", target, graph));
  if (distances[target] === Infinity) return undefined;
  const path: number[] = [];
  for (let arc = lastArcs[target]; arc !== NO_ARC; arc = lastArcs[graph.from[arc]]) path.push(arc);
  return path.reverse();
}
