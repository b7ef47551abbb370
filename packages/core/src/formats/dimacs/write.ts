import { InputError } from "../../model/input-error.js";
import { pairTable } from "../../network/assignment/pair-table.js";
import { Faults } from "../../network/faults.js";
import type { Graph } from "../../network/network.js";
import { checkMaxFlowProblem, checkPathProblem, type DimacsProblem } from "../../network/problems.js";
import { checkNetwork } from "../../network/standard-form.js";

/** The text of a `.min`, `.max`, `.asn` or `.gr` file, which `readDimacs` reads back to the same numbers. */
export function writeDimacs({ kind, problem }: DimacsProblem): string {
  switch (kind) {
    case "min": {
      Faults.refuse((faults) => checkNetwork(problem, faults));
      const { supplies, lower, capacities, costs } = problem;
      const nodes = Array.from(supplies).flatMap((supply, node) => (supply === 0 ? [] : [`${node + 1} ${supply}`]));
      return file(kind, problem, nodes, (arc) => `${lower?.[arc] ?? 0} ${limit(capacities[arc])} ${costs[arc]}`);
    }
    case "max":
      Faults.refuse((faults) => checkMaxFlowProblem(problem, faults));
      return file(kind, problem, [`${problem.source + 1} s`, `${problem.sink + 1} t`], (arc) =>
        limit(problem.capacities[arc]),
      );
    case "sp":
      Faults.refuse((faults) => checkPathProblem(problem, faults));
      // The format has no source of its own, so the usual one goes without saying.
      return file(
        kind,
        problem,
        problem.source === 0 ? [] : [`${problem.source + 1} s`],
        (arc) => `${problem.costs[arc]}`,
      );
    case "asn": {
      if (problem.sense === "maximize") throw new InputError("An .asn file always minimises; negate the costs");
      pairTable(problem, 1, new Faults());
      const { workers, jobs, worker, job, costs } = problem;
      const graph = { nodes: workers + jobs, from: worker, to: Array.from(job, (at) => workers + at) };
      return file(
        kind,
        graph,
        Array.from({ length: workers }, (_, node) => `${node + 1}`),
        (arc) => `${costs[arc]}`,
      );
    }
    default:
      throw new InputError('A DIMACS problem is { kind, problem }, where kind is "min", "max", "asn" or "sp"');
  }
}

function file(kind: string, { nodes, from, to }: Graph, nodeLines: string[], fields: (arc: number) => string): string {
  const arcLines = Array.from(from, (tail, arc) => `a ${tail + 1} ${to[arc] + 1} ${fields(arc)}\n`);
  return `p ${kind} ${nodes} ${from.length}\n${nodeLines.map((line) => `n ${line}\n`).join("")}${arcLines.join("")}`;
}

function limit(capacity: number): string {
  return capacity === Infinity ? "inf" : `${capacity}`;
}
