import type { Problem, Row, Variable } from "@kilter/core";
import type { Margin } from "@kilter/core/nonlinear";
import type { Requirements } from "../requirements.js";
import { isLate, type Run } from "../run.js";
import type { Formulation, Timeline } from "./formulation.js";
import type { FormulatedParts } from "./parts.js";
import type { Quantity } from "./quantity.js";
import { WatchedModel } from "./watched-model.js";

/** A planner at work on one scenario. */
export interface Job<Scenario, Plan, Layout> {
  readonly parts: FormulatedParts<Scenario, Plan, Layout>;
  readonly scenario: Scenario;
  readonly run: Run;
}

/** A finished formulation. It lets go of the `Model`, whose lists are as large again as the problem. */
export interface Built<Layout> {
  readonly layout: Layout;
  readonly problem: Problem;
  readonly margins: readonly Margin[];
  readonly gates: readonly (readonly [row: Row, decision: Variable])[];
}

const ONE_PERIOD: Timeline = { periods: 1, name: () => "period 1", labels: () => ["1"] };

export function timelineOf<Scenario>(parts: { timeline?(scenario: Scenario): Timeline }, scenario: Scenario): Timeline {
  return parts.timeline?.(scenario) ?? ONE_PERIOD;
}

export function build<Scenario, Plan, Layout>(
  job: Job<Scenario, Plan, Layout>,
  requirements?: Requirements,
): Built<Layout> {
  return buildWith(job, (formulation) => job.parts.formulate(job.scenario, formulation), requirements);
}

function buildWith<Scenario, Plan, Own, Layout>(
  job: Job<Scenario, Plan, Own>,
  write: (formulation: Formulation<Scenario>) => Layout,
  requirements?: Requirements,
): Built<Layout> {
  const { parts, scenario, run } = job;
  const model = new WatchedModel(parts.sense(scenario), () => isLate(run));
  const quantities = new Map<string, Quantity>();
  const gates: [Row, Variable][] = [];
  const margins: Margin[] = [];
  const layout = write({
    model,
    timeline: timelineOf(parts, scenario),
    run,
    requirements,
    isPlain: true,
    futures: [],
    firstPeriods: 1,
    margins,
    quantity: (name, quantity) => void quantities.set(name, quantity),
    gate: (row, decision) => void gates.push([row, decision]),
    variant: (other) => buildWith(job, other),
  });
  return { layout, problem: model.compile(), margins, gates };
}
