// Each special case is a minimum-cost flow, and each flow a linear program. So any method can solve any DIMACS file.
import {
  type AssignmentProblem,
  type DimacsProblem,
  type MaxFlowProblem,
  Model,
  type Network,
  type Problem,
  type ShortestPathProblem,
  shortestPaths,
} from "@kilter/core";
import { positions } from "./endings.js";

/** The file's nodes and arcs keep their numbers; any that are added come last. */
export function asNetwork({ kind, problem }: DimacsProblem): Network {
  switch (kind) {
    case "min":
      return problem;
    case "max":
      return circulation(problem);
    case "asn":
      return transport(problem);
    case "sp":
      return deliveries(problem);
  }
}

/** A variable an arc, and an equation a node. */
export function asLinear(dimacs: DimacsProblem): Problem {
  const { nodes, from, to, supplies, costs, capacities, lower } = asNetwork(dimacs);
  const sign = dimacs.kind === "max" ? -1 : 1;
  const model = new Model(sign < 0 ? "maximize" : "minimize");
  const rows = positions(nodes).map((node) => model.row(`node ${node + 1}`, [], supplies[node]));
  for (const arc of positions(from.length)) {
    const name = `arc ${arc + 1} from ${from[arc] + 1} to ${to[arc] + 1}`;
    const flow = model.variable(name, { min: lower?.[arc], max: capacities[arc], cost: sign * costs[arc] });
    model.addTerm(rows[from[arc]], 1, flow);
    model.addTerm(rows[to[arc]], -1, flow);
  }
  return model.compile();
}

/** An arc back from the sink earns 1 for each unit that it carries. */
function circulation({ nodes, from, to, capacities, source, sink }: MaxFlowProblem): Network {
  return {
    nodes,
    from: extended(from, [sink]),
    to: extended(to, [source]),
    supplies: new Float64Array(nodes),
    capacities: extended(capacities, [Infinity]),
    costs: extended(new Float64Array(from.length), [-1]),
  };
}

/** Each worker supplies 1 and each job takes 1. An extra node stands in for those missing on the smaller side. */
function transport({ workerNames = [], jobNames = [], worker, job, costs }: AssignmentProblem): Network {
  const [workers, jobs] = [workerNames, jobNames].map((names) => names.map((name) => Number(name) - 1));
  const [extra, surplus] = [workers.length + jobs.length, workers.length - jobs.length];
  const supplies = new Float64Array(surplus === 0 ? extra : extra + 1).fill(-surplus);
  for (const node of workers) supplies[node] = 1;
  for (const node of jobs) supplies[node] = -1;
  const idle = surplus > 0 ? workers : surplus < 0 ? jobs : [];
  const hub = idle.map(() => extra);
  const [tails, heads] = [Array.from(worker, (each) => workers[each]), Array.from(job, (each) => jobs[each])];
  return {
    nodes: supplies.length,
    from: tails.concat(surplus > 0 ? idle : hub),
    to: heads.concat(surplus > 0 ? hub : idle),
    supplies,
    capacities: new Float64Array(costs.length + idle.length).fill(1),
    costs: extended(costs, new Float64Array(idle.length)),
  };
}

/** The source sends 1 to each node that it can reach. Arcs beyond its reach are closed. */
function deliveries(problem: ShortestPathProblem): Network {
  const { nodes, from, to, costs, source } = problem;
  const reach = shortestPaths({ ...problem, costs: new Float64Array(from.length) });
  const isReached = (node: number) => reach.status === "optimal" && reach.distances[node] === 0;
  const supplies = new Float64Array(nodes).map((_, node) => (isReached(node) ? -1 : 0));
  supplies[source] += positions(nodes, isReached).length;
  return {
    nodes,
    from,
    to,
    supplies,
    costs,
    capacities: Float64Array.from(from, (tail) => (isReached(tail) ? Infinity : 0)),
  };
}

function extended(list: ArrayLike<number>, more: ArrayLike<number>): number[] {
  return Array.from(list).concat(Array.from(more));
}
