// What more money would add to the best plan.
import { hasPlan, Marginals, solve } from "@kilter/core";
import { known, type Solved, sideLimits } from "@kilter/scenario";
import type { Layout } from "./model.js";
import type { FinancingPlan } from "./types.js";

export function withPrices(plan: FinancingPlan, solved: Solved<Layout>): FinancingPlan {
  const divisible = solved.problem.integer && divisibleMarginals(solved);
  const budgets = plan.budgets.map((budget, place) => {
    const { limit, unit } = solved.layout.budgets[place];
    const worth = (marginals?: Marginals) => marginals && known(marginals.gain({ ...limit, side: "upper" }) / unit);
    return { ...budget, marginalValue: worth(solved.marginals), divisibleValue: worth(divisible) };
  });
  return { ...plan, prices: solved.solution.prices, budgets };
}

/** With whole projects, one more unit seldom buys anything. What it buys on average is told by the relaxation. */
function divisibleMarginals({ problem, run }: Solved<Layout>): Marginals | undefined {
  const relaxed = { ...problem, integer: undefined };
  const solution = solve(relaxed, sideLimits(run));
  return hasPlan(solution) && solution.prices !== "none" ? new Marginals(relaxed, solution, run.limits()) : undefined;
}
