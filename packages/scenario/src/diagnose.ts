import type { Infeasible, Problem } from "@kilter/core";
import { findCauses } from "./remedies/causes.js";
import { rounded } from "./remedies/rounding.js";
import type { Change, Requirements, Stated } from "./requirements.js";
import type { Impossibility } from "./result.js";
import type { Run } from "./run.js";
import { type PeriodName, sentencesOf } from "./sentences.js";

/** Why a model has no plan. A list is empty when time ended before it was found. */
export interface Diagnosis {
  readonly conflict: readonly Stated[];
  readonly changes: readonly Change[];
  /** The best point that meets the changed limits, from which the nearest plan is read. */
  readonly values?: Float64Array;
  /** The same in general words. A planner that can name the cause better replaces the summary. */
  readonly sentences: Omit<Impossibility<never>, "nearest">;
}

/** Finds which of the user's requirements conflict, and the least change that mends them. */
export function diagnose(
  problem: Problem,
  { certificate }: Infeasible,
  requirements: Requirements,
  run: Run,
  periodName: PeriodName = (period) => `period ${period + 1}`,
): Diagnosis {
  const { conflict, changes: exact, values } = findCauses(problem, certificate, requirements, run);
  const changes = exact.map((change) => rounded(change));
  return { conflict, changes, values, sentences: sentencesOf(conflict, changes, periodName) };
}
