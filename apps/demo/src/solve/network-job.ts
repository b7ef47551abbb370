import { basename } from "node:path";
import { type DimacsProblem, type FlowResult, InputError, minCostFlow } from "@kilter/core";
import type { SolveFlags } from "../flags.js";
import type { Job } from "../job.js";
import { flowFindings } from "./flow-findings.js";
import { tracer } from "./trace.js";

export function networkJob({ kind, problem }: DimacsProblem, file: string, flags: SolveFlags): Job {
  if (kind !== "min") throw new InputError("Only .min files can be solved yet");
  const outcomeOf = (result: FlowResult) => ({
    result,
    report: () => ({ title: basename(file), status: result.status, ...flowFindings(problem, result) }),
  });
  const method = flags.method === "out-of-kilter" || flags.method === "network-simplex" ? flags.method : "auto";
  const observer = tracer(flags, () => ({ variables: [], rows: [] }));
  return {
    inputs: [file],
    exports: {},
    run: ({ timeLimitMs }) => outcomeOf(minCostFlow(problem, { timeLimitMs, method, observer })),
    abandoned: () => outcomeOf({ status: "stopped", method: "network-simplex", iterations: 0 }),
  };
}
