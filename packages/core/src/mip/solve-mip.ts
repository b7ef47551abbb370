import { solveLp } from "../lp/solve-lp.js";
import { type Problem, senseSign } from "../model/problem.js";
import type { Claim, SolverSettings } from "../model/solver.js";
import { withoutCosts, withoutIntegers } from "../model/variations.js";
import { checkFeasible } from "../proof/feasible.js";
import { branchAndCut } from "./branch-and-cut.js";
import { aroundStart } from "./heuristics/neighbourhoods.js";
import { Incumbent } from "./incumbent.js";
import { Monitor } from "./monitor.js";
import { withoutNoise } from "./presolve/noise.js";
import { programOf, unreduced } from "./program.js";
import type { SpecialSearch } from "./search.js";

const DEFAULT_NODE_MEMORY_MB = 256;
/** How hard a starting solution that leaves some decisions open is completed: some thousands of iterations. */
const START_WORK = 2e7;

/** Solves a problem with variables that must be whole. */
export function solveMip(problem: Problem, settings: SolverSettings, special: SpecialSearch): Claim {
  const sign = senseSign(problem);
  const program = withoutNoise(programOf(problem));
  const monitor = new Monitor(settings, sign);
  const incumbent = new Incumbent(program, monitor);
  monitor.incumbent = incumbent;
  const { gap, careful, presolve, nodeMemoryMb = DEFAULT_NODE_MEMORY_MB } = settings;
  const nodeMemoryBytes = nodeMemoryMb * 2 ** 20;
  const task = {
    special,
    original: program,
    monitor,
    incumbent,
    gap,
    careful,
    presolve,
    nodeMemoryBytes,
    nesting: 0,
    mostWork: Infinity,
    restarts: 0,
    ceiling: Infinity,
  };
  const presolved = unreduced(program);
  if (settings.start) {
    if (checkFeasible(program, settings.start).valid) incumbent.offer(Float64Array.from(settings.start));
    branchAndCut(presolved, aroundStart(program, settings.start), { ...task, nesting: 1, mostWork: START_WORK });
  }
  const isSpecial = !careful && special.asWritten.some((solve) => solve(program, task));
  const outcome = isSpecial ? undefined : branchAndCut(presolved, program, task);
  if (outcome?.end === "unbounded") return settleUnbounded(problem, settings, special);
  const bound = Math.max(monitor.bound, outcome?.bound ?? -Infinity);

  const effort = { method: monitor.method, iterations: monitor.iterations, nodes: monitor.nodes };
  const { values, objective } = incumbent;
  if (values) return { status: "incumbent", ...effort, values, bound: sign * Math.min(bound, objective) + 0 };
  if (bound === Infinity) return { status: "infeasible", ...effort };
  return { status: "stopped", ...effort, bound: Number.isFinite(bound) ? sign * bound + 0 : undefined };
}

/** With rational data, a problem whose relaxation is unbounded is unbounded too, if it has any solution (Meyer, 1974). */
function settleUnbounded(problem: Problem, settings: SolverSettings, special: SpecialSearch): Claim {
  const sign = senseSign(problem);
  const { onProgress } = settings;
  const anyPlan = solveMip(
    withoutCosts(problem),
    {
      ...settings,
      onProgress:
        onProgress &&
        (({ nodes, elapsedMs }) => onProgress({ bound: -sign * Infinity, gap: Infinity, nodes, elapsedMs })),
    },
    special,
  );
  const { method, iterations, nodes } = anyPlan;
  const effort = { method, iterations, nodes };
  if (anyPlan.status === "stopped") return { status: "stopped", ...effort };
  if (anyPlan.status !== "incumbent") return anyPlan;
  const relaxed = solveLp(withoutIntegers(problem), { ...settings, basis: undefined });
  if (relaxed.status === "unbounded")
    return { status: "unbounded", ...effort, values: anyPlan.values, ray: relaxed.ray };
  if (relaxed.status === "stopped") return { ...anyPlan, bound: -sign * Infinity };
  return { status: "failed", ...effort, reason: "the relaxation seemed unbounded, but no ray was found" };
}
