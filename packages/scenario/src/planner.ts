import type { Problem } from "@kilter/core";
import * as z from "zod";
import type { JsonSchema } from "./fields.js";
import { findingsOf } from "./findings.js";
import { formulatedPlanner } from "./formulated-planner.js";
import type { Parts } from "./formulation/build.js";
import type { FormulatedParts, PlannerBasics } from "./formulation/parts.js";
import type { Amount } from "./formulation/quantity.js";
import type { Report } from "./report.js";
import type { PlanOptions, PlanResult } from "./result.js";
import { type Run, startRun } from "./run.js";
import { validate } from "./validate.js";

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
  /** A plan's objective by kind, and its amounts: what `compareResults` compares. */
  outline?(plan: Plan): { readonly objective: Readonly<Record<string, number>>; readonly amounts: Iterable<Amount> };
  /** The scenario that starts where so many periods of the plan end. */
  advance?(scenario: unknown, plan: Plan, periods: number): Scenario;
  /** The length of one period, for a planner that can advance. */
  periodHours?(scenario: unknown): number | undefined;
}

/** A planner that can go on from its own plans. */
export type AdvancingPlanner<Scenario, Plan> = Planner<Scenario, Plan> &
  Required<Pick<Planner<Scenario, Plan>, "advance" | "periodHours">>;

/** A planner that builds, solves and explains by itself. Its functions see valid scenarios only. */
export interface PlannerParts<Scenario, Plan> extends PlannerBasics<Scenario, Plan> {
  plan(scenario: Scenario, run: Run): PlanResult<Plan>;
  model(scenario: Scenario): Problem;
}

export function definePlanner<Scenario extends { readonly name?: string }, Plan, Layout>(
  parts: FormulatedParts<Scenario, Plan, Layout> & Required<Pick<FormulatedParts<Scenario, Plan, Layout>, "advance">>,
): AdvancingPlanner<Scenario, Plan>;
export function definePlanner<Scenario extends { readonly name?: string }, Plan, Layout>(
  parts: FormulatedParts<Scenario, Plan, Layout>,
): Planner<Scenario, Plan>;
export function definePlanner<Scenario extends { readonly name?: string }, Plan>(
  parts: PlannerParts<Scenario, Plan>,
): Planner<Scenario, Plan>;
export function definePlanner<Scenario extends { readonly name?: string }, Plan, Layout>(
  parts: PlannerParts<Scenario, Plan> | FormulatedParts<Scenario, Plan, Layout>,
): Planner<Scenario, Plan> {
  // Its schema lets a scenario have those of the shared fields that the planner takes, and no others.
  if ("formulate" in parts)
    return formulatedPlanner(parts as unknown as Parts<Plan>) as Planner<unknown, Plan> as Planner<Scenario, Plan>;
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
      ...("plan" in result && { objective: { value: result.objective, bound: result.bound } }),
      ...findingsOf(result, (plan) => parts.describe(plan, scenario)),
    }),
    jsonSchema: () => z.toJSONSchema(schema),
    examples,
    starter,
  };
}
