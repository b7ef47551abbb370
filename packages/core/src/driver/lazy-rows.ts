// Rows that are too many to write down. The problem is solved without them, and again with each that its optimum
// breaks. Every round solves a relaxation, so its bound holds for the whole.

import { withConditionsAt } from "../model/conditions.js";
import { type Constraint, validConstraint } from "../model/constraint.js";
import type { Deadline } from "../model/deadline.js";
import { InputError } from "../model/input-error.js";
import type { Model } from "../model/model.js";
import { type Problem, senseSign } from "../model/problem.js";
import { hasPlan, leastOf, type Solution, type SolvedPlan } from "../model/solution.js";
import type { ProgressListener } from "../model/solver.js";
import { checkFeasible } from "../proof/feasible.js";
import { imprecise } from "./judge.js";
import type { LazyRows, SolveOptions } from "./options.js";
import { Session } from "./session.js";

/** Also returns the problem with the rows that were added, of which the solution speaks. */
export function solveLazily(model: Model, problem: Problem, lazy: LazyRows, options: SolveOptions, deadline: Deadline) {
  let isHalted = false;
  // A round's incumbent may break rows that are yet to come, so the caller hears of the bound alone.
  const onProgress: ProgressListener | undefined =
    options.onProgress &&
    (({ bound, nodes }) => {
      isHalted ||= options.onProgress?.({ bound, gap: Infinity, nodes, elapsedMs: deadline.elapsedMs() }) === "stop";
      return isHalted ? "stop" : undefined;
    });
  const session = new Session(problem, { ...options, onProgress }, model);
  let [iterations, least] = [0, -Infinity];
  const ending = (solution: Solution) => ({ solution: { ...solution, iterations }, problem: session.problem() });

  for (;;) {
    const solution = session.solve(deadline.limits());
    iterations += solution.iterations;
    least = Math.max(least, leastOf(problem, solution));
    if (solution.status === "unbounded")
      return ending(imprecise(solution, "the model is unbounded without its lazy rows; give its variables bounds"));
    if (
      solution.status !== "stopped" &&
      (!hasPlan(solution) || !isCutOff(solution, lazy(model.read(solution)), session))
    )
      return ending(solution);
    if (solution.status === "stopped" || isHalted || deadline.passed()) {
      const bound = Number.isFinite(least) ? senseSign(problem) * least : undefined;
      return ending({ status: "stopped", method: solution.method, iterations, bound });
    }
  }
}

/** Adds the rows, and tells whether the solution breaks any. */
function isCutOff({ values }: SolvedPlan, rows: Iterable<Constraint>, session: Session): boolean {
  if (typeof rows?.[Symbol.iterator] !== "function")
    throw new InputError("lazy must return a list of constraints, which is empty to accept the solution");
  const constraints = Array.from(rows, validConstraint);
  for (const constraint of constraints) session.require(constraint, "lazy row");
  return constraints.length > 0 && !checkFeasible(withConditionsAt(session.problem(), values), values).valid;
}
