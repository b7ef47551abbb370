import { solveChecked } from "../../driver/checked.js";
import { effortOf } from "../../driver/judge.js";
import { type SolveOptions, settingsOf } from "../../driver/options.js";
import { SideSolves } from "../../driver/side-solves.js";
import type { Model } from "../../model/model.js";
import { hasIntegers, type Problem, senseSign } from "../../model/problem.js";
import { hasPlan, type Solution } from "../../model/solution.js";
import type { SolverSettings } from "../../model/solver.js";
import { validProblem } from "../../model/validate.js";
import { withoutCosts, withoutIntegers } from "../../model/variations.js";
import { CuttingLoop } from "./cutting-loop.js";
import { convergeWithIntegers } from "./integer-loop.js";
import { checkMargins, type Margin } from "./margin.js";
import { OuterApproximation } from "./outer-approximation.js";

/**
 * Solves a linear or integer problem in which some rows must keep a margin, by cutting planes. A solution is checked
 * against the real limits, and the activity of such a row includes its margin. An infeasible answer is not explained.
 */
export function solveWithMargins(
  input: Problem | Model,
  margins: readonly Margin[],
  options: Pick<SolveOptions, "timeLimitMs" | "shouldStop" | "gap" | "solver" | "onProgress"> = {},
): Solution {
  const problem = validProblem(input);
  if (margins.length === 0) return solveChecked(problem, options);
  checkMargins(problem, margins);
  const settings = settingsOf(problem, options);
  const solves = new SideSolves(options, settings.deadline);
  const solution = solveVariation(new CuttingLoop(new OuterApproximation(problem, margins), solves), problem, settings);
  const effort = effortOf({ ...solves, method: "cutting-planes" });
  // A certificate would be one of the approximation, which the caller does not have.
  return solution.status === "infeasible" ? { status: "infeasible", ...effort } : { ...solution, ...effort };
}

function solveVariation(loop: CuttingLoop, problem: Problem, settings: SolverSettings): Solution {
  const relaxed = loop.converge(withoutIntegers(problem));
  if (relaxed.status === "unbounded") {
    // A ray means nothing without a real point to start from.
    const point = solveVariation(loop, withoutCosts(problem), settings);
    if (hasPlan(point)) return { ...relaxed, values: point.values };
    return point.status === "stopped" ? { ...point, bound: -senseSign(problem) * Infinity } : point;
  }
  return hasPlan(relaxed) && hasIntegers(problem) ? convergeWithIntegers(loop, problem, relaxed, settings) : relaxed;
}
