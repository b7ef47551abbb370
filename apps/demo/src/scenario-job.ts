import { InputError } from "@kilter/core";
import type { LoadedScenario } from "@kilter/files";
import type { Planner, PlanResult } from "@kilter/scenario";
import { ABANDONED } from "./interrupt/supervise.js";
import type { Job } from "./job.js";
import { modelExports } from "./out/model-exports.js";
import type { Outcome } from "./out/outcome.js";

type Source = { readonly planner: Planner; readonly scenario: unknown } & Partial<Omit<LoadedScenario, "scenario">>;

export function scenarioJob({ planner, scenario, files = [], warnings = [], locate }: Source, explore?: boolean): Job {
  const located = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      throw error instanceof InputError && locate ? locate(error) : error;
    }
  };
  const outcomeOf = (planned: PlanResult<unknown>): Outcome => {
    const result = { ...planned, warnings: [...warnings, ...planned.warnings] };
    return { result, report: () => planner.report(scenario, result) };
  };
  return {
    inputs: files,
    exports: modelExports(() => located(() => planner.model(scenario))),
    run: (options) => outcomeOf(located(() => planner.plan(scenario, { ...options, explore }))),
    abandoned: () => outcomeOf({ ...ABANDONED, warnings: [] }),
  };
}
