import type {
  AssignmentProblem,
  DimacsProblem,
  MaxFlowProblem,
  Network,
  ShortestPathProblem,
} from "../../model/network.js";
import type { FileFaults } from "../file-faults.js";
import { type DimacsKind, type DimacsLines, readLines } from "./lines.js";
import { DimacsScanner } from "./scanner.js";
import type { DimacsSource } from "./source.js";

/** Reads a file of any of the four kinds. Files count nodes from 1, problems from 0. */
export function readDimacs(source: DimacsSource): DimacsProblem {
  return read(source, "min", "max", "asn", "sp");
}

/** Reads a `.min` file. */
export function readMinCostFlow(source: DimacsSource): Network {
  return read(source, "min").problem;
}

/** Reads a `.max` file. */
export function readMaxFlow(source: DimacsSource): MaxFlowProblem {
  return read(source, "max").problem;
}

/** Reads an `.asn` file. Nodes with an `n` line are the workers, the rest the jobs; each is named by its number. */
export function readAssignment(source: DimacsSource): AssignmentProblem {
  return read(source, "asn").problem;
}

/** Reads a `.gr` file. The source is the node of its `n` line, or else the first. */
export function readShortestPaths(source: DimacsSource): ShortestPathProblem {
  return read(source, "sp").problem;
}

function read<Kind extends DimacsKind>(source: DimacsSource, ...kinds: Kind[]) {
  const scanner = new DimacsScanner();
  const lines = readLines(scanner, source, kinds);
  const problem = problemOf(lines, scanner);
  scanner.throwIfAny();
  return { kind: lines.kind, problem } as Extract<DimacsProblem, { kind: Kind }>;
}

function problemOf(lines: DimacsLines, faults: FileFaults): DimacsProblem["problem"] {
  const { kind, nodes, from, to, supplies, costs, capacities, lower, source = 0, sink } = lines;
  switch (kind) {
    case "min":
      return { nodes, from, to, supplies, costs, capacities, ...(lower && { lower }) };
    case "max":
      if (lines.source === undefined) faults.fault('The file has no source: add a line "n NODE s"');
      if (sink === undefined) faults.fault('The file has no sink: add a line "n NODE t"');
      return { nodes, from, to, capacities, source, sink: sink ?? 0 };
    case "sp":
      if (nodes === 0) faults.fault("The file has no node to start from");
      return { nodes, from, to, costs, source };
    case "asn":
      return assignmentOf(lines, faults);
  }
}

function assignmentOf({ nodes, from, to, costs, listed }: DimacsLines, faults: FileFaults): AssignmentProblem {
  const workerNames: string[] = [];
  const jobNames: string[] = [];
  const index = new Int32Array(nodes).map((_, node) => (listed[node] ? workerNames : jobNames).push(`${node + 1}`) - 1);
  from.forEach((tail, arc) => {
    if (listed[tail] === 0 || listed[to[arc]] === 1)
      faults.fault(`The arc from ${tail + 1} to ${to[arc] + 1} must lead from a node with an "n" line to one without`);
  });
  const [worker, job] = [from, to].map((ends) => ends.map((node) => index[node]));
  return { workers: workerNames.length, jobs: jobNames.length, worker, job, costs, workerNames, jobNames };
}
