import { Deadline } from "../../model/deadline.js";
import { checkMaxFlow } from "../../proof/flow-certificates.js";
import { Faults } from "../faults.js";
import { checked, type FlowEffort, type ImpreciseFlow, type StoppedFlow, type TimeLimit } from "../flow-result.js";
import { indicesWhere } from "../graph/adjacency.js";
import { Residual } from "../graph/residual.js";
import { searchFrom, wayTo } from "../graph/search.js";
import { checkMaxFlowProblem, type MaxFlowProblem } from "../problems.js";
import { asFloat64, asInt32 } from "../standard-form.js";
import { Preflow } from "./preflow.js";

const method = "push-relabel";

export interface MaximumFlow extends FlowEffort<typeof method> {
  readonly status: "optimal";
  /** What reaches the sink, which is also the capacity of the cut. */
  readonly objective: number;
  readonly flows: Float64Array;
  /** A minimum cut: the nodes on the source's side, and the arcs that leave it, all full. */
  readonly cut: { readonly nodes: Int32Array; readonly arcs: Int32Array };
}

export interface EndlessFlow extends FlowEffort<typeof method> {
  readonly status: "unbounded";
  readonly objective?: undefined;
  /** Arcs without a limit, from the source to the sink. */
  readonly path: Int32Array;
}

export type MaxFlowResult = MaximumFlow | EndlessFlow | StoppedFlow<typeof method> | ImpreciseFlow<typeof method>;

/** The most that can flow from the source to the sink, with the cut that proves it. */
export function maxFlow(problem: MaxFlowProblem, { timeLimitMs }: TimeLimit = {}): MaxFlowResult {
  const deadline = new Deadline(timeLimitMs);
  Faults.refuse((faults) => checkMaxFlowProblem(problem, faults), timeLimitMs);

  const capacities = asFloat64(problem.capacities);
  const typed = { ...problem, from: asInt32(problem.from), to: asInt32(problem.to), capacities };
  let limit = Infinity;
  if (capacities.includes(Infinity)) {
    const search = searchFrom(typed, problem.source, (arc, forward) => forward && capacities[arc] === Infinity);
    const path = wayTo(typed, search, problem.sink);
    if (path) return { status: "unbounded", method, iterations: 0, path: Int32Array.from(path, ({ arc }) => arc) };
    limit = capacities.reduce((sum, capacity) => (capacity < Infinity ? sum + 2 * capacity : sum), 1);
  }
  // Huge capacities cost the small ones their digits. A cut bounds the flow, so a second run can do without them.
  const first = attempt(typed, limit, deadline);
  return first.result.status === "imprecise" ? attempt(typed, 2 * first.bound || 1, deadline).result : first.result;
}

/** Solves with no capacity above `limit`. `bound` is the capacity of the cut that it finds. */
function attempt(
  problem: MaxFlowProblem & { from: Int32Array; to: Int32Array; capacities: Float64Array },
  limit: number,
  deadline: Deadline,
): { result: MaxFlowResult; bound: number } {
  const { nodes, from, to, capacities, source, sink } = problem;
  const graph = new Residual(problem, limit);
  const preflow = new Preflow(graph);
  preflow.flood(source);
  const drained = preflow.drain(sink, source, deadline);
  preflow.measureHeights(sink, source);
  const inside = new Uint8Array(nodes);
  for (let node = 0; node < nodes; node++) inside[node] = preflow.height[node] === nodes ? 1 : 0;
  const returned = drained && preflow.drain(source, sink, deadline);
  const effort = { method, iterations: preflow.relabels } as const;
  if (!returned) return { result: { status: "stopped", ...effort }, bound: Infinity };

  const flows = graph.flows(capacities, limit);
  const arcs = indicesWhere(from.length, (arc) => inside[from[arc]] > inside[to[arc]]);
  const across = Float64Array.from(arcs, (arc) => Math.min(capacities[arc], limit));
  const objective = across.reduce((sum, capacity) => sum + capacity, 0);
  const cut = { nodes: indicesWhere(nodes, (node) => inside[node] === 1), arcs };
  const verdict = checkMaxFlow(problem, objective, inside, flows);
  return { result: checked(verdict, { status: "optimal", ...effort, objective, flows, cut }), bound: objective };
}
