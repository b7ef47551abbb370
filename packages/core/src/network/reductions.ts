// Each special case is a network, and a network is a linear program, so the general methods can be tried on them.

import { Model } from "../model/model.js";
import {
  type AssignmentProblem,
  type DimacsProblem,
  type MaxFlowProblem,
  type Network,
  nodeName,
  type ShortestPathProblem,
} from "../model/network.js";
import type { Problem } from "../model/problem.js";
import { searchFrom } from "./graph/traversal.js";
import { checkProblem } from "./validate.js";

/** The network as a linear program, with a variable an arc and an equation a node, in their order. */
export function asProblem(network: Network): Problem {
  checkProblem({ kind: "min", problem: network });
  const { nodes, from, to, supplies, costs, capacities, lower } = network;
  const model = new Model();
  const rows = Array.from({ length: nodes }, (_, node) =>
    model.row(`node ${nodeName(network, node)}`, [], supplies[node]),
  );
  for (let arc = 0; arc < from.length; arc++) {
    const name = `arc ${arc + 1} from ${nodeName(network, from[arc])} to ${nodeName(network, to[arc])}`;
    const flow = model.variable(name, { min: lower?.[arc], max: capacities[arc], cost: costs[arc] });
    if (from[arc] === to[arc]) continue;
    model.addTerm(rows[from[arc]], 1, flow);
    model.addTerm(rows[to[arc]], -1, flow);
  }
  return model.compile();
}

/** A special case as a minimum-cost flow whose first arcs are its own. Its objective is `sign` times the flow's cost. */
export function asNetwork({ kind, problem }: DimacsProblem): { network: Network; sign: 1 | -1 } {
  if (kind === "min") return { network: problem, sign: 1 };
  checkProblem({ kind, problem } as DimacsProblem);
  switch (kind) {
    case "max":
      return { network: circulation(problem), sign: -1 };
    case "sp":
      return { network: unitToEach(problem), sign: 1 };
    case "asn": {
      const sign = problem.sense === "maximize" ? -1 : 1;
      return { network: bipartite(problem, sign), sign };
    }
  }
}

/** One more arc leads from the sink back to the source, and earns 1 a unit. */
function circulation(problem: MaxFlowProblem): Network {
  const { nodes, nodeNames, from, to, capacities, source, sink } = problem;
  return {
    nodes,
    nodeNames,
    from: [...Array.from(from), sink],
    to: [...Array.from(to), source],
    supplies: new Float64Array(nodes),
    costs: new Float64Array(from.length + 1).fill(-1, from.length),
    capacities: [...Array.from(capacities), Infinity],
  };
}

/** The source sends one unit to each node that it can reach. Arcs elsewhere are closed, as their cycles do not count. */
function unitToEach(problem: ShortestPathProblem): Network {
  const { nodes, nodeNames, from, to, costs, source } = problem;
  const { order } = searchFrom(problem, [source], (_, forward) => forward);
  const supplies = new Float64Array(nodes);
  for (const node of order) supplies[node] = node === source ? order.length - 1 : -1;
  const capacities = Float64Array.from(from, (tail) => (tail === source || supplies[tail] < 0 ? Infinity : 0));
  return { nodes, nodeNames, from, to, supplies, costs, capacities };
}

/** Workers come first, then jobs; when their numbers differ, a last node takes up the difference. */
function bipartite(
  { workers, jobs, worker, job, costs, workerNames, jobNames }: AssignmentProblem,
  sign: number,
): Network {
  const spare = workers + jobs;
  const from = Array.from(worker);
  const to = Array.from(job, (at) => workers + at);
  const supplies = Array.from({ length: spare }, (_, node): number => (node < workers ? 1 : -1));
  if (workers !== jobs) supplies.push(jobs - workers);
  for (let node = 0; node < spare; node++) {
    if (supplies[node] * (workers - jobs) <= 0) continue;
    from.push(node < workers ? node : spare);
    to.push(node < workers ? spare : node);
  }
  return {
    nodes: supplies.length,
    nodeNames: workerNames && jobNames && [...workerNames, ...jobNames, "none"].slice(0, supplies.length),
    from,
    to,
    supplies,
    costs: from.map((_, arc) => (arc < costs.length ? sign * costs[arc] : 0)),
    capacities: from.map(() => 1),
  };
}
