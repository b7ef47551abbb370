import { leastRelaxation, type RelaxationOptions } from "../../analysis/relaxation.js";
import { Deadline } from "../../model/deadline.js";
import type { Requirement } from "../../model/explanation.js";
import type { Model } from "../../model/model.js";
import { hasIntegers, type Problem } from "../../model/problem.js";
import { validProblem } from "../../model/validate.js";
import { withoutIntegers } from "../../model/variations.js";
import { Stall } from "./cutting-loop.js";
import { checkMargins, type Margin } from "./margin.js";
import { OuterApproximation } from "./outer-approximation.js";

/**
 * A linear stand-in with which to explain a problem that its margins make infeasible. It holds every real point, so
 * its conflicts are real, and it is cut until its least relaxation under these options keeps the margins. The real
 * variables and rows come first; those after them must never give way.
 */
export function approximateMargins(
  input: Problem | Model,
  margins: readonly Margin[],
  options: RelaxationOptions = {},
): Problem {
  const problem = validProblem(input);
  if (margins.length === 0) return problem;
  checkMargins(problem, margins);
  const outer = new OuterApproximation(problem, margins);
  const deadline = Deadline.of(options);
  const weight = (requirement: Requirement) =>
    requirement.index < (requirement.kind === "row" ? problem.matrix.rows : problem.matrix.columns)
      ? (options.weight?.(requirement) ?? 1)
      : Infinity;

  // Cuts at the fractional points are cheap, and leave the searches little to do.
  for (const variation of hasIntegers(problem) ? [withoutIntegers(problem), problem] : [problem]) {
    const stall = new Stall();
    while (!deadline.passed()) {
      const limits = { ...options, weight, ...deadline.limits() };
      const point = leastRelaxation(outer.extension.problem(variation), limits)?.values;
      const breach = point ? outer.cutOff(point) : 0;
      if (breach === 0 || stall.isReached(breach)) break;
    }
  }
  // The added variables and rows have no names, and a list of names must be whole.
  return { ...outer.extension.problem(), variableNames: undefined, rowNames: undefined };
}
