import { asFloat64, asInt32, indicesWhere } from "../../linalg/lists.js";
import { Deadline, type TimeLimit } from "../../model/deadline.js";
import type { MaxFlowProblem } from "../../model/network.js";
import { checkMaxFlow } from "../../proof/flow-certificates.js";
import { checked, type FlowEffort, type ImpreciseFlow, type StoppedFlow } from "../flow-result.js";
import { flowsIn, residual } from "../graph/residual.js";
import { openPath } from "../graph/traversal.js";
import { checkProblem } from "../validate.js";
import { pushRelabel } from "./push-relabel.js";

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
export function maxFlow(problem: MaxFlowProblem, { timeLimitMs, shouldStop }: TimeLimit = {}): MaxFlowResult {
  const deadline = new Deadline(timeLimitMs, shouldStop);
  checkProblem({ kind: "max", problem }, timeLimitMs);

  const capacities = asFloat64(problem.capacities);
  const typed = { ...problem, from: asInt32(problem.from), to: asInt32(problem.to), capacities };
  let limit = Infinity;
  if (capacities.includes(Infinity)) {
    const path = openPath(
      typed,
      problem.source,
      problem.sink,
      (arc, forward) => forward && capacities[arc] === Infinity,
    );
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
  const { nodes, from, to, source, sink } = problem;
  const capacities =
    limit === Infinity ? problem.capacities : problem.capacities.map((capacity) => Math.min(capacity, limit));
  const graph = residual({ nodes, from, to, capacities });
  const { inside, relabels } = pushRelabel(graph, source, sink, deadline);
  const effort = { method, iterations: relabels } as const;
  if (!inside) return { result: { status: "stopped", ...effort }, bound: Infinity };

  const flows = flowsIn(graph, capacities);
  const arcs = indicesWhere(from.length, (arc) => inside[from[arc]] > inside[to[arc]]);
  const objective = arcs.reduce((sum, arc) => sum + capacities[arc], 0);
  const cut = { nodes: indicesWhere(nodes, (node) => inside[node] === 1), arcs };
  const verdict = checkMaxFlow(problem, objective, inside, flows);
  return { result: checked(verdict, { status: "optimal", ...effort, objective, flows, cut }), bound: objective };
}
