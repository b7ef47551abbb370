// What a result may claim. A model's objective can differ from its plan's, through a solver's tolerance or a planner's
// mistake. So the objective is worked out from the plan, and "optimal" means that this is within the gap of the bound.
import { relativeGap, type Sense, type SolvedPlan } from "@kilter/core";
import { sum, tidy } from "../numbers.js";

const DEFAULT_GAP = 1e-6;
/** The share of the money in a plan that is lost in rounding its figures. */
const ROUNDING = 1e-11;
/** A plan that beats the bound by more than this share of its money shows that the bound, or the plan, is wrong. */
const CONTRADICTION = 1e-6;

export type Verdict =
  | { readonly status: "optimal" | "feasible"; readonly objective: number; readonly bound: number }
  | { readonly status: "imprecise"; readonly reason: string };

/** `parts` are the amounts that sum to the plan's objective. */
export function verdictOn(
  parts: readonly number[],
  solution: Pick<SolvedPlan, "status" | "bound">,
  sense: Sense,
  gap = DEFAULT_GAP,
): Verdict {
  const objective = tidy(sum(parts));
  const money = sum(parts.map(Math.abs));
  const shortfall = (sense === "minimize" ? 1 : -1) * (objective - solution.bound);
  if (!(shortfall >= -CONTRADICTION * (1 + money)))
    return { status: "imprecise", reason: `the plan comes to ${objective}, beyond the bound of ${solution.bound}` };
  const bound = shortfall <= ROUNDING * money ? objective : tidy(solution.bound);
  const isProven = solution.status === "optimal" && relativeGap(objective, bound) <= Math.max(gap, ROUNDING);
  return { status: isProven ? "optimal" : "feasible", objective, bound };
}
