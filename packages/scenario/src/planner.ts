import type { Problem, Sense } from "@kilter/core";
import * as z from "zod";
import { findingsOf } from "./findings.js";
import type { FormulatedParts, PlannerBasics } from "./formulation/parts.js";
import { exportedModel, planFormulated } from "./formulation/plan.js";
import type { Report } from "./report.js";
import type { PlanOptions, PlanResult } from "./result.js";
import { type Run, startRun } from "./run.js";
import { validate } from "./validate.js";

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** All that the command needs of a planner. Each method that takes `unknown` validates it. */
export interface Planner<Scenario = unknown, Plan = unknown> {
  /** What a scenario's `planner` field says. */
  readonly name: string;
  /** What it plans, in a few words. */
  readonly summary: string;
  plan(scenario: unknown, options?: PlanOptions): PlanResult<Plan>;
  /** The linear or integer model, for export. */
  model(scenario: unknown): Problem;
  report(scenario: Scenario, result: PlanResult<Plan>): Report;
  jsonSchema(): JsonSchema;
  /** Scenarios for `kilter demo`, each with a `name`. */
  examples(): Scenario[];
  /** A small scenario that shows the usual fields, for `kilter init`. */
  starter(): Scenario;
}

/** A planner that builds, solves and explains by itself. Its functions see valid scenarios only. */
export interface PlannerParts<Scenario, Plan> extends PlannerBasics<Scenario, Plan> {
  plan(scenario: Scenario, run: Run): PlanResult<Plan>;
  model(scenario: Scenario): Problem;
  sense?(scenario: Scenario): Sense;
}

export function definePlanner<Scenario extends { readonly name?: string }, Plan, Layout>(
  parts: FormulatedParts<Scenario, Plan, Layout>,
): Planner<Scenario, Plan>;
export function definePlanner<Scenario extends { readonly name?: string }, Plan>(
  parts: PlannerParts<Scenario, Plan>,
): Planner<Scenario, Plan>;
export function definePlanner<Scenario extends { readonly name?: string }, Plan, Layout>(
  parts: PlannerParts<Scenario, Plan> | FormulatedParts<Scenario, Plan, Layout>,
): Planner<Scenario, Plan> {
  if ("formulate" in parts) {
    const { formulate: _, ...basics } = parts;
    return definePlanner({
      ...basics,
      plan: (scenario, run) => planFormulated({ parts, scenario, run }),
      model: (scenario) => exportedModel({ parts, scenario, run: startRun({}) }),
    });
  }
  const { name, summary, schema, rules, examples, starter } = parts;
  return {
    name,
    summary,
    plan(scenario, options = {}) {
      const run = startRun(options);
      return parts.plan(validate(scenario, schema, rules), run);
    },
    model: (scenario) => parts.model(validate(scenario, schema, rules)),
    report: (scenario, result) => ({
      title: scenario.name ?? summary,
      status: result.status,
      ...("plan" in result && {
        objective: { value: result.objective, bound: result.bound, sense: parts.sense?.(scenario) },
      }),
      ...findingsOf(result, (plan) => parts.describe(plan, scenario)),
    }),
    jsonSchema: () => z.toJSONSchema(schema),
    examples,
    starter,
  };
}
