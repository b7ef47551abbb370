import type { Problem } from "@kilter/core";
import type { Planner } from "@kilter/scenario";
import type { Case } from "../cases.js";

export interface ScenarioCase extends Case {
  readonly planner: Planner;
  readonly scenario: unknown;
  /** The model that the planner exports, which is what a peer is given. */
  readonly problem: Problem;
}

/** The cases that are scenarios of these planners. */
export function scenariosOf(cases: readonly Case[], planners: readonly Planner[]): ScenarioCase[] {
  return cases.flatMap((each) => {
    const scenario: { planner: string } = JSON.parse(each.text());
    const planner = planners.find(({ name }) => name === scenario.planner);
    return planner ? [{ ...each, planner, scenario, problem: planner.model(scenario) }] : [];
  });
}

export function hasDecisions({ problem }: ScenarioCase): boolean {
  return problem.integer?.includes(1) ?? false;
}
