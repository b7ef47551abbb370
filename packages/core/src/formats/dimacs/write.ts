import { InputError } from "../../model/input-error.js";
import type { DimacsProblem, Graph } from "../../model/network.js";
import { checkProblem } from "../../network/validate.js";

/** The text of a `.min`, `.max`, `.asn` or `.gr` file, which `readDimacs` reads back to the same numbers. */
export function writeDimacs({ kind, problem }: DimacsProblem): string {
  checkProblem({ kind, problem } as DimacsProblem);
  const file = ({ nodes, from, to }: Graph, nodeLines: string[], fields: (arc: number) => string | number) =>
    [`p ${kind} ${nodes} ${from.length}`]
      .concat(
        nodeLines,
        Array.from(from, (tail, arc) => `a ${tail + 1} ${to[arc] + 1} ${fields(arc)}`),
        "",
      )
      .join("\n");
  switch (kind) {
    case "min": {
      const { supplies, lower, capacities, costs } = problem;
      const nodes = Array.from(supplies).flatMap((supply, node) => (supply === 0 ? [] : `n ${node + 1} ${supply}`));
      return file(problem, nodes, (arc) => `${lower?.[arc] ?? 0} ${limit(capacities[arc])} ${costs[arc]}`);
    }
    case "max":
      return file(problem, [`n ${problem.source + 1} s`, `n ${problem.sink + 1} t`], (arc) =>
        limit(problem.capacities[arc]),
      );
    case "sp":
      // The format has no source of its own, so the usual one goes without saying.
      return file(problem, problem.source === 0 ? [] : [`n ${problem.source + 1} s`], (arc) => problem.costs[arc]);
    case "asn": {
      const { sense, workers, jobs, worker, job, costs } = problem;
      if (sense === "maximize") throw new InputError("An .asn file always minimises; negate the costs");
      const graph = { nodes: workers + jobs, from: worker, to: Array.from(job, (at) => workers + at) };
      const nodes = Array.from({ length: workers }, (_, node) => `n ${node + 1}`);
      return file(graph, nodes, (arc) => costs[arc]);
    }
  }
}

function limit(capacity: number): number | string {
  return capacity === Infinity ? "inf" : capacity;
}
