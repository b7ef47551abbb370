import type { Network } from "../../network/network.js";
import type { AssignmentProblem, DimacsProblem, MaxFlowProblem, ShortestPathProblem } from "../../network/problems.js";
import { type DimacsKind, type DimacsLines, readLines } from "./lines.js";
import { Scanner } from "./scanner.js";
import type { DimacsSource } from "./source.js";

/** Reads a file of any of the four kinds. Files count nodes from 1, problems from 0. */
export function readDimacs(source: DimacsSource): DimacsProblem {
  return read(source, undefined, (lines, scanner) => {
    switch (lines.kind) {
      case "min":
        return { kind: "min", problem: toNetwork(lines) };
      case "max":
        return { kind: "max", problem: toMaxFlow(lines, scanner) };
      case "asn":
        return { kind: "asn", problem: toAssignment(lines, scanner) };
      case "sp":
        return { kind: "sp", problem: toShortestPaths(lines, scanner) };
    }
  });
}

/** Reads a `.min` file. */
export function readMinCostFlow(source: DimacsSource): Network {
  return read(source, "min", toNetwork);
}

/** Reads a `.max` file. */
export function readMaxFlow(source: DimacsSource): MaxFlowProblem {
  return read(source, "max", toMaxFlow);
}

/** Reads an `.asn` file. Nodes with an `n` line are the workers, the rest the jobs; each is named by its number. */
export function readAssignment(source: DimacsSource): AssignmentProblem {
  return read(source, "asn", toAssignment);
}

/** Reads a `.gr` file. The source is the node of its `n` line, or else the first. */
export function readShortestPaths(source: DimacsSource): ShortestPathProblem {
  return read(source, "sp", toShortestPaths);
}

function read<Result>(
  source: DimacsSource,
  kind: DimacsKind | undefined,
  build: (lines: DimacsLines, scanner: Scanner) => Result,
): Result {
  const scanner = new Scanner();
  const result = build(readLines(scanner, source, kind), scanner);
  scanner.throwIfAny();
  return result;
}

function toNetwork({ nodes, from, to, supplies, costs, capacities, lower }: DimacsLines): Network {
  return { nodes, from, to, supplies, costs, capacities, ...(lower && { lower }) };
}

function toMaxFlow({ nodes, from, to, capacities, source, sink }: DimacsLines, scanner: Scanner): MaxFlowProblem {
  if (source === undefined) scanner.fault('The file has no source: add a line "n NODE s"');
  if (sink === undefined) scanner.fault('The file has no sink: add a line "n NODE t"');
  return { nodes, from, to, capacities, source: source ?? 0, sink: sink ?? 0 };
}

function toShortestPaths({ nodes, from, to, costs, source }: DimacsLines, scanner: Scanner): ShortestPathProblem {
  if (nodes === 0) scanner.fault("The file has no node to start from");
  return { nodes, from, to, costs, source: source ?? 0 };
}

function toAssignment({ nodes, from, to, costs, listed, arcLines }: DimacsLines, scanner: Scanner): AssignmentProblem {
  const workerNames: string[] = [];
  const jobNames: string[] = [];
  const index = new Int32Array(nodes).map((_, node) => (listed[node] ? workerNames : jobNames).push(`${node + 1}`) - 1);
  for (let arc = 0; arc < Math.min(arcLines, from.length); arc++) {
    if (listed[from[arc]] === 0 || listed[to[arc]] === 1)
      scanner.fault(
        `The arc from ${from[arc] + 1} to ${to[arc] + 1} must lead from a node with an "n" line to one without`,
      );
  }
  const [worker, job] = [from, to].map((ends) => ends.map((node) => index[node]));
  return { workers: workerNames.length, jobs: jobNames.length, worker, job, costs, workerNames, jobNames };
}
