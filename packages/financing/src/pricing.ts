// What more money would add to the best plan.
import { hasPlan, Marginals, type Problem, type SolvedPlan, solve } from "@kilter/core";
import { known, type Run, sideLimits } from "@kilter/scenario";
import type { FinancingModel } from "./model/index.js";
import type { Portfolio } from "./portfolio.js";
import { readPlan } from "./reading.js";
import type { FinancingPlan } from "./types.js";

/** The plan with its marginal figures. */
export function pricedPlan(portfolio: Portfolio, model: FinancingModel, solution: SolvedPlan, run: Run): FinancingPlan {
  const plan = readPlan(portfolio, model, solution.values);
  const marginal = budgetValues(model, model.problem, solution, run);
  const divisible = model.problem.integer ? divisibleValues(model, run) : [];
  const budgets = plan.budgets.map((budget, place) => ({
    ...budget,
    marginalValue: marginal[place],
    divisibleValue: divisible[place],
  }));
  return { ...plan, prices: solution.prices, budgets };
}

function budgetValues({ budgets }: FinancingModel, problem: Problem, solution: SolvedPlan, run: Run) {
  if (solution.prices === "none") return [];
  const marginals = new Marginals(problem, solution, run.limits());
  return budgets.map((index) => known(marginals.gain({ kind: "row", index, side: "upper" })));
}

/** With whole projects, one more unit seldom buys anything. What it buys on average is told by the relaxation. */
function divisibleValues(model: FinancingModel, run: Run) {
  const relaxed = { ...model.problem, integer: undefined };
  const solution = solve(relaxed, sideLimits(run));
  return hasPlan(solution) ? budgetValues(model, relaxed, solution, run) : [];
}
