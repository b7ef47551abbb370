import { type Problem, seekConflict, seekRelaxation } from "@kilter/core";
import type { Change, Requirements, Stated } from "../requirements.js";
import type { Run } from "../run.js";

type Unexplained = Extract<ReturnType<typeof seekConflict>, string>;

/** The conflict and the least change, in the user's terms but not rounded. */
export interface Causes {
  readonly conflict: readonly Stated[];
  readonly changes: readonly Change[];
  readonly values?: Float64Array;
  /** Why a list is empty, or may hold more than it needs to. */
  readonly unfinished: { readonly conflict?: Unexplained; readonly changes?: Unexplained };
}

/** The remedy is of more use than the conflict, so it comes first. It leaves the conflict this share of the time. */
const CONFLICT_SHARE = 0.4;

export function findCauses(
  problem: Problem,
  certificate: Float64Array | undefined,
  requirements: Requirements,
  run: Run,
): Causes {
  const relaxation = seekRelaxation(problem, {
    ...run.limits(1 - CONFLICT_SHARE),
    weight: (requirement) => requirements.weight(requirement),
    most: (requirement) => requirements.most(requirement),
    bestObjective: true,
  });
  const conflict = seekConflict(problem, {
    ...run.limits(),
    certificate,
    given: (requirement) => !requirements.has(requirement),
  });
  const { changes = [], values, cutShort } = typeof relaxation === "string" ? { cutShort: relaxation } : relaxation;
  const found = typeof conflict === "string" ? { members: [], cutShort: conflict } : conflict;
  return {
    conflict: found.members.map((member) => requirements.state(member)),
    changes: changes.map((change) => requirements.state(change, change.amount, values)),
    values,
    unfinished: { conflict: found.cutShort, changes: cutShort },
  };
}
