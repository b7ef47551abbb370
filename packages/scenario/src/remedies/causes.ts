import { findConflict, leastRelaxation, type Problem } from "@kilter/core";
import type { Change, Requirements, Stated } from "../requirements.js";
import { isLate, type Run, within } from "../run.js";

/** The conflict and the least change, in the user's terms but not rounded. */
export interface Causes {
  readonly conflict: readonly Stated[];
  readonly changes: readonly Change[];
  readonly values?: Float64Array;
  /** What time ended before. */
  readonly unfinished: { readonly conflict: boolean; readonly changes: boolean };
}

/** The remedy is of more use than the conflict, so it comes first. It leaves the conflict this share of the time. */
const CONFLICT_SHARE = 0.4;

export function findCauses(
  problem: Problem,
  certificate: Float64Array | undefined,
  requirements: Requirements,
  run: Run,
): Causes {
  const first = within(run, 1 - CONFLICT_SHARE);
  const relaxation = leastRelaxation(problem, {
    ...first.limits(),
    weight: (requirement) => requirements.weight(requirement),
    most: (requirement) => requirements.most(requirement),
    bestObjective: true,
  });
  const lacksChanges = !relaxation && isLate(first);
  const found = findConflict(problem, {
    ...run.limits(),
    certificate,
    given: (requirement) => !requirements.has(requirement),
  });
  return {
    conflict: (found?.members ?? []).map((member) => requirements.state(member)),
    changes: (relaxation?.changes ?? []).map((change) => requirements.state(change, change.amount, relaxation?.values)),
    values: relaxation?.values,
    unfinished: { conflict: !found?.irreducible && isLate(run), changes: lacksChanges },
  };
}
