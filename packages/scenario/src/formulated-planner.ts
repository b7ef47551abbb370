// A whole planner from its formulation.
import { InputError, type Problem } from "@kilter/core";
import { approximateMargins } from "@kilter/core/nonlinear";
import * as z from "zod";
import type { JsonSchema } from "./fields.js";
import { findingsOf } from "./findings.js";
import { type Job, type Parts, timelineOf } from "./formulation/build.js";
import { constraintsTable } from "./formulation/constraints.js";
import { planAtOnce } from "./formulation/plan.js";
import { inTime } from "./formulation/watched-model.js";
import { futuresFindings } from "./futures/findings.js";
import { futuresOf, validScenario } from "./futures/futures.js";
import { planFutures } from "./futures/plan.js";
import { stateWhole } from "./futures/stack.js";
import type { Findings } from "./report.js";
import type { PlanResult } from "./result.js";
import { advanced } from "./rolling/advance.js";
import { withMonths } from "./rolling/months.js";
import { planRolling } from "./rolling/plan.js";
import { startRun } from "./run.js";
import { type SharedScenario, sharedWarnings } from "./shared-fields.js";
import { formatNumber } from "./words.js";

type Setting<Plan> = Omit<Job<Plan>, "run">;

export function formulatedPlanner<Plan>(parts: Parts<Plan>) {
  const { name, summary, examples, starter } = parts;
  let described: JsonSchema | undefined;
  const planner = { parts, jsonSchema: () => (described ??= z.toJSONSchema(parts.schema)) };
  const settingOf = (input: unknown) => ({ ...planner, scenario: validScenario(planner, input) });
  return {
    name,
    summary,
    plan(input: unknown, options = {}) {
      const run = startRun(options);
      return plan({ ...settingOf(input), run });
    },
    model: (input: unknown) => exportedModel({ ...settingOf(input), run: startRun({}) }),
    report: (scenario: SharedScenario, result: PlanResult<Plan>) => ({
      title: scenario.name ?? summary,
      status: result.status,
      ...("plan" in result && {
        objective: { value: result.objective, bound: result.bound, sense: parts.sense(scenario) },
      }),
      ...findingsOf(result, (own) => describe({ ...planner, scenario }, result, own)),
    }),
    jsonSchema: () => z.toJSONSchema(parts.schema),
    examples,
    starter,
    outline: (own: Plan) => ({ objective: parts.objective(own), amounts: parts.amounts(own) }),
    ...(parts.advance && {
      advance: (input: unknown, own: Plan, periods: number) => advanced(settingOf(input), own, periods),
      periodHours: (input: unknown) => timelineOf(settingOf(input)).hours,
    }),
  };
}

function plan<Plan>(job: Job<Plan>): PlanResult<Plan> {
  const { parts, scenario } = job;
  const planner = scenario.futures ? planFutures : scenario.rolling ? planRolling : planAtOnce;
  const result: PlanResult<Plan> = inTime(() => planner(job)) ?? {
    status: "stopped",
    method: "none",
    warnings: parts.warnings?.(scenario) ?? [],
  };
  return { ...result, planner: parts.name, warnings: [...result.warnings, ...sharedWarnings(scenario)] };
}

/** A chance constraint is not linear, so it is exported as the cuts that pin down the best plan. */
function exportedModel(job: Job<unknown>): Problem {
  if (job.scenario.rolling)
    throw new InputError(
      "A rolling plan is many models, so it cannot be exported; leave out rolling for the whole horizon's",
    );
  const { layout, problem, margins } = stateWhole(job);
  const refusal = layout !== undefined && job.parts.notLinear?.(layout);
  if (refusal) throw new InputError(refusal);
  return approximateMargins(problem, margins, { weight: () => Infinity, bestObjective: true });
}

function describe<Plan>(setting: Setting<Plan>, result: PlanResult<Plan>, plan: Plan): Findings {
  const { parts } = setting;
  if (!("plan" in result)) return parts.describe(plan, setting.scenario);
  const { constraints = [], futures, rolling, objective } = result;
  const timeline = timelineOf(setting);
  const { scenario } = futuresOf(setting).find(({ name }) => name === futures?.shown) ?? setting;
  let findings = parts.describe(plan, scenario);
  if (constraints.length > 0)
    findings = { ...findings, tables: [...findings.tables, constraintsTable(constraints, timeline)] };
  if (futures)
    return futuresFindings(
      futures,
      findings,
      scenario,
      timeline,
      parts.sense(scenario) === "minimize" ? "cost" : "value",
    );

  const penalties = constraints.reduce((total, { penalty = 0 }) => total + penalty, 0);
  if (penalties > 0) {
    const answer = `${findings.answer} Broken rules cost ${formatNumber(penalties)}, which makes the objective ${formatNumber(objective)}.`;
    findings = { ...findings, answer, figures: [...findings.figures, { label: "Penalties", value: penalties }] };
  }
  return rolling ? withMonths(findings, parts.flows?.(plan, scenario) ?? [], timeline, rolling.windows) : findings;
}
