import { withRows } from "../lp/variations.js";
import type { Problem } from "../model/problem.js";
import type { SolvedPlan } from "../model/solution.js";
import { columnProduct } from "../proof/products.js";
import { RELAXATION_PRICE } from "../tolerances.js";

/** A minimisation narrowed to the points that are as good as the plan. */
export function optimalFace(problem: Problem, plan: SolvedPlan): Problem {
  return plan.prices === "exact" ? withPricedLimitsHeld(problem, plan) : withObjectiveRow(problem, plan.objective);
}

/** By complementary slackness the optima are the points that rest on every priced limit. A network stays a network. */
function withPricedLimitsHeld(problem: Problem, { values, activities, duals, reducedCosts }: SolvedPlan): Problem {
  const { size } = columnProduct(problem, duals);
  const noise = RELAXATION_PRICE * problem.costs.reduce((least, cost) => (cost > 0 && cost < least ? cost : least), 1);
  const holdVariable = (bound: number, at: number) =>
    Math.abs(reducedCosts[at]) > noise + RELAXATION_PRICE * size[at] ? values[at] : bound;
  const holdRow = (limit: number, at: number) =>
    Math.abs(duals[at]) > noise && problem.rowLower[at] < problem.rowUpper[at] ? activities[at] : limit;
  return {
    ...problem,
    lower: problem.lower.map(holdVariable),
    upper: problem.upper.map(holdVariable),
    rowLower: problem.rowLower.map(holdRow),
    rowUpper: problem.rowUpper.map(holdRow),
  };
}

function withObjectiveRow(problem: Problem, most: number): Problem {
  const index = Int32Array.from(problem.costs.keys());
  return withRows(problem, [{ index, value: problem.costs, lower: -Infinity, upper: most - problem.offset }]);
}
