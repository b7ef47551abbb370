import { hasPlan, InputError, type Problem } from "@kilter/core";
import { approximateMargins } from "@kilter/core/nonlinear";
import { conclude, type PlanResult } from "../result.js";
import { build, type Job } from "./build.js";
import { explain } from "./explain.js";
import { settle, solveBuilt } from "./solve.js";
import { verdictOn } from "./verdict.js";
import { OutOfTime } from "./watched-model.js";

export function planFormulated<Scenario, Plan, Layout>(job: Job<Scenario, Plan, Layout>): PlanResult<Plan> {
  try {
    return planAtOnce(job);
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    return { status: "stopped", method: "none", warnings: job.parts.warnings?.(job.scenario) ?? [] };
  }
}

function planAtOnce<Scenario, Plan, Layout>(job: Job<Scenario, Plan, Layout>): PlanResult<Plan> {
  const { parts, scenario, run } = job;
  const built = build(job);
  const { layout, problem } = built;
  const found = solveBuilt(job, built);
  if (!hasPlan(found))
    return conclude(found, {
      warnings: parts.warnings?.(scenario) ?? [],
      plan: ({ values }) => parts.read(layout, values),
      explain: (infeasible) => explain(job, built, infeasible),
    });

  const { solution, marginals } = settle(job, built, found);
  const bare = parts.read(layout, solution.values);
  const verdict = verdictOn(Object.values(parts.objective(bare)), solution, problem.sense, run.gap);
  const common = { method: solution.method, warnings: parts.warnings?.(scenario, bare) ?? [] };
  if (verdict.status === "imprecise") return { ...verdict, ...common };
  return { ...verdict, ...common, plan: parts.annotate?.(bare, { layout, problem, solution, marginals, run }) ?? bare };
}

/** A chance constraint is not linear, so it is exported as the cuts that pin down the best plan. */
export function exportedModel<Scenario, Plan, Layout>(job: Job<Scenario, Plan, Layout>): Problem {
  const { layout, problem, margins } = build(job);
  const refusal = job.parts.notLinear?.(layout);
  if (refusal) throw new InputError(refusal);
  return approximateMargins(problem, margins, { weight: () => Infinity, bestObjective: true });
}
