// Why a problem with indicators, ordered sets or semi-continuous variables is infeasible. The conditions themselves
// are never blamed: a conflict is a set of limits that cannot hold together with them.

import { solveGeneral } from "../driver/conditions/search.js";
import type { SolveOptions } from "../driver/options.js";
import type { Deadline } from "../model/deadline.js";
import type { Conflict } from "../model/explanation.js";
import { joined } from "../model/extension.js";
import type { Problem } from "../model/problem.js";
import { hasPlan, type Infeasible } from "../model/solution.js";
import { withLimits, withoutCosts } from "../model/variations.js";
import { explained } from "./explained.js";
import { limitAt, outwardOf, reasonFor, requirementAt, requirementsOf } from "./requirements.js";

const MOST_MS = 10_000;

/** `explained` for a problem that may have conditions or a quadratic objective. */
export function explainedInGeneral(
  problem: Problem,
  answer: Infeasible,
  options: SolveOptions,
  clock: Deadline,
): Infeasible {
  const linear = { ...problem, quadratic: undefined };
  if (!problem.conditions?.length) return explained(linear, answer, options, clock);
  const deadline = clock.within(MOST_MS + 10 * clock.elapsedMs());
  const conflict = conflictOf(withoutCosts(linear), options, deadline);
  return conflict ? { ...answer, conflict } : { ...answer, unexplained: { conflict: reasonFor(deadline) } };
}

/** A deletion filter (Chinneck and Dravnieks, 1991), which drops limits in blocks that grow while that succeeds. */
function conflictOf(problem: Problem, { solver }: SolveOptions, deadline: Deadline): Conflict | undefined {
  const isOfBinary = (id: number) =>
    problem.integer?.[id >> 1] === 1 &&
    limitAt(problem, id & ~1) >= 0 &&
    limitAt(problem, id | 1) <= 1 &&
    limitAt(problem, id) === (id & 1);
  const without = (ids: readonly number[]) => {
    const sides = [joined(problem.lower, problem.rowLower), joined(problem.upper, problem.rowUpper)];
    for (const id of ids) sides[id & 1][id >> 1] = outwardOf(id) * Infinity;
    return withLimits(problem, sides[0], sides[1]);
  };
  let untried = requirementsOf(problem).filter((id) => !isOfBinary(id));
  let dropped: number[] = [];
  const members: number[] = [];
  let irreducible = true;
  for (let size = 1; untried.length > 0; ) {
    if (deadline.passed()) return undefined;
    const block = untried.slice(0, size);
    const trial = solveGeneral(without([...dropped, ...block]), { solver, ...deadline.limits(1 / 4) });
    const isNeedless = trial.status === "infeasible";
    if (isNeedless) dropped = dropped.concat(block);
    else if (size === 1) {
      members.push(block[0]);
      irreducible &&= hasPlan(trial);
    }
    if (isNeedless || size === 1) untried = untried.slice(size);
    size = isNeedless ? 2 * size : Math.ceil(size / 2);
  }
  return {
    members: members.map((id) => requirementAt(problem, id)),
    irreducible,
    needsIntegers: false,
    ...(!irreducible && { cutShort: reasonFor(deadline) }),
  };
}
