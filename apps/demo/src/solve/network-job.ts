import { basename } from "node:path";
import {
  asNetwork,
  asProblem,
  type DimacsProblem,
  type FlowOptions,
  minCostFlow,
  type Problem,
  writeDimacs,
} from "@kilter/core";
import { assignment, maxFlow, shortestPaths } from "@kilter/core/graphs";
import { type Findings, formatNumber } from "@kilter/scenario";
import type { SolveFlags } from "../flags.js";
import { ABANDONED } from "../interrupt/supervise.js";
import type { Job } from "../job.js";
import { modelExports } from "../out/model-exports.js";
import type { Outcome } from "../out/outcome.js";
import { assignmentFindings } from "./assignment-findings.js";
import { withoutAnswer } from "./findings.js";
import { flowFindings } from "./flow-findings.js";
import { linearJob } from "./linear-job.js";
import { maxFlowFindings } from "./max-flow-findings.js";
import { pathFindings } from "./path-findings.js";
import { tracer } from "./trace.js";

type Answer = readonly [result: Outcome["result"], describe: () => Findings];

/** A DIMACS file. It goes to the algorithm made for its kind, unless the flags ask for a more general one. */
export function networkJob(dimacs: DimacsProblem, file: string, flags: SolveFlags): Job {
  const { method, trace, ranging, solver } = flags;
  const exports = {
    ...modelExports(() => asLinear(dimacs)),
    ".min": () => writeDimacs({ kind: "min", problem: asNetwork(dimacs).network }),
  };
  if (method === "primal" || method === "dual" || method === "interior-point" || solver !== "kilter" || ranging)
    return { ...linearJob(asLinear(dimacs), file, flags), exports };

  const outcomeOf = ([result, describe]: Answer): Outcome => ({
    result,
    report: () => ({ title: basename(file), status: result.status, ...describe() }),
  });
  const onStep = tracer(flags, () => ({ variables: [], rows: asNetwork(dimacs).network.nodeNames ?? [] }));
  const isSpecial = method === "auto" && !trace;
  return {
    inputs: [file],
    exports,
    run: ({ timeLimitMs, shouldStop }) =>
      outcomeOf((isSpecial ? byKind : asFlow)(dimacs, { timeLimitMs, shouldStop, method, onStep })),
    abandoned: () => outcomeOf([ABANDONED, () => withoutAnswer(ABANDONED)]),
  };
}

/** The linear program with the file's own objective. */
function asLinear(dimacs: DimacsProblem): Problem {
  const { network, sign } = asNetwork(dimacs);
  const problem = asProblem(network);
  return sign > 0 ? problem : { ...problem, sense: "maximize", costs: problem.costs.map((cost) => 0 - cost) };
}

function byKind(dimacs: DimacsProblem, options: FlowOptions): Answer {
  switch (dimacs.kind) {
    case "min":
      return asFlow(dimacs, options);
    case "max": {
      const result = maxFlow(dimacs.problem, options);
      return [result, () => maxFlowFindings(dimacs.problem, result)];
    }
    case "asn": {
      const { workerNames, jobNames } = dimacs.problem;
      const result = { ...assignment(dimacs.problem, options), workerNames, jobNames };
      return [result, () => assignmentFindings(dimacs.problem, result)];
    }
    case "sp": {
      const result = shortestPaths(dimacs.problem, options);
      return [result, () => pathFindings(dimacs.problem, result)];
    }
  }
}

function asFlow(dimacs: DimacsProblem, options: FlowOptions): Answer {
  const { network } = asNetwork(dimacs);
  const result = { ...minCostFlow(network, options), nodeNames: network.nodeNames };
  const describe = () => flowFindings(network, result);
  if (dimacs.kind !== "max" || result.status !== "optimal") return [result, describe];
  const most = { ...result, objective: 0 - result.objective, exactObjective: result.exactObjective?.slice(1) };
  const answer = `The most that can flow is ${formatNumber(most.objective)}: what the last arc, added at a cost of -1, takes back to the source.`;
  return [most, () => ({ ...describe(), answer })];
}
