import type { Problem, Row, Variable } from "@kilter/core";
import type { Margin } from "@kilter/core/nonlinear";
import type { JsonSchema } from "../fields.js";
import type { Requirements } from "../requirements.js";
import { isLate, type Run } from "../run.js";
import type { SharedScenario } from "../shared-fields.js";
import { addConstraints, type PlacedRule } from "./constraints.js";
import { applyExtension } from "./extension.js";
import type { Formulation, Timeline } from "./formulation.js";
import type { FormulatedParts } from "./parts.js";
import type { Quantity, Sum } from "./quantity.js";
import { WatchedModel } from "./watched-model.js";

/** A planner's parts. What works on any planner only hands its plans and layouts back to it. */
export type Parts<Plan> = FormulatedParts<SharedScenario, Plan, unknown>;

/** A planner at work on one scenario. */
export interface Job<Plan> {
  readonly parts: Parts<Plan>;
  readonly scenario: SharedScenario;
  readonly run: Run;
  jsonSchema(): JsonSchema;
  /** Where the scenario is one future of several. */
  readonly among?: { readonly name: string; readonly futures: readonly SharedScenario[] };
}

export interface Built<Layout = unknown> {
  readonly layout: Layout;
  readonly problem: Problem;
  readonly margins: readonly Margin[];
  readonly gates: readonly (readonly [row: Row, decision?: Variable])[];
  readonly rules: readonly PlacedRule[];
  /** What `extend` added to the objective. */
  readonly addedCosts?: Sum;
}

/** The quantities may hold on to the `Model`, whose lists are as large again as the problem. So they come apart. */
export interface Formulated<Layout = unknown> {
  readonly built: Built<Layout>;
  readonly quantities: ReadonlyMap<string, Quantity>;
}

const ONE_PERIOD: Timeline = { periods: 1, name: () => "period 1", labels: () => ["1"] };

export function timelineOf({ parts, scenario }: Pick<Job<unknown>, "parts" | "scenario">): Timeline {
  return parts.timeline?.(scenario) ?? ONE_PERIOD;
}

export function build(job: Job<unknown>, requirements?: Requirements): Formulated {
  return buildWith(job, (formulation) => job.parts.formulate(job.scenario, formulation), requirements);
}

function buildWith<Layout>(
  job: Job<unknown>,
  write: (formulation: Formulation<SharedScenario>) => Layout,
  requirements?: Requirements,
): Formulated<Layout> {
  const { parts, scenario, run, among } = job;
  const model = new WatchedModel(parts.sense(scenario), () => isLate(run));
  const draft = { model, timeline: timelineOf(job), requirements };
  const quantities = new Map<string, Quantity>();
  const gates: [Row, Variable?][] = [];
  const margins: Margin[] = [];
  const layout = write({
    ...draft,
    run,
    isPlain: !scenario.constraints?.length && !run.extend && !among,
    futures: among?.futures ?? [],
    firstPeriods: scenario.firstPeriods ?? 1,
    margins,
    quantity: (name, quantity) => void quantities.set(name, quantity),
    gate: (row, decision) => void gates.push([row, decision]),
    variant: (other) => buildWith(job, other).built,
  });
  const rules = addConstraints(draft, quantities, scenario);
  const added = run.extend && applyExtension(run.extend, { ...draft, future: among?.name }, quantities);
  const problem = added?.problem ?? model.compile();
  return {
    built: { layout, problem, margins, gates, rules: rules.concat(added?.rules ?? []), addedCosts: added?.costs },
    quantities,
  };
}
