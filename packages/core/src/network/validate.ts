// What each kind of problem must look like.

import { InputError } from "../model/input-error.js";
import type { AssignmentProblem, DimacsProblem, Network } from "../model/network.js";
import { COUNT, type Faults, FINITE, FINITE_OR_INFINITY, indexRange, LIMIT, validated } from "./faults.js";

/** Throws an `InputError` that lists what is wrong with a problem of any kind. */
export function checkProblem({ kind, problem }: DimacsProblem, timeLimitMs?: number): void {
  validated((faults) => {
    if (kind === "min") checkNetwork(problem, faults);
    else if (kind === "asn") checkPairs(problem, faults);
    else if (kind === "sp") {
      const arcs = faults.graph(problem);
      faults.list("costs", problem.costs, arcs, FINITE);
      faults.node("source", problem.source, problem);
    } else if (kind === "max") {
      const arcs = faults.graph(problem);
      faults.list("capacities", problem.capacities, arcs, LIMIT);
      faults.node("source", problem.source, problem);
      faults.node("sink", problem.sink, problem);
      if (problem.source === problem.sink)
        faults.found.push({ message: "The source and the sink must be different nodes", path: ["sink"] });
    } else throw new InputError('A DIMACS problem is { kind, problem }, where kind is "min", "max", "asn" or "sp"');
  }, timeLimitMs);
}

export function checkNetwork(network: Network, faults: Faults): void {
  const arcs = faults.graph(network);
  const { lower, capacities } = network;
  faults.list("supplies", network.supplies, network.nodes, FINITE);
  faults.list("costs", network.costs, arcs, FINITE);
  faults.list("capacities", capacities, arcs, lower ? FINITE_OR_INFINITY : LIMIT);
  if (!lower) return;
  faults.list("lower", lower, arcs, FINITE);
  for (let arc = 0; arc < arcs; arc++) {
    if (lower[arc] > capacities?.[arc])
      faults.add(["lower", arc], `is ${lower[arc]}, above the arc's capacity of ${capacities[arc]}`);
  }
}

export function checkPairs(problem: AssignmentProblem, faults: Faults): void {
  const { workers, jobs, worker, job, costs }: AssignmentProblem = problem ?? {};
  faults.value("workers", workers, COUNT);
  faults.value("jobs", jobs, COUNT);
  faults.list("costs", costs, costs?.length, FINITE);
  faults.list("worker", worker, costs?.length, indexRange(workers, "a worker"));
  faults.list("job", job, costs?.length, indexRange(jobs, "a job"));
}
