import { hasPlan, Marginals, type Problem, type SolvedPlan, solve } from "@kilter/core";
import { conclude, known, type PlanResult, type Run, tidy } from "@kilter/scenario";
import { explain } from "./explain.js";
import { explore } from "./explore.js";
import { buildModel, type FinancingModel } from "./model/index.js";
import { type Portfolio, portfolioOf } from "./portfolio.js";
import { rankedShares } from "./ranking.js";
import { lead, npvAt, readPlan } from "./reading.js";
import type { FinancingScenario } from "./schema.js";
import type { FinancingPlan } from "./types.js";

/** The search's share of the time limit. The rest is for the explanations. */
const SEARCH_SHARE = 0.95;

export function plan(scenario: FinancingScenario, run: Run): PlanResult<FinancingPlan> {
  const portfolio = portfolioOf(scenario);
  const model = buildModel(portfolio);
  return conclude(solve(model.problem, { ...run.limits(SEARCH_SHARE), explain: false }), {
    warnings: [],
    plan: (solution) => explainedPlan(portfolio, model, solution, run),
    explain: (solution) => explain(portfolio, model, solution, run),
  });
}

function explainedPlan(portfolio: Portfolio, model: FinancingModel, solution: SolvedPlan, run: Run): FinancingPlan {
  const bare = readPlan(portfolio, model, solution.values);
  const marginal = budgetValues(model, model.problem, solution, run);
  const divisible = model.problem.integer ? divisibleValues(model, run) : [];
  const ranked = rankedShares(portfolio);
  const rankedNpv = ranked ? npvAt(portfolio, ranked) : 0;
  return {
    ...bare,
    prices: solution.prices,
    budgets: bare.budgets.map((budget, place) => ({
      ...budget,
      marginalValue: marginal[place],
      divisibleValue: divisible[place],
    })),
    ranking: ranked && { npv: rankedNpv, gain: lead(bare.npv, rankedNpv), shares: ranked.map(tidy) },
    ...(run.explore && explore(portfolio, model, solution, run)),
  };
}

function budgetValues({ budgets }: FinancingModel, problem: Problem, solution: SolvedPlan, run: Run) {
  if (solution.prices === "none") return [];
  const marginals = new Marginals(problem, solution, run.limits());
  return budgets.map((index) => known(marginals.gain({ kind: "row", index, side: "upper" })));
}

/** With whole projects, one more unit seldom buys anything. What it buys on average is told by the relaxation. */
function divisibleValues(model: FinancingModel, run: Run) {
  const relaxed = { ...model.problem, integer: undefined };
  const solution = solve(relaxed, { ...run.limits(), onProgress: undefined, explain: false });
  return hasPlan(solution) ? budgetValues(model, relaxed, solution, run) : [];
}
