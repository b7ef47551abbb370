import { InputError } from "@kilter/core";
import type { LoadedScenario } from "@kilter/files";
import { loadPlanner } from "@kilter/run/planners";
import type { Planner, PlanResult } from "@kilter/scenario";
import { refuseFile } from "./faults.js";
import { ABANDONED } from "./interrupt/supervise.js";
import type { Job } from "./job.js";
import { modelExports } from "./out/model-exports.js";
import { modelKindOf } from "./solve/kinds.js";

type Source = { readonly planner: Planner; readonly scenario: unknown } & Partial<Omit<LoadedScenario, "scenario">>;

export async function readScenario(file: string): Promise<LoadedScenario> {
  if (modelKindOf(file)) refuseFile(file, 'is a model file and not a scenario; use "kilter solve"');
  return (await import("@kilter/files")).loadScenario(file, { plannerFor: loadPlanner });
}

/** Runs work on a scenario, and gives each fault that it finds its place in the files. */
export function located<Result>({ locate }: Source, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError && locate ? locate(error) : error;
  }
}

export function scenarioJob(source: Source, explore?: boolean): Job<PlanResult<unknown>> {
  const { planner, scenario, files = [], warnings = [] } = source;
  const outcomeOf = (planned: PlanResult<unknown>) => {
    const result = { ...planned, warnings: [...warnings, ...planned.warnings] };
    return { result, report: () => planner.report(scenario, result) };
  };
  return {
    inputs: files,
    exports: modelExports(() => located(source, () => planner.model(scenario))),
    run: (options) => outcomeOf(located(source, () => planner.plan(scenario, { ...options, explore }))),
    abandoned: () => outcomeOf({ ...ABANDONED, warnings: [] }),
  };
}
